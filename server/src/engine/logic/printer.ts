/** Objects as text that reads back as the same object. */
import { LimitReached } from './errors';
import { internIn } from './packages';
import { QUOTE } from './symbols';
import { Char, Complex, Cons, NIL, Ratio, Sym, type Value } from './values';
import type { WorldReader } from './world';

/** Shared structure lets a small object stand for an enormous text. */
export const MAX_PRINTED_LENGTH = 1 << 24;

const CHARACTER_NAMES: Readonly<Record<number, string>> = {
  9: 'Tab',
  10: 'Newline',
  12: 'Page',
  13: 'Return',
  32: 'Space',
  127: 'Rubout',
};
// eslint-disable-next-line no-control-regex
const NEEDS_BARS = /^$|^#|^\.+$|[\u0000-\u0020a-z"'(),:;\\`|\u007f-\u00ff]/;
/** Common Lisp reserves every token that merely looks like a number. */
const POTENTIAL_NUMBER = /^(?=.*\d)(?!.*[A-Z]{2})(?!.*[+-]$)[\d+\-.^_][\dA-Z+\-./^_]*$/;

/** Nearly all are, which spares compiling the two above. */
const PLAIN_NAME = /^[A-Z][A-Z\d*+\-/<=>$]*$/;

const escapeName = (name: string): string =>
  !PLAIN_NAME.test(name) && (NEEDS_BARS.test(name) || POTENTIAL_NUMBER.test(name)) ? `|${name.replace(/[\\|]/g, '\\$&')}|` : name;

function printSymbol(symbol: Sym, packageName: string, world: WorldReader): string {
  const name = escapeName(symbol.name);
  if (symbol.packageName === 'KEYWORD') return `:${name}`;
  const visible = symbol.packageName === packageName || internIn(packageName, symbol.name, world) === symbol;
  return visible ? name : `${escapeName(symbol.packageName)}::${name}`;
}

export function printAtom(atom: Exclude<Value, Cons>, packageName: string, world: WorldReader): string {
  if (atom instanceof Sym) return printSymbol(atom, packageName, world);
  if (typeof atom === 'string') return `"${atom.replace(/[\\"]/g, '\\$&')}"`;
  if (atom instanceof Char) return `#\\${CHARACTER_NAMES[atom.code] ?? String.fromCharCode(atom.code)}`;
  if (atom instanceof Ratio) return `${atom.numerator}/${atom.denominator}`;
  if (atom instanceof Complex)
    return `#C(${printAtom(atom.real, packageName, world)} ${printAtom(atom.imaginary, packageName, world)})`;
  return String(atom);
}

/** The `x` of `(quote x)`. */
export const quotedPart = (value: Value): Value | undefined =>
  value instanceof Cons && value.car === QUOTE && value.cdr instanceof Cons && value.cdr.cdr === NIL ? value.cdr.car : undefined;

/** On one line. It gives up soon after passing `limit` characters, so a longer result is incomplete. */
export function printUpTo(value: Value, limit: number, packageName: string, world: WorldReader): string {
  if (!(value instanceof Cons)) return printAtom(value, packageName, world);
  let text = '';
  const write = (part: Value): void => {
    const quoted = quotedPart(part);
    if (!(part instanceof Cons)) text += printAtom(part, packageName, world);
    else if (quoted === undefined) writeList(part);
    else writeAfter("'", quoted);
  };
  const writeAfter = (prefix: string, part: Value): void => {
    text += prefix;
    if (text.length <= limit) write(part);
  };
  const writeList = (first: Cons): void => {
    let rest: Value = first;
    for (; rest instanceof Cons && text.length <= limit; rest = rest.cdr) writeAfter(rest === first ? '(' : ' ', rest.car);
    if (rest !== NIL) writeAfter(' . ', rest);
    text += ')';
  };
  write(value);
  return text;
}

export function printValue(value: Value, packageName: string, world: WorldReader): string {
  const text = printUpTo(value, MAX_PRINTED_LENGTH, packageName, world);
  if (text.length > MAX_PRINTED_LENGTH)
    throw new LimitReached('size', `This object takes more than ${MAX_PRINTED_LENGTH} characters to print.`);
  return text;
}

const BRIEF = 300;
const NO_PACKAGES: WorldReader = { get: (property) => property.absent, global: (property) => property.absent };

/** For messages: in the ACL2 package, and cut short when long. */
export function show(value: Value): string {
  const text = printUpTo(value, BRIEF, 'ACL2', NO_PACKAGES);
  return text.length > BRIEF ? `${text.slice(0, BRIEF)}...` : text;
}
