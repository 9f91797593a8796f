/**
 * Which code a call runs. As in ACL2, a function has two bodies. The raw one runs `:exec` code and calls other raw bodies,
 * with no checks. The logical one calls executable counterparts, which check the guard and choose between the two.
 */
import { Refusal } from '../logic/errors';
import { FUNCTION, type FunctionFacts } from '../logic/facts';
import { PRIMITIVES } from '../logic/primitives';
import { show } from '../logic/printer';
import { QUOTE } from '../logic/symbols';
import { TRUE } from '../logic/terms';
import { untranslate } from '../logic/untranslate';
import { Cons, isKeyword, list, listOf, NIL, Sym, T, type Value } from '../logic/values';
import { compile, type Compilation } from './compiler';
import { Blocked, currentWorld, setting, type GuardChecking, type Routine } from './machine';
import { NATIVES } from './natives';

const asArgument = (value: Value): Value =>
  value instanceof Cons || (value instanceof Sym && value !== T && value !== NIL && !isKeyword(value))
    ? list(QUOTE, value)
    : value;

const blocked =
  (fn: Sym): Routine =>
  () => {
    throw new Blocked(fn);
  };

const link = (fn: Sym, raw: boolean): Routine => (raw ? rawRoutine(fn) : counterpart(fn));

/** Nothing was proved of `:program` code, so its primitives still object to bad arguments, as Lisp's would. */
const linkUnverified = (fn: Sym, raw: boolean): Routine => link(fn, raw && !PRIMITIVES.has(fn));

/** All the code of one function, each part compiled when first needed. */
class FunctionCode {
  private readonly counterparts: Partial<Record<GuardChecking, Routine>> = {};
  private readonly bodies: Partial<Record<'raw' | 'logical' | 'every-call', Routine>> = {};
  private guard: Routine | undefined;

  constructor(
    readonly name: Sym,
    private readonly facts: FunctionFacts,
  ) {}

  body(kind: keyof FunctionCode['bodies']): Routine {
    return (this.bodies[kind] ??=
      NATIVES.get(this.name) ?? this.compileBody(kind === 'raw', kind === 'every-call' ? undefined : this.name));
  }

  counterpart(checking: GuardChecking): Routine {
    return (this.counterparts[checking] ??= this.makeCounterpart(checking));
  }

  private makeCounterpart(checking: GuardChecking): Routine {
    const { guard, guardsVerified, mode } = this.facts;
    const mayRunRaw =
      mode === 'program' ? checking === 't' || checking === 'nil' : guardsVerified && (checking !== 'none' || guard === TRUE);
    const kind = mayRunRaw ? 'raw' : checking === 'all' ? 'every-call' : 'logical';
    if (guard === TRUE) return this.body(kind);
    if (checking === 't' || checking === 'all')
      return (...args) => (this.guardHolds(args) ? this.body(kind)(...args) : this.violation(args));
    if (!mayRunRaw || mode === 'program' || NATIVES.has(this.name)) return this.body(kind);
    return (...args) => this.body(this.guardHolds(args) ? 'raw' : 'logical')(...args);
  }

  private compileBody(raw: boolean, self: Compilation['self']): Routine {
    const { formals, body, notExecutable, guardsVerified } = this.facts;
    return body && !notExecutable
      ? compile({ formals, body, self, raw, link: guardsVerified ? link : linkUnverified })
      : blocked(this.name);
  }

  private guardHolds(args: readonly Value[]): boolean {
    const { formals, guard, guardsVerified } = this.facts;
    this.guard ??= compile({ formals, body: guard, raw: guardsVerified, link });
    return this.guard(...args) !== NIL;
  }

  private violation(args: readonly Value[]): never {
    const call = show(new Cons(this.name, listOf(args.map(asArgument))));
    const guard = show(untranslate(this.facts.guard, true, currentWorld()));
    throw new Refusal(`The call ${call} violates the guard of ${show(this.name)}, which is ${guard}.`);
  }
}

const compiled = new WeakMap<FunctionFacts, FunctionCode>();

function codeOf(fn: Sym): FunctionCode | undefined {
  const facts = currentWorld().get(FUNCTION, fn);
  if (!facts) return undefined;
  let code = compiled.get(facts);
  if (code?.name !== fn) compiled.set(facts, (code = new FunctionCode(fn, facts)));
  return code;
}

const rawRoutine = (fn: Sym): Routine => NATIVES.get(fn) ?? codeOf(fn)?.body('raw') ?? blocked(fn);

/** The executable counterpart, for the current world and guard checking. */
export const counterpart = (fn: Sym): Routine =>
  codeOf(fn)?.counterpart(setting().guardChecking) ?? NATIVES.get(fn) ?? blocked(fn);
