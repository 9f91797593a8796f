/** What a form is translated within. */
import type { Culprit } from '../logic/errors';
import { STATE } from '../logic/symbols';
import type { Lambda, Term, Variable } from '../logic/terms';
import type { Sym, Value } from '../logic/values';
import type { Shape } from './shapes';

/** A function that the world does not have: one under definition, or bound by `flet`. */
export interface LocalFunction {
  readonly formals: readonly Variable[];
  readonly shape: Shape;
  /** What a call of an `flet` function applies. */
  readonly lambda?: Lambda;
  readonly ignored?: readonly Variable[];
}

export interface Scope {
  /** `undefined` allows every variable. */
  readonly variables: readonly Variable[] | undefined;
  /** Whether `state` is ACL2's state. Where no formal brings that in, it is a variable like any other. */
  readonly hasState: boolean;
  readonly functions: ReadonlyMap<Sym, LocalFunction>;
}

/** What the special forms need of the translator. No `shape` means that the form is only reasoned about, never run. */
export interface Translating {
  translate(value: Value, place: Culprit | undefined, scope: Scope, shape: Shape | undefined): Term;
  isIgnoreOk(): boolean;
}

export const withVariables = (scope: Scope, bound: readonly Variable[]): Scope =>
  scope.variables ? { ...scope, variables: [...bound, ...scope.variables] } : scope;

export const makeScope = (variables: Scope['variables'], functions: Scope['functions']): Scope => ({
  variables,
  hasState: variables?.some(({ symbol }) => symbol === STATE) ?? true,
  functions,
});

/** What the form contributes to a list of outputs. */
export const outputOf = (form: Value, { hasState }: Scope): Sym | undefined => (hasState && form === STATE ? STATE : undefined);
