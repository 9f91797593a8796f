/** The rules that the definition of a recognizer gives when its body is made of tau predicates alone. */
import { IF } from '../../logic/symbols';
import { FALSE, type Term } from '../../logic/terms';
import type { Sym } from '../../logic/values';
import type { World } from '../../logic/world';
import type { Predicate } from './facts';
import { claimOf, isSamePredicate, opposite, recognition } from './predicates';
import { withConflict } from './rules';

type Path = readonly Predicate[];

function isPropositional(body: Term, formal: Term, world: World): boolean {
  if (body.fn === IF) return body.args[0].fn !== IF && body.args.every((arg) => isPropositional(arg, formal, world));
  return body.kind === 'constant' || claimOf(body, world)?.subject === formal;
}

/** The ways through the tests of `body` that give it this truth. The short way out of a conjunction comes first. */
function pathsTo(truth: boolean, body: Term, world: World): Path[] {
  if (body.kind === 'constant') return (body !== FALSE) === truth ? [[]] : [];
  if (body.fn !== IF) return [claimOf(body, world, truth)].flatMap((claim) => (claim ? [[claim.predicate]] : []));
  const [test, then, otherwise] = body.args;
  const branch = (side: boolean): Path[] => {
    const rests = pathsTo(truth, side ? then : otherwise, world);
    return pathsTo(side, test, world).flatMap((taken) => rests.map((rest) => [...taken, ...rest]));
  };
  return otherwise === FALSE ? [...branch(false), ...branch(true)] : [...branch(true), ...branch(false)];
}

/** Drops each step of a path that is needless because an earlier path covers its opposite. */
function shortened(path: Path, earlier: readonly Path[]): Path {
  let kept = path;
  for (const step of [...path].reverse()) {
    const flipped = kept.map((other) => (other === step ? opposite(step) : other));
    const isCovered = earlier.some((cover) => cover.every((needed) => flipped.some((other) => isSamePredicate(other, needed))));
    if (isCovered) kept = kept.filter((other) => other !== step);
  }
  return kept;
}

export function learnRecognizerBody(fn: Sym, formal: Term, body: Term, start: World): World {
  if (!isPropositional(body, formal, start)) return start;
  let world = start;
  for (const truth of [true, false]) {
    const paths: Path[] = [];
    for (const path of pathsTo(truth, body, start)) paths.push(shortened(path, paths));
    for (const path of paths) world = withConflict([...path, recognition(fn, !truth)], world);
  }
  return world;
}
