/**
 * Drops the last hypothesis of each theorem, and counts how many of the results that ACL2 fails to prove get a counterexample.
 * ACL2 must confirm each one. Conjectures about constrained functions, which cannot be tested, count as misses.
 * The theorems themselves are tested too, and none may get one.
 *
 *     npx tsx server/scripts/bench/counterexamples.ts [--every N] [--without-acl2] [--verbose] LIST.txt | BOOK.lisp ...
 */
import type { Counterexample } from '../../../shared/src/advice';
import { failedProofOf } from '../../src/provers/prover';
import { headName } from '../../src/syntax/form-queries';
import type { Form, ListForm } from '../../src/syntax/forms';
import { forEachTheorem, oneLine, options, share, type Theorem, tryBefore } from './theorems';

const STEP_LIMIT = 20_000;
const SECONDS = 30;
const counts = { failing: 0, refuted: 0, given: 0, confirmed: 0, theorems: 0, slandered: 0 };

function weakened({ book, event }: Theorem): string {
  const textOf = ({ start, end }: Form): string => book.text.slice(start, end);
  const [, hypothesis, conclusion] = (event.items[2] as ListForm).items;
  const kept = headName(hypothesis) === 'AND' ? (hypothesis as ListForm).items.slice(1, -1) : [];
  return kept.length > 0 ? `(implies (and ${kept.map(textOf).join(' ')}) ${textOf(conclusion)})` : textOf(conclusion);
}

/** The failure of a proof that is cut off at once still gets tested. */
async function counterexampleTo(
  formula: string,
  steps: number,
  theorem: Theorem,
): Promise<Counterexample | 'no failure' | undefined> {
  const proof = failedProofOf(
    await tryBefore(theorem, theorem.builtin, `(with-prover-step-limit ${steps} (thm ${formula}))`, SECONDS),
  );
  return !proof ? 'no failure' : proof.counterexample?.refutes === 'conjecture' ? proof.counterexample : undefined;
}

async function failsInAcl2(formula: string, theorem: Theorem): Promise<boolean> {
  const { status, output = '' } = await tryBefore(
    theorem,
    theorem.acl2!,
    `(with-prover-step-limit ${STEP_LIMIT} (thm ${formula}))`,
    SECONDS,
  );
  return status === 'failed' && !/step-limit|HARD ACL2 ERROR/.test(output);
}

async function confirm(formula: string, { bindings }: Counterexample, theorem: Theorem): Promise<void> {
  const names = bindings.map(({ variable }) => variable).join(' ');
  const pairs = bindings.map(({ variable, value }) => `(${variable} ${value})`).join(' ');
  const theory = '(union-theories (executable-counterpart-theory :here) (current-theory :here))';
  const negation = `(thm (let (${pairs}) (declare (ignorable ${names})) (not ${formula})) :hints (("Goal" :in-theory ${theory})))`;
  const { status } = await tryBefore(theorem, theorem.acl2!, negation, SECONDS);
  counts.given++;
  if (status === 'ok') counts.confirmed++;
  else console.log(`ACL2 does not confirm: ${theorem.label} ${oneLine(negation)}`);
}

async function measure(theorem: Theorem): Promise<void> {
  const { book, event, label, acl2 } = theorem;
  const slander = await counterexampleTo(book.text.slice(event.items[2].start, event.items[2].end), 0, theorem);
  if (slander !== 'no failure') counts.theorems++;
  if (typeof slander === 'object')
    console.log(`Counterexample ${++counts.slandered} to a theorem: ${label} ${JSON.stringify(slander)}`);
  const formula = weakened(theorem);
  const found = await counterexampleTo(formula, STEP_LIMIT, theorem);
  if (acl2 && typeof found === 'object') await confirm(formula, found, theorem);
  if (acl2 ? !(await failsInAcl2(formula, theorem)) : found === 'no failure') return;
  counts.failing++;
  if (typeof found === 'object') counts.refuted++;
  else if (options.verbose) console.log(`missed ${label} ${oneLine(book.text.slice(event.items[2].start, event.items[2].end))}`);
}

void forEachTheorem(({ items }) => headName(items[2]) === 'IMPLIES', measure).then(() => {
  const { failing, refuted, given, confirmed, theorems, slandered } = counts;
  console.log(
    `refuted ${share(refuted, failing)}, confirmed by ACL2 ${share(confirmed, given)}, true theorems refuted ${share(slandered, theorems)}`,
  );
  if (confirmed < given || slandered > 0) process.exitCode = 1;
});
