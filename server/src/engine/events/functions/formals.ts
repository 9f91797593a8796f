/** The checks that every formal is used, and matters. */
import { STATE } from '../../logic/symbols';
import { occursInAny, variablesOf } from '../../logic/term-queries';
import { Lambda, type Term, type Variable } from '../../logic/terms';
import type { Sym } from '../../logic/values';
import type { World } from '../../logic/world';
import { checkVariableUse } from '../../translate/declarations';
import { refuse, show } from '../arguments';
import { isSet } from '../defaults';
import type { Definition } from './definitions';

/** For each function, the formals that can affect its value, guard or measure: a least fixed point over the recursive calls. */
function relevantFormals(definitions: readonly Definition[], measures: readonly Term[]): Map<Sym, Set<Variable>> {
  const relevant = new Map(
    definitions.map(({ name, guard }, i) => [name, new Set(variablesOf(guard, ...measures.slice(i, i + 1)))]),
  );
  const formalsOf = new Map(definitions.map(({ name, formals }) => [name, formals]));
  const collect = (term: Term, into: Set<Variable>): Set<Variable> => {
    if (term.kind === 'variable') into.add(term);
    if (term.kind !== 'call') return into;
    const { fn } = term;
    const [formals, used] =
      fn instanceof Lambda ? [fn.formals, collect(fn.body, new Set())] : [formalsOf.get(fn), relevant.get(fn)];
    term.args.forEach((arg, i) => {
      if (!formals || used?.has(formals[i])) collect(arg, into);
    });
    return into;
  };
  const total = (): number => [...relevant.values()].reduce((sum, { size }) => sum + size, 0);
  for (let before = -1; before !== total();) {
    before = total();
    for (const { name, body } of definitions) collect(body, relevant.get(name)!);
  }
  return relevant;
}

/** `measures` is empty unless the functions are recursive and in the logic. */
export function checkFormals(
  definitions: readonly Definition[],
  measures: readonly Term[],
  inLogic: boolean,
  world: World,
): void {
  for (const { formals, formalCells, body, declarations } of definitions) {
    checkVariableUse(formals, [body], declarations, isSet('IGNORE-OK', world), (i) => ({ cell: formalCells[i] }));
  }
  // A :program function's measure is not translated, so which formals it uses is unknown.
  const hasMeasure = definitions.some(({ declarations }) => declarations.xargs.some(({ key }) => key.name === 'MEASURE'));
  if ((!inLogic && hasMeasure) || isSet('IRRELEVANT-FORMALS-OK', world)) return;
  const relevant = relevantFormals(definitions, measures);
  for (const { name, formals, formalCells, body, declarations } of definitions) {
    const excused = [...declarations.ignored, ...declarations.ignorable, ...declarations.irrelevant];
    formals.forEach((formal, i) => {
      if (relevant.get(name)!.has(formal) && declarations.irrelevant.includes(formal)) {
        refuse(
          `The formal ${show(formal.symbol)} of ${show(name)} is declared irrelevant, but affects its value.`,
          formalCells[i],
        );
      }
      if (relevant.get(name)!.has(formal) || excused.includes(formal) || formal.symbol === STATE || !occursInAny(formal, [body]))
        return;
      const shown = show(formal.symbol);
      refuse(
        `The formal ${shown} of ${show(name)} never affects its value. Remove it, or add (DECLARE (IRRELEVANT ${shown})).`,
        formalCells[i],
      );
    });
  }
}
