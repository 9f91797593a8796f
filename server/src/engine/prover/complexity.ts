/** Heuristic comparisons of terms, used to stop backchaining and expansion that lead nowhere. */
import { occursIn } from '../logic/term-queries';
import { valueWeight } from '../logic/term-order';
import type { Term } from '../logic/terms';

/** Whether `b` has the shape of `a`, with any non-constant terms in place of its variables. */
function hasShapeOf(a: Term, b: Term): boolean {
  if (a === b) return true;
  if (a.kind === 'variable') return b.kind !== 'constant';
  return a.kind === 'call' && a.fn === b.fn && a.args.every((arg, i) => hasShapeOf(arg, b.args[i]));
}

const LARGE_TERM = 24;
const MOST_REMEMBERED = 50_000;
/** The comparison is exponential on large terms unless answers are kept. */
const answers = new Map<number, boolean>();

/** Whether `a` is `b` made more complicated, or holds such a term. */
export function isWorse(a: Term, b: Term): boolean {
  if (a.callCount < LARGE_TERM) return decideWorse(a, b);
  const key = a.id * 2 ** 26 + b.id;
  let answer = answers.get(key);
  if (answer === undefined) {
    if (answers.size > MOST_REMEMBERED) answers.clear();
    answers.set(key, (answer = decideWorse(a, b)));
  }
  return answer;
}

export const isWorseOrSame = (a: Term, b: Term): boolean => (hasShapeOf(a, b) ? a === b : isWorse(a, b));

function decideWorse(a: Term, b: Term): boolean {
  return isWorseAtTop(a, b) || (!hasShapeOf(a, b) && a.args.some((arg) => holdsWorse(arg, b)));
}

function holdsWorse(a: Term, b: Term): boolean {
  if (a.kind === 'variable') return a === b;
  if (a.kind === 'constant') return b.kind === 'constant' && valueWeight(a.value) >= valueWeight(b.value);
  return isWorseOrSame(a, b) || (hasShapeOf(a, b) && a.args.some((arg) => holdsWorse(arg, b)));
}

function isWorseAtTop(a: Term, b: Term): boolean {
  if (b.kind === 'variable') return a !== b && occursIn(b, a);
  if (b.kind === 'constant') return a.kind !== 'constant' || valueWeight(a.value) > valueWeight(b.value);
  if (a.fn !== b.fn || hasShapeOf(a, b)) return false;
  const improved = a.args.some((arg, i) => (arg.kind !== 'call' && b.args[i].kind === 'call') || isWorse(b.args[i], arg));
  return !improved && a.args.some((arg, i) => isWorse(arg, b.args[i]));
}
