/** Searches for hints in the background: one failed proof at a time, the nearest to the cursor first, and never during a check. */
import { type Advice, bestFirst, type Outcome, type Suggestion } from '../../../shared/src/advice';
import type { EventResult, Proof } from '../../../shared/src/results';
import { type Book, failedProofOf, type ProverSession, ProverUnavailable } from '../provers/prover';
import { formsAtOffset, headName } from '../syntax/form-queries';
import type { OpenBook } from '../workspace/open-book';
import type { Workspace } from '../workspace/workspace';
import { editFor, trialOf } from './suggestion-edits';

/** Of a book's failed proofs, only this many around the cursor are searched. */
const MOST_PROOFS = 8;
const MOST_RETRIALS = 4;

interface Subject {
  readonly open: OpenBook;
  readonly book: Book;
  readonly session: ProverSession;
  readonly index: number;
  readonly proof: Proof;
}

function nextSubject(open: OpenBook): Subject | undefined {
  const { book, session, verdicts, advice } = open;
  if (!session.advise || advice.stopped) return undefined;
  const distance = ({ proof: { span } }: Subject): number => Math.max(0, span.start - open.cursor, open.cursor - span.end);
  return verdicts
    .flatMap((verdict, index) => {
      const proof = verdict?.fresh ? failedProofOf(verdict.result) : undefined;
      return proof && proof.counterexample?.refutes !== 'conjecture' ? [{ open, book, session, index, proof }] : [];
    })
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, MOST_PROOFS)
    .find(({ index }) => !advice.of(index));
}

/** A macro need not pass on the hints that it is given. */
function takesHintsAsTried({ book, proof: { span } }: Subject): boolean {
  const event = formsAtOffset(book, span.start).findLast(({ end }) => end >= span.end);
  return !!event && /^(DEFTHMD?|THM|DEFUND?|MUTUAL-RECURSION|VERIFY-GUARDS)$/.test(headName(event) ?? '');
}

function outcomeOf(result: EventResult, { purpose, eventName, goals }: Proof, { checkpoint }: Suggestion): Outcome | undefined {
  const again = result.proofs.findLast((other) => other.purpose === purpose && other.eventName === eventName);
  if (result.status === 'ok' || again?.status === 'proved') return 'proves';
  if (!again) return 'untried';
  // After a change higher up, the checkpoint's name may belong to another goal.
  const stuck = goals.find(({ name }) => name === checkpoint);
  const same = again.goals.find(({ name, formula }) => name === checkpoint && formula === stuck?.formula);
  return same?.outcome === 'proved' ? 'closes' : undefined;
}

/** The suggestions whose goals arose in this proof, with nothing claimed for them. */
function unclaimed({ suggestions }: Advice, { goals }: Proof): Suggestion[] {
  const arose = (goal: string): boolean => goal === 'Goal' || goals.some(({ name }) => name === goal);
  return suggestions
    .filter(
      (suggestion) =>
        suggestion.kind === 'lemma' || suggestion.outcome === 'proves' || suggestion.settings.every(({ goal }) => arose(goal)),
    )
    .map((suggestion) => ({ ...suggestion, outcome: 'untried' }));
}

export class HintSearch {
  private running?: { readonly subject: Subject; readonly controller: AbortController };

  constructor(
    private readonly workspace: Workspace,
    private readonly onFault: (error: Error) => void,
  ) {}

  /** Call whenever a book or the cursor has changed. */
  review(): void {
    const { books, settings } = this.workspace;
    const mayRun = settings.hintSearchSeconds > 0 && !books.some((open) => open.busy);
    if (this.running) {
      const { open, book, session } = this.running.subject;
      const isWanted = mayRun && books.includes(open) && open.book === book && open.session === session && !open.advice.stopped;
      if (!isWanted) this.running.controller.abort();
      return;
    }
    const subject = mayRun ? books.map(nextSubject).find(Boolean) : undefined;
    if (subject) void this.search(subject);
  }

  private async search(subject: Subject): Promise<void> {
    const { open, book, index } = subject;
    const controller = new AbortController();
    const { signal } = controller;
    let advice: Advice | undefined;
    const show = (latest?: Advice): void => {
      if (!signal.aborted) open.advice.set(book, index, { advice: (advice = latest), searching: true });
    };
    this.running = { subject, controller };
    try {
      show();
      await this.gather(subject, show, signal);
    } catch (error) {
      if (!(error instanceof ProverUnavailable)) this.onFault(error as Error);
    }
    this.running = undefined;
    open.advice.set(book, index, signal.aborted ? undefined : { advice, searching: false });
    this.review();
  }

  private async gather(subject: Subject, show: (advice: Advice) => void, signal: AbortSignal): Promise<void> {
    const { book, session, index, proof } = subject;
    const { settings, chosen } = this.workspace;
    const seconds = settings.hintSearchSeconds;
    const holds = ({ triedBy }: Advice): boolean => triedBy === chosen.name && takesHintsAsTried(subject);
    const shown = (advice: Advice): Advice =>
      holds(advice) ? advice : { ...advice, triedBy: chosen.name, suggestions: unclaimed(advice, proof) };
    const found = await session.advise?.(book, index, proof, { seconds, progressed: (advice) => show(shown(advice)) }, signal);
    if (!found) return;
    let advice = shown(found);
    show(advice);
    for (const suggestion of holds(found) ? [] : advice.suggestions.slice(0, MOST_RETRIALS)) {
      const edit = editFor(book, proof, suggestion);
      const result = edit && (await session.attempt?.(book, index, trialOf(book, index, edit), seconds, signal));
      if (!result) continue;
      // A lemma that does not finish the job is still a start.
      const outcome = outcomeOf(result, proof, suggestion) ?? (suggestion.kind === 'lemma' ? 'untried' : undefined);
      const suggestions = advice.suggestions.flatMap((other) =>
        other !== suggestion ? other : outcome ? { ...other, outcome } : [],
      );
      show((advice = { ...advice, suggestions: bestFirst(suggestions) }));
    }
  }
}
