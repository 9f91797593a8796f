/** Separates ACL2's own output from the records that our Lisp prints among it. */

export interface OutputListener {
  text(text: string): void;
  record(kind: string, fields: readonly string[]): void;
}

const FIELD_SEPARATOR = '\x1f';
const LONGEST_RECORD = 16_000_000;

/**
 * A record is `MARK[kind`, its fields, `MARK]`. The mark holds a random nonce, so nothing that a book happens to print
 * is taken for one. Chunks may end anywhere; a record cut short by an interrupt is dropped when the next one opens.
 */
export class RecordSplitter {
  private readonly mark: string;
  private held = '';
  private open: string | undefined;

  constructor(
    nonce: string,
    private readonly listener: OutputListener,
  ) {
    this.mark = `\x1e${nonce}`;
  }

  feed(chunk: string): void {
    const input = this.held + chunk;
    let from = 0;
    for (
      let at = input.indexOf(this.mark);
      at >= 0 && at + this.mark.length < input.length;
      at = input.indexOf(this.mark, from)
    ) {
      this.pass(input.slice(from, at));
      from = at + this.mark.length + 1;
      this.turn(input[from - 1] === '[');
    }
    const last = input.lastIndexOf(this.mark[0]);
    const end = last >= from && this.mark.startsWith(input.slice(last)) ? last : input.length;
    this.held = input.slice(end);
    this.pass(input.slice(from, end));
  }

  private pass(text: string): void {
    if (text === '') return;
    if (this.open === undefined) this.listener.text(text);
    else if (this.open.length < LONGEST_RECORD) this.open += text;
  }

  private turn(opening: boolean): void {
    const whole = this.open;
    this.open = opening ? '' : undefined;
    if (opening || whole === undefined) return;
    const [kind, ...fields] = whole.split(FIELD_SEPARATOR);
    this.listener.record(kind, fields);
  }
}

/** Keeps the start and the end of a text that may grow without limit. */
export class BoundedText {
  private head = '';
  private tail = '';
  private dropped = 0;

  constructor(private readonly half: number) {}

  append(text: string): void {
    const room = this.half - this.head.length;
    this.head += text.slice(0, room);
    this.tail += text.slice(room);
    if (this.tail.length > 2 * this.half) this.trim();
  }

  toString(): string {
    this.trim();
    return this.head + (this.dropped > 0 ? `\n[${this.dropped} characters left out]\n` : '') + this.tail;
  }

  private trim(): void {
    this.dropped += Math.max(0, this.tail.length - this.half);
    this.tail = this.tail.slice(-this.half);
  }
}
