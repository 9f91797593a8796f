/** The record that a walk over a form keeps: each symbol with the part that it plays. */
import type { Span } from '../../../../shared/src/results';
import { children, isKeyword } from '../../syntax/form-queries';
import type { Form, SymbolForm } from '../../syntax/forms';
import type { Written } from './definitions';

/**
 * `call`: at the head of a list. `lemma`, `rune`, `name`: a logical name in a lemma instance, in a theory, or elsewhere.
 * `import`: in a `defpkg`. `data`: quoted. `unclear`: where a macro that we do not know may do anything with it.
 */
export type Role = 'call' | 'lemma' | 'rune' | 'name' | 'import' | 'variable' | 'data' | 'unclear';

export interface Variable {
  readonly name: string;
  /** `key`: a formal that callers name by keyword. `borrowed`: a formal of some other event, as in a lone `defret`. */
  readonly kind: 'formal' | 'key' | 'local' | 'free' | 'borrowed';
  /** Where it is bound, or first met. */
  readonly declaration: Span;
  readonly scope: Span;
  /** The function or theorem that it belongs to, whose instances name it. */
  readonly owner?: SymbolForm;
}

export interface Bindings {
  readonly variable: Variable;
  readonly packageName: string;
  readonly outer?: Bindings;
}

/** One element of a `:use` hint. */
export interface LemmaUse extends Span {
  readonly isInstance: boolean;
}

/** Its span is that of the whole symbol; for the variables of `b*`, of the `x` in `?x` or `x.field`. */
export interface Occurrence extends Written, Span {
  readonly role: Role;
  readonly variable?: Variable;
  readonly inTemplate?: boolean;
  /** On a lemma: the variables that this instance of it binds. On the function of a `verify-guards`: those in its hints. */
  readonly substituted?: readonly (Written & Span)[];
  readonly used?: LemmaUse;
  /** On the function of a `verify-guards` or `verify-termination`: whether the hints there have a `:use`. */
  readonly hasLemmaHints?: boolean;
  /** On an import: the package that takes it. */
  readonly importer?: string;
  /** The variables that are bound at this place. */
  readonly bindings?: Bindings;
}

export interface Context {
  readonly found: Occurrence[];
  readonly packageName: string;
  readonly bindings?: Bindings;
  /** Present where variables need no binding, as in a theorem. */
  readonly free?: Pick<Variable, 'kind' | 'scope' | 'owner'> & { readonly seen: Map<string, Variable> };
  /** Inside a backquote: the context to which a comma returns. */
  readonly unquoted?: Context;
}

export const isPlainSymbol = (form: Form | undefined): form is SymbolForm =>
  form?.kind === 'symbol' && !isKeyword(form) && form.name !== 'T' && form.name !== 'NIL';

export function note(form: Form | undefined, role: Role, context: Context, more?: Partial<Occurrence>): void {
  if (!isPlainSymbol(form)) return;
  const { name, start, end, packageName = context.packageName } = form;
  context.found.push({
    name,
    packageName,
    start,
    end,
    role,
    inTemplate: !!context.unquoted,
    bindings: context.bindings,
    ...more,
  });
}

/** Adds to what was noted of the symbol. */
export function amend(form: Form | undefined, { found }: Context, more: (noted: Occurrence) => Partial<Occurrence>): void {
  const index = found.findLastIndex(({ start }) => start === form?.start);
  if (index >= 0) found[index] = { ...found[index], ...more(found[index]) };
}

/** Gives every symbol in `form` the same role. */
export function noteAll(form: Form, role: Role, context: Context, more?: Partial<Occurrence>): void {
  const inner = form.kind === 'prefixed' && form.packageName ? { ...context, packageName: form.packageName } : context;
  note(form, role, context, more);
  for (const child of children(form)) noteAll(child, role, inner, more);
}

/** The context with `form` bound, if it is a variable. */
export function bind(form: Form | undefined, facts: Omit<Variable, 'name' | 'declaration'>, context: Context): Context {
  if (!isPlainSymbol(form) || form.name.startsWith('&')) return context;
  const variable = { ...facts, name: form.name, declaration: form };
  note(form, 'variable', context, { variable });
  return { ...context, bindings: { variable, packageName: form.packageName ?? context.packageName, outer: context.bindings } };
}

export function boundVariable(name: string, symbol: SymbolForm, { bindings, packageName }: Context): Variable | undefined {
  for (let at = bindings; at; at = at.outer) {
    if (at.variable.name === name && at.packageName === (symbol.packageName ?? packageName)) return at.variable;
  }
  return undefined;
}

function freeVariable(symbol: SymbolForm, { free, packageName }: Context): Variable | undefined {
  if (!free) return undefined;
  const { seen, ...facts } = free;
  const key = `${symbol.packageName ?? packageName}::${symbol.name}`;
  if (!seen.has(key)) seen.set(key, { ...facts, name: symbol.name, declaration: symbol });
  return seen.get(key);
}

/** A symbol that stands as a term. */
export function noteValue(symbol: SymbolForm, context: Context): void {
  if (!isPlainSymbol(symbol)) return;
  const { name, end } = symbol;
  if (/^\*.+\*$/.test(name)) return note(symbol, 'name', context);
  const bound = boundVariable(name, symbol, context);
  const dot = bound ? -1 : name.indexOf('.');
  const record = dot > 0 && boundVariable(name.slice(0, dot), symbol, context);
  if (record)
    return note({ ...symbol, name: record.name, end: end - (name.length - dot) }, 'variable', context, { variable: record });
  const variable = bound ?? freeVariable(symbol, context);
  note(symbol, variable ? 'variable' : 'unclear', context, { variable });
}
