/** The signatures of constrained functions. */
import { Unsupported } from '../../logic/errors';
import { FUNCTION, type FunctionFacts } from '../../logic/facts';
import { STATE } from '../../logic/symbols';
import { TRUE, variable, type Variable } from '../../logic/terms';
import { acl2, car, cdr, Cons, elements, NIL, Sym, T, type Value } from '../../logic/values';
import type { World } from '../../logic/world';
import { translateTerm } from '../../translate/translate';
import { parseFormals } from '../../translate/variables';
import { blaming, cellsOf, option, parseOptions, refuse, show, symbolAt } from '../arguments';
import type { EventContext } from '../context';
import { nameOf } from '../lisp';
import { checkNewName } from '../names';

export interface Signature {
  readonly cell: Cons;
  readonly name: Sym;
  readonly formals: readonly Variable[];
  readonly outputs: FunctionFacts['outputs'];
  readonly guard?: Cons;
}

const STAR = acl2('*');

/** A place in `((f * state) => (mv * state))`. */
function slot(value: Value): Sym | undefined {
  if (value === STAR || value === STATE) return value === STATE ? STATE : undefined;
  if (value instanceof Sym && value !== NIL && value !== T)
    throw new Unsupported('Single-threaded objects other than STATE are not supported.');
  refuse(`A signature has * or STATE where ${show(value)} stands.`);
}

const results = (value: Value): Value[] => (car(value) === acl2('MV') ? elements(cdr(value)) : [value]);

/** `((f * *) => *)`, or the older `(f (x y) t)`; keywords may follow either. */
export function parseSignature(cell: Cons): Signature {
  return blaming({ cell }, () => {
    const [first, second, third] = cellsOf(cell.car);
    if (!third || (first.car instanceof Cons && nameOf(second.car) !== '=>'))
      refuse('A signature has the form ((fn * ...) => *) or (fn (x ...) t).');
    const options = parseOptions(third.cdr, 'GUARD FORMALS STOBJS', 'a signature');
    if (![NIL, STATE].includes(option(options, 'STOBJS') as Sym))
      throw new Unsupported('Single-threaded objects other than STATE are not supported.');
    const guard = options.get('GUARD');
    if (!(first.car instanceof Cons)) {
      const outputs = results(third.car).map((result) => (result === STATE ? STATE : undefined));
      return {
        cell,
        name: symbolAt(first, 'The name of a function'),
        formals: parseFormals(second.car, { cell: second }),
        outputs,
        guard,
      };
    }
    const [name, inputs, named] = [
      symbolAt(first.car, 'The name of a function'),
      elements(first.car.cdr).map(slot),
      options.get('FORMALS'),
    ];
    const formals = named
      ? parseFormals(named.car, { cell: named })
      : inputs.map((input, i) => variable(input ?? acl2(`X${i + 1}`)));
    if (formals.length !== inputs.length) refuse('The :FORMALS do not match the signature.', named);
    return { cell, name, formals, outputs: results(third.car).map(slot), guard };
  });
}

export function checkWitness({ cell, name, formals, outputs }: Signature, world: World): void {
  const witness = world.get(FUNCTION, name);
  if (witness?.mode !== 'logic') refuse(`${show(name)} needs a witness: a local definition in :LOGIC mode.`, cell);
  const fits = witness.formals.length === formals.length && (witness.notExecutable || witness.outputs.length === outputs.length);
  if (!fits) refuse(`The local definition of ${show(name)} does not take and return as many values as its signature says.`, cell);
}

export function declareConstrained(
  { cell, name, formals, outputs, guard: guardCell }: Signature,
  world: World,
  context: EventContext,
): World {
  checkNewName(name, 'function', cell, world, context);
  const options = { logicOnly: true, variables: formals, culprit: guardCell && { cell: guardCell } };
  const guard = guardCell ? translateTerm(guardCell.car, world, context.effort, options) : TRUE;
  return world.put(FUNCTION, name, { formals, guard, outputs, mode: 'logic', guardsVerified: true, notExecutable: true });
}
