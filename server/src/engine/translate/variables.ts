/** Which symbols may be variables. */
import { COMMON_LISP_NAMES } from '../logic/common-lisp-names';
import { Refusal, type Culprit } from '../logic/errors';
import { show } from '../logic/printer';
import { variable, type Variable } from '../logic/terms';
import { Cons, NIL, Sym, T, type Value } from '../logic/values';
import { cellsOf } from './forms';

/** Common Lisp's own special variables and constants, apart from those between asterisks. */
const LISP_CONSTANT =
  /^(\++|-|\/+|PI|BOOLE-.*|.*-LIMIT|.*-EPSILON|(MOST|LEAST)-(POSI|NEGA)TIVE-.*|INTERNAL-TIME-UNITS-PER-SECOND|LAMBDA-LIST-KEYWORDS)$/;

export const isConstantName = ({ name, packageName }: Sym): boolean =>
  packageName !== 'KEYWORD' && name[0] === '*' && name.endsWith('*');

/** Completes "X cannot be a variable: ...". */
export function whyNotVariable(value: Value): string | undefined {
  if (!(value instanceof Sym)) return 'it is not a symbol';
  if (value === T || value === NIL || value.packageName === 'KEYWORD') return 'it is a constant';
  if (isConstantName(value)) return 'names between asterisks are for constants';
  if (value.name[0] === '&') return 'names that begin with & are for lambda-list keywords';
  if (value.packageName !== 'COMMON-LISP') return undefined;
  return LISP_CONSTANT.test(value.name) || !COMMON_LISP_NAMES.has(value.name) ? 'Common Lisp reserves it' : undefined;
}

/** The variables that are the `car`s of these cells, which must be legal and distinct. */
export function variablesIn(cells: readonly Cons[]): Variable[] {
  const found = new Set<Variable>();
  for (const cell of cells) {
    const reason = whyNotVariable(cell.car);
    if (reason) throw new Refusal(`${show(cell.car)} cannot be a variable: ${reason}.`, { cell });
    const next = variable(cell.car as Sym);
    if (found.has(next)) throw new Refusal(`The variable ${show(cell.car)} is bound twice.`, { cell });
    found.add(next);
  }
  return [...found];
}

export function parseFormals(value: Value, culprit?: Culprit): Variable[] {
  if (value !== NIL && !(value instanceof Cons))
    throw new Refusal(`A list of variables is expected here, not ${show(value)}.`, culprit);
  return variablesIn(cellsOf(value, 'A list of variables'));
}
