/** Objects laid out over lines, with the arguments of a call under one another. */
import { LimitReached } from './errors';
import { MAX_PRINTED_LENGTH, printAtom, printUpTo, quotedPart } from './printer';
import { acl2, Cons, isKeyword, NIL, Sym, type Value } from './values';
import type { WorldReader } from './world';

const DEFAULT_WIDTH = 77;
/** Like ACL2, break a form that is longer than this even where it would fit. */
const LONGEST_FLAT = 40;

/** How many arguments stay beside the head, above an indented body. */
const HEADER_LENGTHS = new Map<Value, number>(
  Object.entries({ LET: 1, 'LET*': 1, LAMBDA: 1, CASE: 1, 'MV-LET': 1, DEFUN: 2, DEFMACRO: 2, DEFTHM: 1 }).map(
    ([name, count]) => [acl2(name), count],
  ),
);

class Layout {
  text = '';
  private column = 0;

  constructor(
    private readonly packageName: string,
    private readonly world: WorldReader,
    private readonly width: number,
  ) {}

  write(value: Value): void {
    if (!(value instanceof Cons)) return this.put(printAtom(value, this.packageName, this.world));
    const room = Math.min(LONGEST_FLAT, this.width - this.column);
    const flat = printUpTo(value, room, this.packageName, this.world);
    if (flat.length <= room) return this.put(flat);
    const quoted = quotedPart(value);
    if (quoted === undefined) return this.writeList(value);
    this.put("'");
    this.write(quoted);
  }

  private writeList({ car: head, cdr: args }: Cons): void {
    const start = this.column;
    this.put('(');
    this.write(head);
    const header = HEADER_LENGTHS.get(head);
    const hangs = head instanceof Sym && header === undefined && this.column < this.width * 0.6;
    const indent = hangs ? this.column + 1 : start + (head instanceof Sym ? 2 : 1);
    let beside = header ?? (hangs ? 1 : 0);
    let previous = head;
    let rest = args;
    for (; rest instanceof Cons; rest = rest.cdr) {
      if (beside-- > 0 || this.staysBeside(previous, rest.car)) this.put(' ');
      else this.newLine(indent);
      this.write((previous = rest.car));
    }
    if (rest !== NIL) {
      this.put(' . ');
      this.write(rest);
    }
    this.put(')');
  }

  /** Runs of atoms fill their lines, and a keyword keeps its value. */
  private staysBeside(previous: Value, next: Value): boolean {
    if (previous instanceof Cons) return false;
    if (next instanceof Cons) return isKeyword(previous);
    return this.column + 2 + printAtom(next, this.packageName, this.world).length <= this.width;
  }

  private put(piece: string): void {
    this.text += piece;
    this.column += piece.length;
    if (this.text.length > MAX_PRINTED_LENGTH) throw new LimitReached('size', 'This object is too large to print.');
  }

  private newLine(indent: number): void {
    this.column = Math.min(indent, this.width);
    this.text += `\n${' '.repeat(this.column)}`;
  }
}

export function prettyPrint(value: Value, packageName: string, world: WorldReader, width: number = DEFAULT_WIDTH): string {
  const layout = new Layout(packageName, world, width);
  layout.write(value);
  return layout.text;
}
