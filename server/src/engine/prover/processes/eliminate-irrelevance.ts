/** Dropping literals that share no variable with the rest and can hardly be theorems, before an induction. */
import { atomOf } from '../../logic/formulas';
import { variablesOf } from '../../logic/term-queries';
import type { Term } from '../../logic/terms';
import type { Outcome, Task } from './process';

function isUnlikelyTheorem(literal: Term): boolean {
  const { kind, args } = atomOf(literal);
  return kind !== 'constant' && args.every((arg) => arg.kind === 'variable') && new Set(args).size === args.length;
}

export function eliminateIrrelevance({ clause, induction }: Task): Outcome | undefined {
  if (!induction) return undefined;
  const variables = clause.map((literal) => variablesOf(literal));
  const isAlone = (index: number): boolean => variables.every((others, i) => i === index || !others.some((each) => variables[index].includes(each)));
  const relevant = clause.filter((literal, index) => !isUnlikelyTheorem(literal) || !isAlone(index));
  return relevant.length === clause.length ? undefined : { clauses: [relevant] };
}
