import { runCachedBundle } from '../provers/cached-bundle';

export const codeCache = runCachedBundle('command');
