/** The tilde directives of `fmt` and `cw`. Text is not filled to a margin: whoever shows it wraps it. */
import { LimitReached, Refusal } from '../logic/errors';
import { prettyPrint } from '../logic/pretty-printer';
import { MAX_PRINTED_LENGTH, printValue, show } from '../logic/printer';
import { car, cdr, Char, Cons, elements, listOf, NIL, Sym, type Value } from '../logic/values';
import { burn, currentWorld } from './machine';

const CARDINALS = 'zero one two three four five six seven eight nine ten eleven twelve thirteen'.split(' ');
const ORDINALS = 'zeroth first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth'.split(' ');
const MOST_SPACES = 1000;

const flat = (value: Value): string => printValue(value, 'ACL2', currentWorld());

function inWords(value: Value): string {
  const n = value instanceof Cons ? value.car : value;
  const word = typeof n === 'number' ? (value instanceof Cons ? ORDINALS : CARDINALS)[n] : undefined;
  if (word || !(value instanceof Cons)) return word ?? flat(n);
  const digits = flat(n);
  return digits + (/1\d$/.test(digits) ? 'th' : (['th', 'st', 'nd', 'rd'][Number(digits.at(-1))] ?? 'th'));
}

/** The alternatives of the `~[...~/...~]` whose first one begins at `start`, and where the directive ends. */
function alternativesAt(text: string, start: number): { choices: string[]; end: number } {
  const choices: string[] = [];
  let [from, depth] = [start, 0];
  for (let at = text.indexOf('~', start); at >= 0; at = text.indexOf('~', at + 2)) {
    const code = text[at + 1];
    if (depth === 0 && (code === '/' || code === ']')) {
      choices.push(text.slice(from, at));
      from = at + 2;
      if (code === ']') return { choices, end: from };
    } else depth += code === '[' ? 1 : code === ']' ? -1 : 0;
  }
  throw new Refusal(`The format string ${show(text)} has a ~[ without its ~].`);
}

class Formatter {
  text = '';

  constructor(private column: number) {}

  write(template: Value, alist: Value): void {
    if (typeof template !== 'string') throw new Refusal(`${show(template)} is not a format string.`);
    burn(template.length + 1);
    for (let at = 0; at < template.length;) {
      const tilde = template.indexOf('~', at);
      this.put(template.slice(at, tilde < 0 ? undefined : tilde));
      at = tilde < 0 ? template.length : this.directive(template, tilde + 1, alist);
    }
  }

  /** Returns where the directive ends. */
  private directive(template: string, at: number, alist: Value): number {
    const code = template[at];
    const argument = (offset: number): Value => {
      const pair = elements(alist).find((entry) => car(entry) === Char.of(template.charCodeAt(at + offset)));
      if (!pair)
        throw new Refusal(
          `The format string ${show(template)} uses ~${template.slice(at, at + offset + 1)}, which has no value.`,
        );
      return cdr(pair);
    };
    if (code === '\n') return at + (/^\s+/.exec(template.slice(at))?.[0].length ?? 1);
    if ('%|~ -'.includes(code)) {
      this.put(code === '%' ? '\n' : code === '|' ? (this.column > 0 ? '\n' : '') : code === '-' ? '' : code);
      return at + 1;
    }
    if (code === '#') return this.choose(template, at + 4, argument(1), alist);
    if (code === undefined || !'xyXYpqPQfFsS@*&vnNtc_'.includes(code))
      throw new Refusal(`The format string ${show(template)} has an unknown directive.`);
    this.writeArgument(code, argument(1), alist);
    return at + ('XYPQ'.includes(code) ? 3 : 2);
  }

  private choose(template: string, start: number, selector: Value, alist: Value): number {
    const { choices, end } = alternativesAt(template, start);
    const choice = choices[typeof selector === 'number' ? selector : selector instanceof Cons && selector.cdr === NIL ? 0 : 1];
    if (choice === undefined) throw new Refusal(`The format string ${show(template)} has no alternative for ${show(selector)}.`);
    this.write(choice, alist);
    return end;
  }

  private writeArgument(code: string, value: Value, alist: Value): void {
    switch (code) {
      case '@':
        return value instanceof Cons ? this.write(value.car, listOf(elements(value.cdr), alist)) : this.write(value, alist);
      case '*':
        return this.iterate(elements(value), alist);
      case '&':
      case 'v': {
        const items = elements(value).map(flat);
        const last = items.pop() ?? '';
        return this.put(items.length > 0 ? `${items.join(', ')} ${code === '&' ? 'and' : 'or'} ${last}` : last);
      }
      case 'n':
      case 'N':
        return this.put(inWords(value).replace(/^./, (first) => (code === 'N' ? first.toUpperCase() : first)));
      case 't':
        if (this.column >= Number(value)) this.put('\n');
        return this.pad(Number(value) - this.column);
      case '_':
        return this.pad(Number(value));
      case 'c':
        this.pad(Number(cdr(value)) - flat(car(value)).length);
        return this.put(flat(car(value)));
      case 's':
      case 'S':
        return this.put(
          typeof value === 'string' ? value : value instanceof Sym && flat(value).startsWith('|') ? value.name : flat(value),
        );
      case 'f':
      case 'F':
        return this.put(flat(value));
    }
    this.put(prettyPrint(value, 'ACL2', currentWorld()) + ('yYqQ'.includes(code) ? '\n' : ''));
  }

  private iterate([none, last, nextToLast, other, items = NIL, ...pairs]: Value[], alist: Value): void {
    const all = elements(items);
    if (all.length === 0) this.write(none ?? NIL, listOf(pairs, alist));
    for (const [index, item] of all.entries()) {
      this.write([last, nextToLast][all.length - 1 - index] ?? other, listOf([new Cons(Char.of(42), item), ...pairs], alist));
    }
  }

  private pad(count: number): void {
    if (count > 0) this.put(' '.repeat(Math.min(count, MOST_SPACES)));
  }

  private put(piece: string): void {
    const lineStart = piece.lastIndexOf('\n') + 1;
    this.column = lineStart > 0 ? piece.length - lineStart : this.column + piece.length;
    this.text += piece;
    if (this.text.length > MAX_PRINTED_LENGTH) throw new LimitReached('size', 'This message is too long to print.');
  }
}

/** `alist` gives the value of each format variable, a character. */
export function format(template: Value, alist: Value, column: number): string {
  const formatter = new Formatter(column);
  formatter.write(template, alist);
  return formatter.text;
}
