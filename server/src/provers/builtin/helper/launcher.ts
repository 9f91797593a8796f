import './default-flags';
import { runCachedBundle } from '../../cached-bundle';
import { withSmallHeap } from '../v8-flags';
import type { help } from './work';

runCachedBundle<{ help: typeof help }>('command', withSmallHeap).exports.help(Number(process.argv[2]));
