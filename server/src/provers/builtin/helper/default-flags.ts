/** Undoes the flags that the helper was started with. Import it first, so that no code cache is refused. */
import { IS_NODE_20 } from '../bindings';
import { HELPER_START, setFlags } from '../v8-flags';

if (IS_NODE_20) setFlags(HELPER_START.map((flag) => flag[1]));
