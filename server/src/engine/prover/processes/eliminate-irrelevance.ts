/** Before an induction, dropping groups of literals that share no variable with the rest and can hardly be theorems. */
import { atomOf } from '../../logic/formulas';
import { callsSome, variablesOf } from '../../logic/term-queries';
import type { Clause, Term } from '../../logic/terms';
import { acl2, type Sym } from '../../logic/values';
import type { Outcome, Task } from './process';

/** If a formula in these alone were true, simplification would have shown it. */
const ELEMENTARY: ReadonlySet<Sym> = new Set(
  'NOT CONSP INTEGERP RATIONALP ACL2-NUMBERP TRUE-LISTP COMPLEX-RATIONALP STRINGP CHARACTERP SYMBOLP CONS CAR CDR EQUAL BINARY-+ UNARY-- <'
    .split(' ')
    .map(acl2),
);

function isUnlikelyTheorem(group: Clause): boolean {
  const { args } = atomOf(group[0]);
  if (group.length === 1 && args.every((arg) => arg.kind === 'variable') && new Set(args).size === args.length) return true;
  return !group.some((literal) => callsSome(literal, (fn) => !ELEMENTARY.has(fn)));
}

/** The literals, gathered by shared variables. */
function groupsOf(clause: Clause): Clause[] {
  return clause.reduce((groups: Clause[], literal) => {
    const own: Term[] = variablesOf(literal);
    const linked = groups.filter((group) => variablesOf(...group).some((each) => own.includes(each)));
    return [...groups.filter((group) => !linked.includes(group)), [...linked.flat(), literal]];
  }, []);
}

export function eliminateIrrelevance({ clause, induction }: Task): Outcome | undefined {
  const irrelevant = induction ? groupsOf(clause).filter(isUnlikelyTheorem).flat() : [];
  return irrelevant.length === 0 ? undefined : { clauses: [clause.filter((literal) => !irrelevant.includes(literal))] };
}
