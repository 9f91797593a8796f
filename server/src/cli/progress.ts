import { describeForm } from '../syntax/event-heads';
import type { Book } from '../provers/prover';
import { isTerminal } from './output';
import { printable } from './report';

const CLEAR_LINE = '\r\x1b[K';

/** One line that is rewritten as the check goes on. Silent unless standard error is a terminal. */
export class ProgressLine {
  private readonly enabled = isTerminal('stderr') && process.env.TERM !== 'dumb';

  constructor(
    private readonly file: string,
    private readonly book: Book,
  ) {}

  show(index: number): void {
    if (!this.enabled) return;
    const { kind, name } = describeForm(this.book.forms[index].form);
    const line = `[${index + 1}/${this.book.forms.length}] ${kind} ${name ?? ''} in ${this.file}`.replace(/\s+/g, ' ');
    process.stderr.write(CLEAR_LINE + printable(line).slice(0, (process.stderr.columns || 80) - 1));
  }

  clear(): void {
    if (this.enabled) process.stderr.write(CLEAR_LINE);
  }
}
