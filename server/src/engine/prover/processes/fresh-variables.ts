/** Names for the variables that stand in for terms. Hints mention them, so they must be ACL2's. */
import { CAR, CDR } from '../../logic/symbols';
import { Lambda, variable, type Term, type Variable } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import { internIn } from '../../logic/packages';
import { acl2, type Sym } from '../../logic/values';
import { whyNotVariable } from '../../translate/variables';
import { adjusted, type TypeContext } from '../types/context';
import type { TypeAlist } from '../types/type-alist';
import { typeSet } from '../types/type-set';

const FAMILIES: readonly (readonly [TS.TypeSet, string])[] = [
  [TS.INTEGER, 'I J K L M N'],
  [TS.RATIONAL, 'R S I J K L M N'],
  [TS.COMPLEX, 'Z R S I J K L M N'],
  [TS.CONS, 'L LST'],
  [TS.BOOLEAN, 'P Q R'],
  [TS.SYMBOL, 'A B C D E'],
  [TS.STRING, 'S STR'],
  [TS.CHARACTER, 'C CH'],
];

/** Names to try, then the first of them with ever larger numbers from `number`. */
interface Naming {
  readonly roots: readonly string[];
  readonly number?: number;
}

/** The first letter of each word, and the last letter if a word ends the name. It never starts with a digit. */
function abbreviation(name: string): string {
  const words = name.split(/[-_+/.]+/);
  const last = words.at(-1)!;
  const letters = words.map((word) => word.slice(0, 1)).join('') + (last.length > 1 ? last.at(-1) : '');
  return /^\D/.test(letters) ? letters : `V${letters}`;
}

function namingOfPart(term: Term): Naming {
  if (term.fn === CAR || term.fn === CDR) return namingOfPart(term.args[0]);
  if (term.kind === 'constant') return { roots: ['CONST'], number: 0 };
  if (term.kind === 'call') return { roots: [abbreviation(term.fn instanceof Lambda ? 'LAMBDA' : term.fn.name)], number: 0 };
  const [, root, digits] = /^(.*?)(\d*)$/s.exec(term.symbol.name)!;
  return { roots: [root || 'V'], number: Number(digits) + 1 };
}

function namingOf(term: Term, typeAlist: TypeAlist, context: TypeContext): Naming {
  if (term.kind !== 'call' || term.fn === CAR || term.fn === CDR) return namingOfPart(term);
  // A name claims nothing, so forced hypotheses may count.
  const mark = context.trail.mark;
  const type = typeSet(term, typeAlist, adjusted(context, { mayForce: true }));
  context.trail.undo(mark);
  const family = FAMILIES.find(([whole]) => TS.isSubset(type, whole));
  return { roots: family ? family[1].split(' ') : namingOfPart(term).roots };
}

/** A new name lives in the package of the term's first variable. */
function homeOf(term: Term): Sym {
  let first: Term | undefined = term;
  while (first?.kind === 'call') first = first.args.find((arg) => arg.variableCount > 0);
  return first?.kind === 'variable' && first.symbol.packageName !== 'COMMON-LISP' ? first.symbol : acl2('X');
}

export function freshVariables(
  terms: readonly Term[],
  avoid: readonly Term[],
  typeAlist: TypeAlist,
  context: TypeContext,
): Variable[] {
  const taken = new Set(avoid);
  return terms.map((term) => {
    const { roots, number } = namingOf(term, typeAlist, context);
    const names = number === undefined ? [...roots] : [];
    // With a number after it, this stem is always a legal variable.
    const stem = roots[0][0] === '*' || roots[0][0] === '&' ? `V${roots[0]}` : roots[0];
    for (let next = number ?? 0; ;) {
      const name = names.shift() ?? `${stem}${next++}`;
      const symbol = internIn(homeOf(term).packageName, name, context.world);
      if (whyNotVariable(symbol) === undefined && taken.size < taken.add(variable(symbol)).size) return variable(symbol);
    }
  });
}
