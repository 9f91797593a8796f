import { runCachedBundle } from '../provers/cached-bundle';

export const bundle = runCachedBundle('command');
