/** Asking for proofs, and running them. */
import { formatGoalSpec, parseGoalSpec, sameGoal } from '../../../../shared/src/goal-spec';
import type { Effort } from '../logic/effort';
import { conjoinClauses } from '../logic/formulas';
import { LAMBDA } from '../logic/symbols';
import type { Clause, Term } from '../logic/terms';
import { car, Cons, elements, keyword, NIL, Sym, type Value } from '../logic/values';
import type { World } from '../logic/world';
import { prove } from '../prover';
import { claimedInstances, confirmInstances, hintsForInstructions, translateHints, type InstanceClaim } from '../prover/hints';
import type { Conjecture, ProofAttempt } from '../prover/proof';
import { blaming, option, refuse, type Options } from './arguments';
import type { EventContext, ProofRequest, ProofTask } from './context';
import { setting } from './defaults';

/** The part of a request that comes from `:hints`, `:instructions` and `:otf-flg`. */
export function advice(options: Options, hintsKeyword = 'HINTS'): Pick<ProofRequest, 'hints' | 'hintsCell' | 'onward'> {
  const instructions = option(options, 'INSTRUCTIONS');
  const hints: Value = option(options, hintsKeyword);
  if (instructions !== NIL && hints !== NIL)
    refuse('An event cannot have both :HINTS and :INSTRUCTIONS.', options.get('INSTRUCTIONS'));
  if (instructions !== NIL) return { hints: hintsForInstructions(instructions), hintsCell: options.get('INSTRUCTIONS') };
  return { hints, hintsCell: options.get(hintsKeyword), onward: option(options, 'OTF-FLG') !== NIL };
}

/** Leaves the proof for later. The result is the functional instances that it will have shown on its way. */
export function requestProof(request: ProofRequest, world: World, context: EventContext): InstanceClaim[] {
  if (context.proofs !== 'prove') return [];
  const claims = request.name && request.purpose === 'theorem' ? claimedInstances(request.hints, world, context.effort) : [];
  const byDefault = setting('STEP-LIMIT', world);
  const stepLimit = context.stepLimit ?? (typeof byDefault === 'number' ? byDefault : undefined);
  context.ledger.tasks.push({ ...request, kind: 'proof', forms: context.forms, world, stepLimit, claims });
  return claims;
}

export interface ProofRun {
  readonly conjecture: Term | Clause[];
  readonly attempt: ProofAttempt;
}

/** A run whose goals are still being added to. */
export type GrowingRun = Omit<ProofRun, 'attempt'> & { readonly attempt: Pick<ProofAttempt, 'goals' | 'checkpoints'> };

interface RunOptions extends Pick<Conjecture, 'omitsRunes'> {
  readonly onStart?: (run: GrowingRun) => void;
}

/** `undefined` when there was nothing to prove. Throws if the hints are bad. */
export function runProof(
  task: ProofTask,
  world: World,
  effort: Effort,
  { onStart, omitsRunes }: RunOptions = {},
): ProofRun | undefined {
  const hints = blaming(task.hintsCell && { cell: task.hintsCell }, () =>
    translateHints(task.hints, world, effort, task.defining),
  );
  const conjecture = task.conjecture(world, effort);
  if (Array.isArray(conjecture) && conjecture.length === 0) return undefined;
  const formula = Array.isArray(conjecture) ? conjoinClauses(conjecture) : conjecture;
  const watch = (goals: ProofAttempt['goals']): void => onStart?.({ conjecture, attempt: { goals, checkpoints: [] } });
  const attempt = prove(
    { formula, generated: Array.isArray(conjecture), hints, onward: task.onward, stepLimit: task.stepLimit, watch, omitsRunes },
    world,
    effort,
  );
  if (attempt.proved) confirmInstances(task.claims, attempt, world, effort);
  return { conjecture, attempt };
}

/** The value of `:expand` is one term or a list of them. */
function expandItems(written: Value): Value[] {
  const head = car(written);
  return (head instanceof Sym ? head !== keyword('LAMBDAS') : car(head) === LAMBDA) ? [written] : elements(written);
}

/** The `:expand` terms of hints that fired, which the attempt never met. */
export function unmatchedExpansions(hints: Value, { goals, expanded }: ProofAttempt): Cons[] {
  const seen = new Set<string>();
  return elements(hints).flatMap((hint) => {
    const [spec, ...settings] = elements(hint);
    const id = typeof spec === 'string' ? parseGoalSpec(spec) : undefined;
    // Only the first hint for a goal is sure to be the one that fired.
    if (!id || seen.has(formatGoalSpec(id))) return [];
    seen.add(formatGoalSpec(id));
    const written = settings.find((_, i) => i % 2 === 1 && settings[i - 1] === keyword('EXPAND'));
    if (written === undefined || !goals.some((goal) => goal.hint?.includes(':expand') && sameGoal(goal.id, id))) return [];
    return expandItems(written).filter((term): term is Cons => term instanceof Cons && !expanded.has(term));
  });
}
