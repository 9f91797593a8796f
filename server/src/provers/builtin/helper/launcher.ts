import { runCachedBundle } from '../../cached-bundle';
import type { help } from './work';

runCachedBundle<{ help: typeof help }>('command').exports.help(Number(process.argv[2]));
