/**
 * Strips the hints from each theorem that needs them, and counts how many the search proves again.
 * Each edit that is offered as a proof is then given to the installed ACL2.
 *
 *     npx tsx server/scripts/bench/hints.ts [--every N] [--seconds S] [--without-acl2] [--verbose] LIST.txt | BOOK.lisp ...
 */
import { editFor, trialOf } from '../../src/features/suggestion-edits';
import { failedProofOf } from '../../src/provers/prover';
import { keywordName } from '../../src/syntax/form-queries';
import type { ListForm } from '../../src/syntax/forms';
import { bookOf, forEachTheorem, NEVER, oneLine, options, share, type Theorem, tryBefore } from './theorems';

const SECONDS_IN_ACL2 = 60;
const seconds = Number(options.seconds);
const counts = { needed: 0, proved: 0, byHints: 0, offered: 0, accepted: 0 };

const hintsAt = ({ items }: ListForm): number =>
  items.findIndex((item, i) => i > 2 && i % 2 === 1 && keywordName(item) === 'HINTS');

async function measure(theorem: Theorem): Promise<void> {
  const { book, index, event, label, builtin, acl2 } = theorem;
  const [{ start }, { end }] = event.items.slice(hintsAt(event));
  const stripped = bookOf(book.text.slice(0, start) + ' '.repeat(end - start) + book.text.slice(end), book);
  const bare = stripped.text.slice(event.start, event.end);
  const failed = failedProofOf(await tryBefore(theorem, builtin, bare, seconds));
  if (!failed || (acl2 && (await tryBefore(theorem, acl2, bare, seconds)).status === 'ok')) return;
  const advice = await builtin.advise!(stripped, index, failed, { seconds }, NEVER);
  const working = advice?.suggestions.filter(({ outcome }) => outcome === 'proves') ?? [];
  counts.needed++;
  counts.proved += Number(working.length > 0);
  counts.byHints += Number(working.some(({ kind }) => kind === 'hint'));
  if (options.verbose)
    console.log(`${working.length > 0 ? 'proved' : 'missed'} ${label} ${oneLine(book.text.slice(start, end))}`);
  for (const suggestion of acl2 ? working : []) {
    const trial = trialOf(stripped, index, editFor(stripped, { ...failed, span: event }, suggestion)!);
    const { status } = await tryBefore(theorem, acl2!, trial.text, SECONDS_IN_ACL2);
    counts.offered++;
    if (status === 'ok') counts.accepted++;
    else console.log(`ACL2 says ${status}: ${label} ${oneLine(trial.text)}`);
  }
}

void forEachTheorem((event) => hintsAt(event) > 0, measure).then(() => {
  const { needed, proved, byHints, offered, accepted } = counts;
  console.log(
    `proved again ${share(proved, needed)}, by hints alone ${share(byHints, needed)}, accepted by ACL2 ${share(accepted, offered)}`,
  );
});
