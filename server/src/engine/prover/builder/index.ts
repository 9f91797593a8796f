/** The `:instructions` hint. */
import { Unsupported } from '../../logic/errors';
import type { Value } from '../../logic/values';
import type { HintScope } from '../hints/scope';
import type { GoalTransformer } from '../hints/settings';

export function readInstructions(_written: Value, _scope: HintScope): GoalTransformer {
  throw new Unsupported('The builtin prover does not support :instructions.');
}
