/** Hints that come from running the user's code: computed hints, custom keywords, override hints and `:backtrack`. */
import { formatGoalSpec, type GoalId } from '../../../../../shared/src/goal-spec';
import { FUNCTION } from '../../logic/facts';
import { show } from '../../logic/printer';
import { STATE } from '../../logic/symbols';
import { tableEntry } from '../../logic/tables';
import { termsToValue } from '../../logic/term-values';
import { acl2, car, cdr, Cons, elements, keyword, listOf, NIL, Sym, type Value } from '../../logic/values';
import { requireIfElsewhere } from '../../translate/theories';
import { runUserCode, translateUserCode, type Environment, type UserCode } from '../../translate/theories/user-code';
import { badValue, within } from './faults';
import { goalEnvironment, goalIdToValue, processorName } from './goal-values';
import {
  isKeywordList,
  keywordCells,
  keywordText,
  readKeywordList,
  refuseErrorKeyword,
  type TranslatedHint,
} from './keyword-lists';
import type { HintScope } from './scope';
import type { HintSettings } from './settings';

const GOAL_VARIABLES = ['ID', 'CLAUSE', 'WORLD', 'STABLE-UNDER-SIMPLIFICATIONP', 'HIST', 'PSPV', 'CTX'];

const VARIABLES = {
  'computed hint': [...GOAL_VARIABLES, 'STATE'],
  'override hint': [...GOAL_VARIABLES, 'STATE', 'KEYWORD-ALIST', 'PROCESSOR', 'CLAUSE-LIST'],
  ':backtrack hint': ['ID', 'CLAUSE', 'WORLD', 'HIST', 'PSPV', 'CTX', 'STATE', 'PROCESSOR', 'CLAUSE-LIST'],
  'custom keyword hint': [...GOAL_VARIABLES, 'STATE', 'VAL', 'KEYWORD-ALIST'],
  'checker of a custom keyword': ['VAL', 'WORLD', 'CTX', 'STATE'],
};

export type CodeRole = keyof typeof VARIABLES;

const KNOWN_ONLY_IN_PROOF = ['CLAUSE', 'STABLE-UNDER-SIMPLIFICATIONP', 'HIST', 'PSPV'].map(acl2);
const REPLACEMENT = keyword('COMPUTED-HINT-REPLACEMENT');
const MOST_CUSTOM_EXPANSIONS = 100;

export const CUSTOM_KEYWORDS = acl2('CUSTOM-KEYWORDS-TABLE');
export const DEFAULT_HINTS_TABLE = acl2('DEFAULT-HINTS-TABLE');

export function translateCode(form: Value, role: CodeRole, { world, effort }: HintScope): UserCode {
  return translateUserCode(form, VARIABLES[role], `A ${role}`, world, effort);
}

/** A symbol stands for its call on the first three, four or seven of the variables. */
export function readComputedHint(written: Value, role: CodeRole, scope: HintScope): UserCode {
  if (!(written instanceof Sym)) return translateCode(written, role, scope);
  const facts = scope.world.get(FUNCTION, written);
  const arity = facts?.formals.length ?? 0;
  if (![3, 4, 7].includes(arity) || facts?.formals.some(({ symbol }) => symbol === STATE) || facts?.outputs.length !== 1) {
    requireIfElsewhere(written, scope.world);
    const advice = written.packageName === 'KEYWORD' ? ' Each hint is a list of its own, as in :hints (("Goal" :use ...)).' : '';
    throw badValue(
      `A hint that is a symbol must name a function of 3, 4 or 7 ordinary arguments, and ${show(written)} does not.${advice}`,
    );
  }
  return translateCode(new Cons(written, listOf(GOAL_VARIABLES.slice(0, arity).map(acl2))), role, scope);
}

/** A hint, and what takes its place among the pending hints: nothing, itself (`t`) or a list of computed hints. */
export interface Selection {
  readonly hint: TranslatedHint;
  readonly replacement: Value;
}

const splitReplacement = (keywordList: Value): [Value, Value] =>
  car(keywordList) === REPLACEMENT ? [car(cdr(keywordList)), cdr(cdr(keywordList))] : [NIL, keywordList];

/** Turns keyword lists into hints for the length of one proof. */
export class HintReader {
  private readonly overrides: readonly UserCode[];
  private readonly customCode = new Map<Value, { readonly generator: UserCode; readonly checker: UserCode }>();
  /** A computed hint mostly returns the same quoted list each time. */
  private readonly translated = new WeakMap<Cons, TranslatedHint>();

  constructor(readonly scope: HintScope) {
    const written = elements(tableEntry(DEFAULT_HINTS_TABLE, keyword('OVERRIDE'), scope.world) ?? NIL);
    this.overrides = written.map((form) => readComputedHint(form, 'override hint', scope));
  }

  get hasOverrides(): boolean {
    return this.overrides.length > 0;
  }

  run(code: UserCode, environment: Environment): Value {
    const result = runUserCode(code, environment, this.scope.world, this.scope.effort);
    if (!isKeywordList(result))
      throw badValue(`${code.role} gave ${show(result)}, which is not a list of hint keywords and values.`);
    return result;
  }

  /** The hint that was written for goal `id`, unless a custom keyword in it has to see the goal itself. */
  readWritten(id: GoalId, keywordList: Value): TranslatedHint | undefined {
    const environment = { ID: () => goalIdToValue(id) };
    const expanded = this.expandCustom(keywordList, environment);
    if (expanded === NIL)
      throw badValue(`The custom keywords leave no hint for "${formatGoalSpec(id)}". Let them give :no-op t.`);
    return expanded === undefined ? undefined : this.read(expanded, environment);
  }

  /** What becomes of a tentative hint once custom keywords and override hints have had their say. */
  complete(tentative: Value, environment: Environment): Selection | undefined {
    const [first, written] = splitReplacement(tentative);
    const [second, expanded] = splitReplacement(this.expandCustom(written, environment) ?? NIL);
    const keywordList = this.overrides.reduce((current, code) => this.override(code, current, environment), expanded);
    const replacement = first === NIL ? second : first;
    if (keywordList === NIL && (this.hasOverrides || replacement === NIL)) return undefined;
    return { hint: this.read(keywordList, environment), replacement };
  }

  private override(code: UserCode, keywordList: Value, environment: Environment): Value {
    refuseErrorKeyword(keywordList);
    const result = this.expandCustom(this.run(code, { ...environment, 'KEYWORD-ALIST': () => keywordList }), environment) ?? NIL;
    if (car(result) === REPLACEMENT) throw badValue('An override hint cannot give :computed-hint-replacement.');
    return result;
  }

  private read(keywordList: Value, environment: Environment): TranslatedHint {
    let hint = keywordList instanceof Cons ? this.translated.get(keywordList) : undefined;
    hint ??= readKeywordList(keywordList, this.scope, {
      branch: (branch) => this.read(this.expandCustom(branch, { CLAUSE: () => NIL, ...environment }) ?? NIL, environment),
      backtrack: (form) => this.readBacktrack(form),
    });
    if (keywordList instanceof Cons && !hint.or) this.translated.set(keywordList, hint);
    return hint;
  }

  private readBacktrack(form: Value): HintSettings['backtrack'] {
    const code = readComputedHint(form, ':backtrack hint', this.scope);
    return (goal, process, children) => {
      const environment = {
        ...goalEnvironment(goal),
        PROCESSOR: () => processorName(process),
        'CLAUSE-LIST': () => listOf(children.map(termsToValue)),
      };
      const result = this.run(code, environment);
      return result === NIL ? undefined : this.complete(result, environment)?.hint;
    };
  }

  private customKeyword(key: Value): { readonly generator: UserCode; readonly checker: UserCode } | undefined {
    const entry = this.customCode.has(key) ? undefined : tableEntry(CUSTOM_KEYWORDS, key, this.scope.world);
    if (entry !== undefined) {
      const generator = translateCode(car(entry), 'custom keyword hint', this.scope);
      this.customCode.set(key, { generator, checker: translateCode(car(cdr(entry)), 'checker of a custom keyword', this.scope) });
    }
    return this.customCode.get(key);
  }

  /** Replaces the first custom keyword until none is left. Gives `undefined` if one needs a goal and there is none yet. */
  private expandCustom(written: Value, environment: Environment): Value | undefined {
    let keywordList = written;
    for (let left = MOST_CUSTOM_EXPANSIONS; ; left--) {
      const cell = keywordCells(keywordList).find((other) => this.customKeyword(other.car));
      const custom = cell && this.customKeyword(cell.car);
      if (!cell || !custom) return keywordList;
      refuseErrorKeyword(keywordList);
      if (left === 0) throw badValue(`${keywordText(cell.car)} was still being expanded after ${MOST_CUSTOM_EXPANSIONS} steps.`);
      const current = keywordList;
      const bound = { ...environment, VAL: () => car(cell.cdr), 'KEYWORD-ALIST': () => current };
      within(cell.cdr as Cons, () => runUserCode(custom.checker, bound, this.scope.world, this.scope.effort));
      if (!environment.CLAUSE && custom.generator.variables.some(({ symbol }) => KNOWN_ONLY_IN_PROOF.includes(symbol)))
        return undefined;
      keywordList = within(cell, () => this.run(custom.generator, bound));
    }
  }
}
