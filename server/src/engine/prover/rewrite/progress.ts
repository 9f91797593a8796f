/** Whether a recursive call that an opening leaves is already a concern of the goal, or is simpler in its measured arguments. */
import type { RecursionShape } from '../../logic/rules';
import { IF } from '../../logic/symbols';
import { occursInAny } from '../../logic/term-queries';
import { type Call, type Clause, type Term, termMemo } from '../../logic/terms';
import { Cons, type Sym, type Value } from '../../logic/values';
import type { Scope } from './scope';
import { sumOver, treeCount } from './tree-count';

export interface Judgement {
  readonly before: Call;
  readonly after: Call;
  readonly recursion: RecursionShape;
  readonly isProgress: boolean;
}

export function judge(before: Call, after: Call, recursion: RecursionShape, scope: Scope): boolean {
  const verdict = isProgress(before, after, recursion, scope);
  scope.goal.meter.judgements?.push({ before, after, recursion, isProgress: verdict });
  return verdict;
}

function isProgress(before: Call, after: Call, { controllers }: RecursionShape, { goal }: Scope): boolean {
  if (after === before) return false;
  if (allOccurIn(after.args, goal.topClause) || occursInAny(after, goal.currentClause)) return true;
  const measuredBefore = controllers.get(before.fn as Sym);
  const measuredAfter = controllers.get(after.fn as Sym);
  if (!measuredBefore || !measuredAfter) return false;
  if (weight(after, measuredAfter, true) < weight(before, measuredBefore, true)) return true;
  const { args } = after;
  for (let i = 0; i < args.length; i++) if (measuredAfter[i] && args[i].kind !== 'constant') return false;
  return weight(after, measuredAfter, false) < weight(before, measuredBefore, false);
}

function allOccurIn(terms: readonly Term[], clause: Clause): boolean {
  for (const term of terms) if (!occursInAny(term, clause)) return false;
  return true;
}

/** Of the measured arguments, or with `wanted` false of the others. */
function weight({ args }: Call, measured: readonly boolean[], wanted: boolean): number {
  let sum = 0;
  for (let i = 0; i < args.length; i++) if (measured[i] === wanted && args[i].kind !== 'variable') sum += bulk(args[i]);
  return sum;
}

function consCount(value: Value): number {
  let count = 0;
  for (let rest = value; rest instanceof Cons; rest = rest.cdr) count += 1 + consCount(rest.car);
  return count;
}

/** The size of the term's largest branch. */
const bulk = treeCount(termMemo(), (term, recur) => {
  if (term.kind !== 'call') return term.kind === 'constant' ? consCount(term.value) : 0;
  return term.fn === IF ? Math.max(recur(term.args[1]), recur(term.args[2])) : 1 + sumOver(term.args, recur);
});
