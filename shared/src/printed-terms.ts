/** The shape of a formula that a prover printed. Printed text has no comments or reader macros but quotes, so little is needed. */
import type { Span } from './results';

export interface Printed extends Span {
  /** `constant`: a number, string, character, keyword or anything quoted. */
  readonly kind: 'list' | 'symbol' | 'constant';
  readonly items: readonly Printed[];
}

/** A part that is a term in its own right, unlike a `let`'s bindings or a clause of a `cond`. */
export interface PrintedTerm extends Span {
  readonly head?: Span;
  readonly parts: readonly PrintedTerm[];
  /** The variables that are bound around it. */
  readonly scope: readonly string[];
}

const TOKEN = /[()'`]|,@?|"(?:[^"\\]|\\[^])*"?|(?:#\\[^][^\s()]*)|(?:\|(?:[^|\\]|\\[^])*\|?|\\[^]|[^\s()'"`,|\\])+/g;
const CONSTANT = /^(["#:]|[+-]?\d+(\/\d+)?$|(T|NIL)$)/;
/** Deeper parts are left as plain text: those who walk the result recur. */
const DEEPEST = 200;

export function readPrinted(text: string): Printed[] {
  const top: Printed[] = [];
  const open: { start: number; quoted: boolean; items: Printed[] }[] = [];
  let quoteStart: number | undefined;
  const add = (part: Printed): unknown => open.length <= DEEPEST && (open.at(-1)?.items ?? top).push(part);
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const [start, end, quoted] = [quoteStart ?? index, index + token.length, quoteStart !== undefined];
    quoteStart = /^(['`,]|#C$)/.test(token) ? start : undefined;
    if (quoteStart !== undefined) continue;
    const list = token === ')' ? open.pop() : undefined;
    if (list) add({ kind: list.quoted ? 'constant' : 'list', start: list.start, end, items: list.quoted ? [] : list.items });
    else if (token === '(') open.push({ start, quoted, items: [] });
    else add({ kind: quoted || CONSTANT.test(token) ? 'constant' : 'symbol', start, end, items: [] });
  }
  return top;
}

/** The terms of `text`, outermost first. */
export function readTerms(text: string): PrintedTerm[] {
  const textOf = (part: Printed | undefined): string => (part ? text.slice(part.start, part.end) : '');
  const termsOf = (parts: readonly Printed[], scope: readonly string[]): PrintedTerm[] =>
    parts.flatMap((part) => {
      const [head, ...rest] = part.items;
      if (textOf(head) === 'DECLARE') return [];
      const named = head && head.kind !== 'list';
      return [
        {
          start: part.start,
          end: part.end,
          head: named ? head : undefined,
          parts: head ? partsOf(head, rest, scope) : [],
          scope,
        },
      ];
    });
  const partsOf = (head: Printed, rest: readonly Printed[], scope: readonly string[]): PrintedTerm[] => {
    const [first, ...others] = rest;
    if (!first) return [];
    const operator = textOf(head);
    if (operator === 'LET' || operator === 'LET*') {
      const names = first.items.map(({ items }) => textOf(items[0]));
      const earlier = (count: number): string[] => [...scope, ...(operator === 'LET*' ? names.slice(0, count) : [])];
      const values = first.items.flatMap(({ items }, index) => termsOf(items.slice(1), earlier(index)));
      return [...values, ...termsOf(others, [...scope, ...names])];
    }
    if (operator === 'MV-LET')
      return [...termsOf(others.slice(0, 1), scope), ...termsOf(others.slice(1), [...scope, ...first.items.map(textOf)])];
    if (operator === 'COND') return rest.flatMap(({ items }) => termsOf(items, scope));
    if (operator === 'CASE') return termsOf([first, ...others.flatMap(({ items }) => items.slice(1))], scope);
    return termsOf(rest, scope);
  };
  return termsOf(readPrinted(text), []);
}

export const everyTerm = (terms: readonly PrintedTerm[]): PrintedTerm[] =>
  terms.flatMap((term) => [term, ...everyTerm(term.parts)]);

export const tokensOf = (text: string): string[] => text.match(TOKEN) ?? [];

/** On one line and in lower case, where that does not change what it reads as. */
export function asWritten(text: string): string {
  const pieces = new RegExp(`\\s+|${TOKEN.source}`, 'g');
  return text
    .trim()
    .replace(pieces, (piece) => (/^\s/.test(piece) ? ' ' : /["|\\]|[^ -~]/.test(piece) ? piece : piece.toLowerCase()));
}

/** The name in a rune such as `(:REWRITE CAR-CONS . 2)`. */
export const runeName = (rune: string): string | undefined =>
  tokensOf(rune).find((token, index) => index === 2 && token !== 'NIL');

/**
 * The parts of `after` that are new since `before`. A term that occurs anywhere in `before` is old, since the prover moves
 * hypotheses about. A call of a function that `before` also calls is looked into, so that the smallest changes are marked.
 */
export function changedTerms(before: string, after: string): Span[] {
  const keys = new Map<string, number>();
  const keyOf = (text: string, { start, end, head, parts }: PrintedTerm, visit: (key: number, start: number) => void): number => {
    const inner = parts.map((part) => keyOf(text, part, visit));
    const shape = head ? `${text.slice(head.start, head.end)} ${inner.join(' ')}` : text.slice(start, end).replace(/\s+/g, ' ');
    const key = keys.get(shape) ?? keys.set(shape, keys.size).size - 1;
    visit(key, start);
    return key;
  };
  const [oldTerms, newTerms] = [readTerms(before), readTerms(after)];
  oldTerms.forEach((term) => keyOf(before, term, () => {}));
  const [oldCount, old] = [keys.size, new Set<number>()];
  newTerms.forEach((term) => keyOf(after, term, (key, start) => key < oldCount && old.add(start)));
  const oldHeads = new Set(everyTerm(oldTerms).map(({ head }) => head && before.slice(head.start, head.end)));
  const changes = ({ start, end, head, parts }: PrintedTerm): Span[] => {
    if (old.has(start)) return [];
    const name = head && after.slice(head.start, head.end);
    const isFrame = name === 'IMPLIES' || name === 'AND';
    const inner = isFrame || (name && oldHeads.has(name)) ? parts.flatMap(changes) : [];
    return isFrame || inner.length > 0 ? inner : [{ start, end }];
  };
  return newTerms.flatMap(changes);
}
