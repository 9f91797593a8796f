/** The `set-...` events. */
import { Unsupported } from '../logic/errors';
import { FUNCTION } from '../logic/facts';
import { BODY, REWRITE_RULES } from '../logic/rules';
import { conjoin } from '../logic/formulas';
import { areDistinctVariables } from '../logic/term-queries';
import type { Variable } from '../logic/terms';
import { acl2, Cons, elements, keyword, list, NIL, Sym, T, type Value } from '../logic/values';
import type { World } from '../logic/world';
import { dereferenceAlias, runeOf } from '../translate/theories';
import { parseEvent, refuse, show, symbolAt } from './arguments';
import type { EventContext, EventHandler } from './context';
import { DEFAULTS_TABLE } from './defaults';
import { domainOf, parseRulerExtenders } from './functions/termination';
import { putEntry } from './tables';
import { valueAt } from './terms';

/** Checks the argument of a setting, and gives the value to store. */
type Reader = (cell: Cons, world: World, context: EventContext) => Value;

const oneOf =
  (...choices: Value[]): Reader =>
  (cell) =>
    choices.includes(cell.car) ? cell.car : refuse(`This setting is one of ${choices.map(show).join(', ')}.`, cell);

const toggle = oneOf(T, NIL);
const leniency = oneOf(T, NIL, keyword('WARN'));
const isLimit = (value: Value): boolean => value === NIL || (typeof value === 'number' && value >= 0);

const limit: Reader = (cell, world, { effort }) => {
  const value = valueAt(cell, world, effort);
  return isLimit(value) ? value : refuse('A limit is a natural number, or NIL for none.', cell);
};

const twoLimits: Reader = (cell, world, { effort }) => {
  const value = valueAt(cell, world, effort);
  const limits = value instanceof Cons ? elements(value) : [value, value];
  return limits.length === 2 && limits.every(isLimit)
    ? list(...limits)
    : refuse('This setting is a list of two limits: natural numbers or NIL.', cell);
};

const measureFunction: Reader = (cell, world) => {
  const facts = cell.car instanceof Sym ? world.get(FUNCTION, cell.car) : undefined;
  return facts?.formals.length === 1 && facts.mode === 'logic'
    ? cell.car
    : refuse('A measure function is a :LOGIC function of one argument.', cell);
};

const wellFoundedRelation: Reader = (cell, world) => {
  domainOf(cell.car, world, cell);
  return cell.car;
};

const rulerExtenders: Reader = (cell, world, { effort }) => {
  const value = valueAt(cell, world, effort);
  parseRulerExtenders(value, cell);
  return value;
};

const noTrustTag: Reader = (cell) => {
  if (cell.car !== NIL) throw new Unsupported('Trust tags are not supported.');
  return NIL;
};

/** By event: how its argument is read, and its key in `acl2-defaults-table` unless that is the event's name less `set-`. */
const DEFAULTS: Record<string, readonly [Reader, string?]> = {
  'SET-IGNORE-OK': [leniency],
  'SET-IRRELEVANT-FORMALS-OK': [leniency],
  'SET-BOGUS-MUTUAL-RECURSION-OK': [leniency],
  'SET-BOGUS-DEFUN-HINTS-OK': [leniency],
  'SET-BOGUS-MEASURE-OK': [leniency],
  'SET-STATE-OK': [toggle],
  'SET-COMPILE-FNS': [toggle],
  'SET-LET*-ABSTRACTIONP': [toggle],
  'SET-NON-LINEARP': [toggle],
  'SET-NON-LINEAR': [toggle, 'NON-LINEARP'],
  'SET-TAU-AUTO-MODE': [toggle, 'TAU-AUTO-MODEP'],
  'SET-VERIFY-GUARDS-EAGERNESS': [oneOf(0, 1, 2)],
  'SET-MATCH-FREE-DEFAULT': [oneOf(keyword('ALL'), keyword('ONCE'), NIL)],
  'SET-MEASURE-FUNCTION': [measureFunction],
  'SET-WELL-FOUNDED-RELATION': [wellFoundedRelation],
  'SET-RULER-EXTENDERS': [rulerExtenders],
  'SET-BACKCHAIN-LIMIT': [twoLimits],
  'SET-DEFAULT-BACKCHAIN-LIMIT': [twoLimits],
  'SET-CASE-SPLIT-LIMITATIONS': [twoLimits],
  'SET-REWRITE-STACK-LIMIT': [limit],
  'SET-PROVER-STEP-LIMIT': [limit, 'STEP-LIMIT'],
  'SET-ENFORCE-REDUNDANCY': [leniency],
  DEFTTAG: [noTrustTag, 'TTAG'],
};

const defaultSetter =
  (read: Reader, key: string): EventHandler =>
  (event, world, context) =>
    putEntry(DEFAULTS_TABLE, keyword(key), read(parseEvent(event, 1).cells[0], world, context), world, context);

const modeSetter: EventHandler = (event, world, context) => {
  parseEvent(event, 0);
  return putEntry(DEFAULTS_TABLE, keyword('DEFUN-MODE'), keyword((event.car as Sym).name), world, context);
};

/** A setting with a table of its own. It is local unless the event's name ends in `!`. */
const tableSetter =
  (table: string, read: Reader): EventHandler =>
  (event, world, context) => {
    if (context.proofs === 'reload' && !(event.car as Sym).name.endsWith('!')) return world;
    return putEntry(acl2(table), T, read(parseEvent(event, 1).cells[0], world, context), world, context);
  };

const inductionDepth = tableSetter('INDUCTION-DEPTH-LIMIT-TABLE', limit);
const rewriteCache = tableSetter('RW-CACHE-STATE-TABLE', oneOf(T, NIL, keyword('ATOM'), keyword('DISABLED')));

const setBody: EventHandler = (event, world) => {
  const [fnCell, ruleCell] = parseEvent(event, 2).cells;
  const fn = dereferenceAlias(symbolAt(fnCell, 'The function'), world);
  const rule = world
    .get(REWRITE_RULES, fn)
    .find(({ rune }) => rune.ruleClass === 'DEFINITION' && (rune.name === ruleCell.car || rune === runeOf(ruleCell.car, world)));
  if (!rule || rule.kind === 'meta' || !areDistinctVariables(rule.lhs.args))
    refuse(`${show(ruleCell.car)} names no body of ${show(fn)}.`, ruleCell);
  const { rune, hyps, equivalence, lhs, rhs, recursion } = rule;
  const hypothesis = hyps.length > 0 ? conjoin(hyps) : undefined;
  return world.put(BODY, fn, { rune, formals: lhs.args as readonly Variable[], hypothesis, equivalence, term: rhs, recursion });
};

/** These govern ACL2's own printing and compiling, so they change nothing here. */
const WITHOUT_EFFECT =
  'COMP SET-INHIBIT-WARNINGS SET-INHIBIT-WARNINGS! SET-INHIBIT-ER-SOFT SET-INHIBIT-ER-SOFT! SET-MATCH-FREE-ERROR ' +
  'EXTEND-PE-TABLE ADD-LD-KEYWORD-ALIAS!';

export const SETTINGS: Record<string, EventHandler> = {
  ...Object.fromEntries(
    Object.entries(DEFAULTS).map(([name, [read, key]]) => [name, defaultSetter(read, key ?? name.slice('SET-'.length))]),
  ),
  ...Object.fromEntries(WITHOUT_EFFECT.split(' ').map((name): [string, EventHandler] => [name, (_event, world) => world])),
  LOGIC: modeSetter,
  PROGRAM: modeSetter,
  'SET-INDUCTION-DEPTH-LIMIT': inductionDepth,
  'SET-INDUCTION-DEPTH-LIMIT!': inductionDepth,
  'SET-RW-CACHE-STATE': rewriteCache,
  'SET-RW-CACHE-STATE!': rewriteCache,
  'SET-BODY': setBody,
};
