/** The advice on a book's failed proofs. It holds for as long as the text up to the end of its form is unchanged. */
import type { Advice } from '../../../shared/src/advice';
import type { Book } from '../provers/prover';
import type { Verdict } from './verdicts';

export interface AdviceState {
  readonly advice?: Advice;
  readonly searching: boolean;
}

interface Owner {
  readonly book: Book;
  readonly verdicts: readonly (Verdict | undefined)[];
}

export class BookAdvice {
  /** Set when the user has stopped the prover, until the next check. */
  stopped = false;
  private readonly known = new Map<number, { book: Book; readonly state: AdviceState }>();

  constructor(
    private readonly owner: Owner,
    private readonly changed: () => void,
  ) {}

  of(index: number): AdviceState | undefined {
    const { book, verdicts } = this.owner;
    const entry = this.known.get(index);
    const verdict = verdicts[index];
    if (!entry || !verdict?.fresh || verdict.result.status === 'ok') return undefined;
    const { end } = book.forms[index];
    if (entry.book !== book && entry.book.text.slice(0, end) !== book.text.slice(0, end)) return undefined;
    entry.book = book;
    return entry.state;
  }

  /** `book` is the version that it is about. Without a state, the form awaits a search again. */
  set(book: Book, index: number, state: AdviceState | undefined): void {
    if (state) this.known.set(index, { book, state });
    else this.known.delete(index);
    this.changed();
  }

  forget(): void {
    this.known.clear();
  }
}
