/** What a top-level form does: it is an event, a command to the loop, or an expression to evaluate. */
import type { GuardChecking } from './eval';
import { admitEvent, expandHead, isEvent, type EventContext } from './events';
import { cellsOf, parseEvent, refuse } from './events/arguments';
import type { EvaluationTask } from './events/context';
import { heads } from './events/gaps';
import { nameOf } from './events/lisp';
import { LOOP_SETTINGS, packageNamedBy } from './events/scopes/books';
import { runnable, valueAt } from './events/terms';
import { Unsupported } from './logic/errors';
import { quotedPart } from './logic/printer';
import { QUOTE } from './logic/symbols';
import { acl2, car, cdr, Cons, elements, isKeyword, keyword, list, listOf, NIL, Sym, T, type Value } from './logic/values';
import { QUERIES } from './queries';
import type { Command, State } from './state';
import { prettyPrint, show } from './translate/printer';

/** `:pe foo` is `(pe 'foo)`. */
export function withoutKeywordSyntax(form: Value): Value {
  const head = car(form);
  if (!(head instanceof Sym) || !isKeyword(head)) return form;
  const isSetting = isEvent(list(acl2(head.name)));
  return new Cons(acl2(head.name), isSetting ? cdr(form) : listOf(elements(cdr(form)).map((argument) => list(QUOTE, argument))));
}

const argumentOf = (form: Cons): Value => {
  const { car: argument } = parseEvent(form, 1).cells[0];
  return quotedPart(argument) ?? argument;
};

const GUARD_CHECKING = new Map<Value, GuardChecking>([
  [T, 't'],
  [keyword('NOWARN'), 't'],
  [NIL, 'nil'],
  [keyword('ALL'), 'all'],
  [keyword('NONE'), 'none'],
]);

function commandsOf({ lastCommand }: State): Command[] {
  const commands: Command[] = [];
  for (let command = lastCommand; command; command = command.previous) commands.push(command);
  return commands.reverse();
}

/** `descriptor` is a name, `:x` for the last command, or a command's number. */
function undo(descriptor: Value, inclusive: boolean, state: State): State {
  const commands = commandsOf(state);
  if (descriptor instanceof Cons) throw new Unsupported('Commands are named here only by a name, a number or :X.');
  const isLast = ['X', 'MAX', 'HERE'].some((name) => descriptor === keyword(name));
  const named = commands.findIndex(({ names }) => names.includes(descriptor as Sym));
  const index = isLast ? commands.length - 1 : typeof descriptor === 'number' ? descriptor - 1 : named;
  const first = commands[inclusive ? index : index + 1];
  if (!first || (index < 0 && descriptor !== 0)) refuse(`There is nothing to undo at ${show(descriptor)}.`);
  return { ...state, world: first.worldBefore, lastCommand: first.previous };
}

const undoing =
  (inclusive: boolean): LoopCommand =>
  (form, state) =>
    undo(argumentOf(form), inclusive, state);

type LoopCommand = (form: Cons, state: State) => State;

const LOOP_COMMANDS = new Map<string | undefined, LoopCommand>([
  ['IN-PACKAGE', (form, state) => ({ ...state, packageName: packageNamedBy(form, state.world) })],
  [
    'SET-GUARD-CHECKING',
    (form, state) => ({
      ...state,
      guardChecking: GUARD_CHECKING.get(argumentOf(form)) ?? refuse('Guard checking is T, NIL, :NOWARN, :ALL or :NONE.'),
    }),
  ],
  [
    'Q',
    () => {
      throw new Unsupported("This leaves ACL2's loop for the host Lisp.");
    },
  ],
  ['U', (_form, state) => undo(keyword('X'), true, state)],
  ['UBT', undoing(true)],
  ['UBT!', undoing(true)],
  ['UBU', undoing(false)],
  ['UBU!', undoing(false)],
]);

export const SUPPORTED_COMMANDS: readonly string[] = [...(LOOP_COMMANDS.keys() as Iterable<string>), ...QUERIES.keys()].filter(
  (name) => name !== 'Q',
);

function evaluation(form: Value, state: State, { effort }: EventContext): EvaluationTask['run'] {
  const code = runnable(form, state.guardChecking, state.world, effort);
  return (world, allowance, output) => {
    const result = code.run(world, allowance, output);
    const print = (value: Value): string => prettyPrint(value, state.packageName, world);
    if (code.isErrorTriple) {
      if (car(result) !== NIL) refuse('This form signalled an error.');
      return car(cdr(result)) === keyword('INVISIBLE') ? undefined : print(car(cdr(result)));
    }
    if (!code.outputs.some(Boolean)) return print(result);
    return code.outputs.length === 1
      ? '<state>'
      : `(${elements(result)
          .map((value, i) => (code.outputs[i] ? '<state>' : print(value)))
          .join(' ')})`;
  };
}

const SEQUENCES = heads('ER-PROGN');

export function runCommand(form: Value, state: State, context: EventContext): State {
  const head = car(form);
  const name = head instanceof Sym && head === acl2(head.name) ? nameOf(head) : undefined;
  const command = LOOP_COMMANDS.get(name);
  if (command) return command(form as Cons, state);
  if (LOOP_SETTINGS.has(head)) return state;
  const { world } = state;
  if (name === 'ASSIGN' && car(cdr(form)) === acl2('EVISCERATE-HIDE-TERMS')) {
    return { ...state, elidesHidden: valueAt(parseEvent(form as Cons, 2).cells[1], world, context.effort) !== NIL };
  }
  const isSequence =
    SEQUENCES.has(head) && cellsOf(cdr(form)).every((cell) => isEvent(expandHead(cell.car, world, context.effort)));
  const query = QUERIES.get(name ?? '');
  if (!query && (isSequence || isEvent(expandHead(form, world, context.effort)))) {
    const next = admitEvent(isSequence ? new Cons(acl2('PROGN'), cdr(form)) : form, world, context);
    const lastCommand = { form, names: context.introduced, worldBefore: world, previous: state.lastCommand };
    return next === world ? state : { ...state, world: next, lastCommand };
  }
  const run: EvaluationTask['run'] = query
    ? (_world, effort) => query(argumentOf(form as Cons), state, effort)
    : evaluation(form, state, context);
  context.ledger.tasks.push({ kind: 'evaluation', forms: form instanceof Cons ? [form] : [], world, run });
  return state;
}
