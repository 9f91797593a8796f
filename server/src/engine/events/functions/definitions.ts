/** Reading and translating the definitions of a `defun` or `mutual-recursion`. */
import { Unsupported } from '../../logic/errors';
import { FUNCTION, type FunctionFacts } from '../../logic/facts';
import { conjoin } from '../../logic/formulas';
import { STATE } from '../../logic/symbols';
import { variable, type Term, type Variable } from '../../logic/terms';
import { acl2, car, cdr, Cons, elements, equal, keyword, listOf, NIL, type Sym, type Value } from '../../logic/values';
import type { World } from '../../logic/world';
import { parseBody, type Declarations } from '../../translate/declarations';
import { translateBodies, translateTerm } from '../../translate/translate';
import { parseFormals } from '../../translate/variables';
import { blaming, cellsOf, option, refuse, show, symbolAt, type Options } from '../arguments';
import { isFirstSight, type EventContext, type ProofRequest } from '../context';
import { defaultMode, isSet } from '../defaults';
import { lisp } from '../lisp';

const XARGS = (
  'GUARD GUARD-DEBUG GUARD-HINTS GUARD-SIMPLIFY HINTS LOOP$-RECURSION MEASURE MEASURE-DEBUG MODE NON-EXECUTABLE NORMALIZE ' +
  'OTF-FLG RULER-EXTENDERS SPLIT-TYPES STOBJS TYPE-PRESCRIPTION VERIFY-GUARDS WELL-FOUNDED-RELATION'
).split(' ');

export interface WrittenDefinition {
  readonly form: Cons;
  readonly name: Sym;
  readonly nameCell: Cons;
  readonly formals: readonly Variable[];
  readonly formalCells: readonly Cons[];
  readonly bodyCell: Cons;
  readonly declarations: Declarations;
  readonly xargs: Options;
}

export interface Definition extends WrittenDefinition {
  readonly guard: Term;
  readonly splitTypes: readonly Term[];
  readonly body: Term;
  readonly outputs: FunctionFacts['outputs'];
}

function xargsOf({ xargs }: Declarations): Options {
  const options = new Map<string, Cons>();
  for (const { key, value, cell } of xargs) {
    if (!XARGS.includes(key.name)) refuse(`${show(key)} is not a keyword of XARGS.`, cell);
    const earlier = options.get(key.name);
    if (earlier && key.name !== 'GUARD' && key.name !== 'STOBJS' && !equal(earlier.car, value))
      refuse(`${show(key)} is given twice.`, cell);
    options.set(key.name, cell);
  }
  return options;
}

/** `form` is `(defun name formals ...)`, whatever its head. */
export function parseDefinition(form: Cons): WrittenDefinition {
  return blaming({ list: form }, () => {
    const [, nameCell, formalsCell, rest] = cellsOf(form);
    if (!rest) refuse('A definition needs a name, a list of formals and a body.');
    const name = symbolAt(nameCell, 'The name of a function');
    const formals = parseFormals(formalsCell.car, { cell: formalsCell });
    const { bodyCell, declarations } = parseBody(rest, formals, 'defun');
    return {
      form,
      name,
      nameCell,
      formals,
      formalCells: cellsOf(formalsCell.car),
      bodyCell,
      declarations,
      xargs: xargsOf(declarations),
    };
  });
}

/** The definitions in a `defun` or a `mutual-recursion`. */
export const definitionForms = (event: Value): Cons[] =>
  (car(event) === acl2('MUTUAL-RECURSION') ? elements(cdr(event)) : [event]) as Cons[];

/** The cell of an `xargs` keyword that holds for a whole clique. */
export function sharedOption(definitions: readonly WrittenDefinition[], name: string): Cons | undefined {
  const [first, ...others] = definitions.flatMap(({ xargs }) => xargs.get(name) ?? []);
  const differing = others.find((cell) => !equal(cell.car, first.car));
  return differing ? refuse(`The definitions disagree on :${name}.`, differing) : first;
}

export function modeOf(definitions: readonly WrittenDefinition[], world: World): FunctionFacts['mode'] {
  const cell = sharedOption(definitions, 'MODE');
  if (!cell) return defaultMode(world);
  if (cell.car !== keyword('LOGIC') && cell.car !== keyword('PROGRAM')) refuse(':MODE must be :LOGIC or :PROGRAM.', cell);
  return cell.car === keyword('LOGIC') ? 'logic' : 'program';
}

export const isExecutable = ({ xargs }: WrittenDefinition): boolean => option(xargs, 'NON-EXECUTABLE') === NIL;

function declaresState({ declarations }: WrittenDefinition): boolean {
  const stobjs = declarations.xargs.flatMap(({ key, value }) =>
    key.name !== 'STOBJS' || value === NIL ? [] : value instanceof Cons ? elements(value) : [value],
  );
  if (stobjs.some((stobj) => stobj !== STATE))
    throw new Unsupported('Single-threaded objects other than STATE are not supported.');
  return stobjs.length > 0;
}

export const hasGuard = (definition: WrittenDefinition): boolean =>
  definition.declarations.guards.length > 0 || declaresState(definition);

function checkFeatures(definition: WrittenDefinition, world: World, context: EventContext): void {
  const { xargs, formals, formalCells } = definition;
  if (option(xargs, 'LOOP$-RECURSION') !== NIL) throw new Unsupported('LOOP$ is not supported.');
  const statePosition = formals.indexOf(variable(STATE));
  if (declaresState(definition) && statePosition < 0)
    refuse('STATE is declared a stobj, but is not a formal.', xargs.get('STOBJS'));
  if (
    statePosition >= 0 &&
    isFirstSight(context) &&
    isExecutable(definition) &&
    !declaresState(definition) &&
    !isSet('STATE-OK', world)
  ) {
    refuse(
      'A formal named STATE needs (DECLARE (XARGS :STOBJS STATE)), or (SET-STATE-OK T) before it.',
      formalCells[statePosition],
    );
  }
}

function writtenGuards(definition: WrittenDefinition, world: World): Value[] {
  const { guards, types } = definition.declarations;
  const own = option(definition.xargs, 'SPLIT-TYPES') === NIL ? guards : guards.filter((guard) => !types.includes(guard));
  return definition.formals.includes(variable(STATE)) && world.get(FUNCTION, acl2('STATE-P'))
    ? [lisp`(state-p state)`, ...own]
    : own;
}

export function translateDefinitions(
  written: readonly WrittenDefinition[],
  logicOnly: boolean,
  world: World,
  context: EventContext,
): Definition[] {
  for (const definition of written) checkFeatures(definition, world, context);
  const lenient = isFirstSight(context) ? {} : { ignoreOk: true };
  const untranslated = written.map((one) => ({
    ...one,
    body: one.bodyCell.car,
    culprit: { cell: one.bodyCell },
    executable: isExecutable(one),
  }));
  const bodies = translateBodies(untranslated, world, context.effort, { logicOnly, ...lenient });
  const defining = new Map(written.map(({ name, formals }) => [name, formals]));
  return written.map((definition, i) => {
    const cell = definition.xargs.get('GUARD');
    const outputs = isExecutable(definition) ? [undefined] : undefined;
    const options = { logicOnly, variables: definition.formals, defining, outputs, culprit: cell && { cell }, ...lenient };
    const translateAll = (values: readonly Value[]): Term[] =>
      values.map((value) => translateTerm(value, world, context.effort, options));
    const splitTypes = option(definition.xargs, 'SPLIT-TYPES') === NIL ? [] : translateAll(definition.declarations.types);
    return {
      ...definition,
      ...bodies[i],
      splitTypes,
      guard: conjoin([...new Set(translateAll(writtenGuards(definition, world)))]),
    };
  });
}

/** The hints of a clique's one proof: those of all its definitions, in order. */
export function sharedAdvice(
  definitions: readonly WrittenDefinition[],
  key: string,
): Pick<ProofRequest, 'hints' | 'hintsCell' | 'onward'> {
  const cells = definitions.flatMap(({ xargs }) => xargs.get(key) ?? []);
  const hints = cells.length === 1 ? cells[0].car : listOf(cells.flatMap((cell) => elements(cell.car)));
  return { hints, hintsCell: cells[0], onward: sharedOption(definitions, 'OTF-FLG')?.car !== NIL };
}
