/**
 * Tells names from variables in events. Macros are never expanded: the common ones are known by their shape, and in the
 * rest the head of a list is taken as a call and any other symbol is marked `unclear`. Terms and hints are in term-walk.ts.
 */
import { innerEvents, separatorIndex } from '../../syntax/event-heads';
import { headName, isKeyword, isTooDeepToWalk, symbolName } from '../../syntax/form-queries';
import type { Form, ListForm } from '../../syntax/forms';
import { type Definer, definerOf, itemsOf, leadingSymbol, positionalItems } from './definitions';
import { walkOption, walkOptions, walkTerm } from './term-walk';
import { bind, type Context, isPlainSymbol, note, noteAll, type Occurrence, type Variable } from './walker';

/** Events whose every symbol, quoted or not, is a logical name. */
const ABOUT_NAMES = /^((UN)?MEMOIZE|ADD-(MACRO-(ALIAS|FN)|BINOP)|DEF(ATTACH|EQUIV|REFINEMENT|WARRANT|BADGE|FIXEQUIV)|MAKE-FLAG)$/;
const ABOUT_THEORIES = /^(DEF-RULESET!?|ADD-TO-RULESET!?|DEFTHEORY.*|IN-THEORY)$/;

/** In no particular order. */
export function occurrencesIn(form: Form, packageName: string): Occurrence[] {
  const found: Occurrence[] = [];
  if (!isTooDeepToWalk(form)) walkEvent(form, { found, packageName });
  return found;
}

/** `around` binds variables only after the `///` of a `define`, where `defret` may use them. */
function walkEvent(form: Form, around: Context): void {
  if (form.kind === 'prefixed' && form.packageName) return walkEvent(form.form, { ...around, packageName: form.packageName });
  const context = { ...around, bindings: undefined, free: undefined };
  if (form.kind !== 'list' || form.items[0]?.kind !== 'symbol') return walkTerm(form, context);
  const head = form.items[0].name;
  const definer = definerOf(head);
  const inner = [...innerEvents(form), ...form.items.filter((item) => definerOf(headName(item))?.kind)];
  if (/^VERIFY-(GUARDS\+?|TERMINATION)$/.test(head)) return walkVerification(form, context);
  const named = ABOUT_NAMES.test(head) || isKeyword(form.items[0]);
  if (!definer && inner.length === 0 && !named && !ABOUT_THEORIES.test(head) && head !== 'MORE-RETURNS')
    return walkTerm(form, context);
  note(form.items[0], 'call', context);
  const end = separatorIndex(form);
  const own = { ...form, items: form.items.slice(0, end) };
  const inside = walkArguments(own, head, definer, around, named, inner);
  for (const item of form.items.slice(end + 1)) walkEvent(item, inside);
}

/** Gives the context of the events after `///`. */
function walkArguments(
  event: ListForm,
  head: string,
  definer: Definer | undefined,
  around: Context,
  named: boolean,
  inner: Form[],
): Context {
  const context = { ...around, bindings: undefined, free: undefined };
  const [, name] = event.items;
  const from = definer?.kind && name?.kind === 'symbol' && !isKeyword(name) ? 2 : 1;
  if (from === 2) note(name, 'name', context);
  const owner = from === 2 ? leadingSymbol(name) : undefined;
  const open = (kind: Variable['kind']): Context['free'] => ({ kind, scope: event, owner, seen: new Map() });
  const each = (walk: (item: Form) => void, inside: Context = context): Context => {
    walkOptions(event.items.slice(from), inside, walk, walkEvent);
    return around;
  };
  switch (head === 'MORE-RETURNS' ? 'defret' : definer?.layout) {
    case 'defun':
    case 'define':
    case 'macro':
      return walkFunction(event, definer!, context);
    case 'theorem':
    case 'defret': {
      const inside = definer?.layout === 'theorem' ? { ...context, free: open('free') } : { ...around, free: open('borrowed') };
      return each((item) => (definer ? walkTerm(item, inside) : walkSpecifier(item, inside)), inside);
    }
    case 'type':
      if (/^DEFA?LIST$/.test(head) && positionalItems(event, 2).length > 0) return walkFunction(event, definer!, context);
      return each((item) => walkFields(item, context));
  }
  if (head === 'DEFPKG') return each((item) => walkImports(item, name, context));
  if (ABOUT_THEORIES.test(head)) return each((item) => walkOption('IN-THEORY', item, context));
  if (named) return each((item) => noteAll(item, 'name', context));
  return each((item) => {
    if (head.endsWith('ENCAPSULATE') && item === name)
      return itemsOf(item).forEach((signature) => walkSignature(signature, context));
    if (item.kind === 'symbol') return note(item, 'name', context);
    if (inner.length > 0 || definerOf(headName(item))) return walkEvent(item, around);
    return walkTerm(item, context);
  });
}

/** Its hints and declarations speak of the formals of the function that it names. */
function walkVerification(event: ListForm, context: Context): void {
  const [head, name, ...rest] = event.items;
  const first = context.found.length;
  walkOptions(rest, { ...context, free: { kind: 'borrowed', scope: event, seen: new Map() } });
  const inside = context.found.slice(first);
  const borrowed = inside.filter(({ variable }) => variable?.kind === 'borrowed');
  const substituted = borrowed.map(({ name, packageName, start, end }) => ({ name, packageName, start, end }));
  note(head, 'call', context);
  if (name) noteAll(name, 'name', context, { substituted, hasLemmaHints: inside.some(({ used }) => used) });
}

function walkImports(term: Form, name: Form, context: Context): void {
  noteAll(term, 'import', context, { importer: name.kind === 'string' ? name.value : undefined });
}

function walkSignature(signature: Form, context: Context): void {
  note(leadingSymbol(itemsOf(signature)[0]), 'name', context);
}

/** The fields of a product, or the members of a sum. */
function walkFields(form: Form, context: Context): void {
  if (form.kind !== 'list') return note(form, 'name', context);
  const [first] = form.items;
  if (isKeyword(first)) return walkOptions(form.items.slice(1), context, (item) => walkFields(item, context));
  for (const field of form.items) walkSpecifier(field, context, false);
}

/** `(variable type "text" :option value)`, as in the formals and results of `define`. */
function walkSpecifier(form: Form, context: Context, withVariable = true): void {
  const [variable, ...rest] = itemsOf(form);
  if (variable && withVariable) walkTerm(variable, context);
  walkOptions(rest, context, (item) => (item.kind === 'symbol' ? note(item, 'name', context) : walkTerm(item, context)));
}

function walkFunction(event: ListForm, { layout }: Definer, around: Context): Context {
  // The variables that `defchoose` binds come before its formals.
  const lists = positionalItems(event, 2).slice(0, headName(event) === 'DEFCHOOSE' ? 2 : 1);
  const formals = lists.flatMap((list) => (list.kind === 'list' ? list.items : [list]));
  const owner = leadingSymbol(event.items[1]);
  let context = around;
  let kind: Variable['kind'] = 'formal';
  for (const formal of formals) {
    if (symbolName(formal) === '&KEY') kind = 'key';
    context = bind(leadingSymbol(formal), { kind, scope: event, owner }, context);
  }
  for (const formal of formals) {
    if (layout === 'define') walkSpecifier(formal, context, false);
    else context = bind(itemsOf(formal)[2], { kind: 'local', scope: event }, context);
  }
  const returnsAt = event.items.findIndex((item) => isKeyword(item) && item.name === 'RETURNS');
  const returns = layout === 'define' && returnsAt > 0 ? event.items[returnsAt + 1] : undefined;
  const rest = event.items
    .slice(2)
    .filter((item, index) => !lists.includes(item) && item !== returns && (!returns || index + 2 !== returnsAt));
  walkOptions(rest, context, (item) => walkTerm(item, context), walkEvent);
  return returns ? walkReturns(returns, event, context) : context;
}

function walkReturns(returns: Form, scope: ListForm, formals: Context): Context {
  const specifiers = headName(returns) === 'MV' ? itemsOf(returns).slice(1) : [returns];
  const names = specifiers.map(leadingSymbol).filter(isPlainSymbol);
  const context = names.reduce((inner, name) => bind(name, { kind: 'local', scope }, inner), formals);
  for (const specifier of specifiers) walkSpecifier(specifier, context, false);
  return context;
}
