import { runCachedBundle } from '../../cached-bundle';

export const { codeCache } = runCachedBundle('engine');
