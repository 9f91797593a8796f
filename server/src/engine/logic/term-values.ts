/** Terms as the objects that macros, metafunctions and computed hints see. */
import { LAMBDA, QUOTE } from './symbols';
import { Lambda, termMemo, type Fn, type Term } from './terms';
import { Cons, list, listOf, type Value } from './values';

const asValues = termMemo<Value>();

export function termToValue(term: Term): Value {
  if (term.kind === 'variable') return term.symbol;
  let value = asValues.get(term);
  if (value === undefined) {
    value = term.kind === 'constant' ? list(QUOTE, term.value) : new Cons(functionToValue(term.fn), termsToValue(term.args));
    asValues.set(term, value);
  }
  return value;
}

export const termsToValue = (terms: readonly Term[]): Value => listOf(terms.map(termToValue));

export const functionToValue = (fn: Fn): Value =>
  fn instanceof Lambda ? list(LAMBDA, termsToValue(fn.formals), termToValue(fn.body)) : fn;
