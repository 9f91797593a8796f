/** Goals as the objects that computed hints see. */
import type { GoalCase, GoalId } from '../../../../../shared/src/goal-spec';
import type { ProcessName } from '../../../../../shared/src/results';
import { termsToValue } from '../../logic/term-values';
import { acl2, car, cdr, elements, list, listOf, NIL, Sym, truth, type Value } from '../../logic/values';
import type { Environment } from '../../translate/theories/user-code';
import type { GoalView, HintSettings } from './settings';

export function goalIdToValue({ round, pool, cases, primes }: GoalId): Value {
  const caseValues = cases.map((one) => (typeof one === 'number' ? one : acl2(one)));
  return listOf([listOf([round, ...pool]), listOf(caseValues)], primes);
}

export function goalIdOfValue(id: Value): GoalId {
  const [round = 0, ...pool] = elements(car(id)).map(Number);
  const cases = elements(car(cdr(id))).map((one) => (one instanceof Sym ? (one.name as GoalCase) : Number(one)));
  return { round, pool, cases, primes: Number(cdr(cdr(id))) || 0 };
}

export function processorName(process: ProcessName | 'settle'): Sym {
  const stem = process === 'hint' ? 'apply-top-hints' : process === 'settle' ? 'settled-down' : process;
  return acl2(`${stem.toUpperCase()}-CLAUSE`);
}

/** Entries have the layout of ACL2's, `(processor tag-tree clause signal . id)`, with an empty tag tree. */
function historyToValue(history: GoalView['history']): Value {
  return listOf(
    history.map(({ process, clause, id }) =>
      listOf([processorName(process), NIL, process === 'settle' ? NIL : termsToValue(clause), acl2('HIT')], goalIdToValue(id)),
    ),
  );
}

/** Of ACL2's record of the prover's variables, only the place that says whether non-linear arithmetic is on is filled. */
const settingsToValue = ({ nonlinear = false }: HintSettings): Value =>
  list(list(list(NIL, NIL, NIL, NIL, NIL, NIL, list(truth(nonlinear)))));

export function goalEnvironment(goal: GoalView): Environment {
  return {
    ID: () => goalIdToValue(goal.id),
    CLAUSE: () => termsToValue(goal.clause),
    'STABLE-UNDER-SIMPLIFICATIONP': () => truth(goal.stableUnderSimplification),
    HIST: () => historyToValue(goal.history),
    PSPV: () => settingsToValue(goal.settings),
    CTX: () => 'this hint',
  };
}
