/** What a world's settings say about every proof in it. */
import { CURRENT_THEORY } from '../../logic/facts';
import { tableEntry } from '../../logic/tables';
import { acl2, elements, keyword, NIL, T, type Value } from '../../logic/values';
import type { WorldReader } from '../../logic/world';
import { type HintSettings, settingsInForce } from '../hints/settings';

export interface ProofDefaults {
  /** What holds of a goal until a hint says otherwise. */
  readonly settings: HintSettings;
  readonly typeBackchainLimit: number;
  readonly deepestRewrite: number | undefined;
  readonly deepestInduction: number;
}

const USUAL_DEEPEST_INDUCTION = 9;

const limitOf = (value: Value = NIL): number => (value === NIL ? Infinity : Number(value));

export function proofDefaults(world: WorldReader): ProofDefaults {
  const setting = (name: string): Value | undefined => tableEntry(acl2('ACL2-DEFAULTS-TABLE'), keyword(name), world);
  const [typeBackchainLimit = Infinity, backchainLimit] = elements(setting('BACKCHAIN-LIMIT') ?? NIL).map((limit) =>
    limitOf(limit),
  );
  const [splitting, stack] = [setting('CASE-SPLIT-LIMITATIONS'), setting('REWRITE-STACK-LIMIT')];
  const [subsumption, cases] = elements(splitting ?? NIL);
  return {
    settings: settingsInForce({
      theory: world.global(CURRENT_THEORY),
      nonlinear: setting('NON-LINEARP') === T,
      backchainLimit,
      caseSplitLimits: splitting === undefined ? undefined : { subsumption: limitOf(subsumption), cases: limitOf(cases) },
    }),
    typeBackchainLimit,
    deepestRewrite: stack === undefined ? undefined : limitOf(stack),
    deepestInduction: limitOf(tableEntry(acl2('INDUCTION-DEPTH-LIMIT-TABLE'), T, world) ?? USUAL_DEEPEST_INDUCTION),
  };
}
