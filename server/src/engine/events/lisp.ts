/** Writing ACL2 forms in TypeScript. */
import { QUOTE } from '../logic/symbols';
import { acl2, keyword, list, listOf, Sym, type Value } from '../logic/values';

type Insert = Value | readonly Value[];
type Token = string | { readonly insert: Insert };

function atom(token: string): Value {
  if (/^\d+$/.test(token)) return Number(token);
  return token.startsWith(':') ? keyword(token.slice(1).toUpperCase()) : acl2(token.toUpperCase());
}

/** A form of lists, quotes, naturals and symbols of the ACL2 package. An inserted array is spliced in. */
export function lisp(text: TemplateStringsArray, ...inserts: Insert[]): Value {
  const tokens = text.flatMap((piece, i): Token[] => [
    ...(piece.match(/[()']|[^\s()']+/g) ?? []),
    ...(i < inserts.length ? [{ insert: inserts[i] }] : []),
  ]);
  let at = 0;
  const read = (): readonly Value[] => {
    const token = tokens[at++];
    if (typeof token !== 'string') return Array.isArray(token.insert) ? token.insert : [token.insert as Value];
    if (token === "'") return [list(QUOTE, ...read())];
    if (token !== '(') return [atom(token)];
    const items: Value[] = [];
    while (tokens[at] !== ')') items.push(...read());
    at++;
    return [listOf(items)];
  };
  return read()[0];
}

/** An array where there may be nothing to insert. */
export const when = (condition: unknown, ...values: Value[]): Value[] => (condition ? values : []);

export const nameOf = (value: Value | undefined): string | undefined => (value instanceof Sym ? value.name : undefined);
