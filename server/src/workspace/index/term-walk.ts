/** Tells names from variables in terms, hints and keyword options. */
import { HINT_KEYWORDS } from '../../../../shared/src/hint-keywords';
import { children, headName, isKeyword, keywordName, quotedForm, symbolName } from '../../syntax/form-queries';
import type { Form, ListForm, PrefixedForm } from '../../syntax/forms';
import { definerOf, itemsOf, leadingSymbol } from './definitions';
import { amend, bind, type Context, isPlainSymbol, note, noteAll, noteValue, type Role } from './walker';

type Walk = (form: Form, context: Context) => void;

const walkAll = (forms: readonly Form[], context: Context): void => forms.forEach((form) => walkTerm(form, context));

const bindAll = (forms: readonly (Form | undefined)[], scope: Form, context: Context): Context =>
  forms.reduce((inner, form) => bindPart(form, scope, inner), context);

/** A comma may stand where a template would have a variable. */
function bindPart(form: Form | undefined, scope: Form, context: Context): Context {
  if (form?.kind === 'prefixed') walkTerm(form, context);
  return bind(form, { kind: 'local', scope }, context);
}

export function walkTerm(form: Form, context: Context): void {
  if (form.kind === 'symbol') return noteValue(form, context);
  if (form.kind === 'prefixed') return walkPrefixed(form, context);
  if (form.kind !== 'list') return;
  const [first, ...parts] = children(form);
  const head = symbolName(first);
  if (head === undefined) return isHintSettings(form) ? walkOptions(form.items, context) : walkAll(children(form), context);
  note(first, 'call', context);
  const special = SPECIAL_FORMS.get(head);
  if (special && parts.length > 0) return special(parts, form, context);
  if (THEORY_FUNCTION.test(head)) return parts.forEach((part) => walkNames(part, 'rune', context));
  if (!definerOf(head)?.kind || !context.unquoted)
    return walkOptions(parts, context, undefined, undefined, /HINTS$|^RULE-CLASSES$/);
  walkNames(parts[0] ?? first, 'name', context);
  walkOptions(parts.slice(1), context);
}

const THEORY_FUNCTION =
  /^((EN|DIS)ABLE\*?|E\/D\*{0,2}|THEORY|(CURRENT|UNIVERSAL|FUNCTION)-THEORY|(GET-)?RULESET|INCOMPATIBLE!?|ACTIVE-RUNEP)$/;

const isHintSettings = (form: Form): boolean => HINT_KEYWORDS.has(`:${keywordName(itemsOf(form)[0])?.toLowerCase()}`);

function walkPrefixed({ prefix, form, packageName }: PrefixedForm, context: Context): void {
  if (packageName) return walkTerm(form, { ...context, packageName });
  const quoted = { ...context, unquoted: context };
  if (prefix === 'backquote')
    return walkTerm(form, isHintSettings(form) ? quoted : { ...quoted, bindings: undefined, free: undefined });
  if (prefix === 'comma' || prefix === 'comma-at') return walkTerm(form, context.unquoted ?? context);
  if (prefix === 'read-constant' || prefix === 'function') return walkNames(form, 'name', context);
  return isHintSettings(form) ? walkTerm(form, context) : walkNames(form, 'data', context);
}

/** Every symbol has the one role, but for those under a comma. */
function walkNames(form: Form, role: Role, context: Context): void {
  if (form.kind === 'prefixed' && form.prefix !== 'quote' && form.prefix !== 'backquote' && !form.packageName)
    return walkTerm(form, context);
  const inner = form.kind === 'prefixed' && form.packageName ? { ...context, packageName: form.packageName } : context;
  note(form, role, context);
  for (const child of children(form)) walkNames(child, role, inner);
}

type SpecialForm = (parts: Form[], form: ListForm, context: Context) => void;

function walkLet([bindings, ...body]: Form[], form: ListForm, context: Context): void {
  if (bindings.kind === 'prefixed') walkTerm(bindings, context);
  let inner = context;
  for (const binding of itemsOf(bindings)) {
    const [variable = binding, ...values] = itemsOf(binding);
    walkAll(values, headName(form) === 'LET' ? context : inner);
    inner = bindPart(variable, form, inner);
  }
  walkAll(body, inner);
}

/** Binders of `b*` whose arguments are terms, and those that bind every argument. */
const CONDITION_BINDER = /^(WHEN|IF|UNLESS|RUN-(WHEN|IF|UNLESS)|UNLESS-.*)$/;
const TUPLE_BINDER = /^(MV|CONS|LIST\*?|ER|ERP|NTHS\*?|ASSOCS|CMP|OKF?)$/;

function bindPattern(pattern: Form, scope: Form, context: Context): Context {
  if (pattern.kind === 'symbol') {
    const mark = /^\?!?(?=.)/.exec(pattern.name)?.[0].length ?? 0;
    return pattern.name === '-'
      ? context
      : bindPart({ ...pattern, name: pattern.name.slice(mark), start: pattern.start + mark }, scope, context);
  }
  if (pattern.kind === 'prefixed' && pattern.prefix === 'backquote') return bindTemplate(pattern.form, scope, context);
  const [binder, ...parts] = itemsOf(pattern);
  const head = symbolName(binder) ?? '';
  if (CONDITION_BINDER.test(head) || pattern.kind !== 'list') {
    walkAll(pattern.kind === 'list' ? parts : [pattern], context);
    return context;
  }
  note(binder, 'call', context);
  const bound = TUPLE_BINDER.test(head) ? parts : head === 'THE' ? parts.slice(1) : parts.slice(0, 1);
  if (head !== 'THE') walkAll(parts.slice(bound.length), context);
  return bound.reduce((inner, part) => bindPattern(part, scope, inner), context);
}

function bindTemplate(form: Form, scope: Form, context: Context): Context {
  if (form.kind === 'prefixed' && form.prefix === 'comma') return bindPattern(form.form, scope, context);
  note(form, 'data', context);
  return children(form).reduce((inner, part) => bindTemplate(part, scope, inner), context);
}

function walkSequentialBinders([bindings, ...body]: Form[], form: ListForm, context: Context): void {
  if (bindings.kind === 'prefixed') walkTerm(bindings, context);
  let inner = context;
  for (const binding of itemsOf(bindings)) {
    const [pattern = binding, ...values] = itemsOf(binding);
    const record = itemsOf(pattern);
    // `((point p))` takes apart a variable that is bound already.
    if (values.length === 0 && record.length === 2) walkTerm(pattern, inner);
    else if (headName(pattern) === 'FUN') walkAll(values, bindAll(itemsOf(record[1]).slice(1), binding, inner));
    else {
      walkAll(values, inner);
      inner = bindPattern(pattern, form, inner);
    }
  }
  walkAll(body, inner);
}

/** In a pattern of `case-match`, a repeated variable and `!x` are tests of what is bound already. */
function bindMatch(pattern: Form, clause: Form, context: Context): Context {
  if (pattern.kind === 'symbol') {
    const { name, start } = pattern;
    let repeated = false;
    for (let at = context.bindings; at?.variable.scope === clause; at = at.outer) repeated ||= at.variable.name === name;
    if (!repeated && !/^[!*]/.test(name)) return bindPart(pattern, clause, context);
    noteValue(name.startsWith('!') ? { ...pattern, name: name.slice(1), start: start + 1 } : pattern, context);
    return context;
  }
  if (!quotedForm(pattern)) return children(pattern).reduce((inner, part) => bindMatch(part, clause, inner), context);
  walkTerm(pattern, context);
  return context;
}

function walkClauses(clauses: readonly Form[], context: Context, enter: (first: Form, clause: Form) => Context): void {
  for (const clause of clauses) {
    const [first, ...body] = itemsOf(clause);
    if (first) walkAll(body, enter(first, clause));
    else walkTerm(clause, context);
  }
}

function walkDeclaration(declaration: Form, context: Context): void {
  const [head, ...parts] = itemsOf(declaration);
  if (!head) return walkTerm(declaration, context);
  if (symbolName(head) === 'XARGS') return walkOptions(parts, context);
  if (symbolName(head) !== 'TYPE') return walkAll(parts, context);
  if (headName(parts[0]) === 'SATISFIES') note(itemsOf(parts[0])[1], 'name', context);
  walkAll(parts.slice(1), context);
}

function walkLoop(parts: Form[], form: ListForm, context: Context): void {
  const variables = parts.filter((_, index) => /^(FOR|AS|WITH)$/.test(symbolName(parts[index - 1]) ?? ''));
  const words = /^(FOR|AS|WITH|IN|ON|FROM|TO|BY|=|OF-TYPE|UNTIL|WHEN|SUM|COLLECT|ALWAYS|THEREIS|APPEND|DO|FINALLY)$/;
  const inner = bindAll(variables, form, context);
  parts.forEach((part, index) => {
    const range = /^(IN|ON|FROM|TO|BY)$/.test(symbolName(parts[index - 1]) ?? '');
    if (!variables.includes(part) && !words.test(symbolName(part) ?? '')) walkTerm(part, range ? context : inner);
  });
}

const abstraction: SpecialForm = ([variables, ...body], form, context) =>
  walkAll(body, bindAll(variables.kind === 'list' ? variables.items : [variables], form, context));

const SPECIAL_FORMS: ReadonlyMap<string, SpecialForm> = new Map(
  Object.entries({
    'LET LET* ER-LET*': walkLet,
    'B*': walkSequentialBinders,
    'LAMBDA LAMBDA$ FORALL EXISTS': abstraction,
    LOOP$: walkLoop,
    'MV-LET MV?-LET': ([variables, ...rest], form, context) => {
      walkAll(rest.slice(0, 1), context);
      abstraction([variables, ...rest.slice(1)], form, context);
    },
    FLET: ([functions, ...body], _form, context) => {
      for (const local of itemsOf(functions))
        if (itemsOf(local).length > 1) abstraction(itemsOf(local).slice(1), local as ListForm, context);
      walkAll(body, context);
    },
    'STOBJ-LET': (parts, _form, context) =>
      parts.forEach((part, index) => walkAll(index === 1 ? itemsOf(part) : [part], context)),
    ER: (parts, _form, context) => walkAll(parts.slice(1), context),
    QUOTE: ([object], _form, context) => walkNames(object, 'data', context),
    THE: (parts, _form, context) => walkAll(parts.slice(1), context),
    DECLARE: (parts, _form, context) => parts.forEach((part) => walkDeclaration(part, context)),
    COND: (clauses, _form, context) => walkClauses(clauses, context, (test) => (walkTerm(test, context), context)),
    CASE: ([key, ...clauses], _form, context) => {
      walkTerm(key, context);
      walkClauses(clauses, context, (labels) => (walkNames(labels, 'data', context), context));
    },
    'CASE-MATCH': ([key, ...clauses], _form, context) => {
      walkTerm(key, context);
      walkClauses(clauses, context, (pattern, clause) => bindMatch(pattern, clause, context));
    },
  } satisfies Record<string, SpecialForm>).flatMap(([heads, walk]) => heads.split(' ').map((head) => [head, walk] as const)),
);

/** Items with keyword options among them. `only` limits the keywords that are taken for options. */
export function walkOptions(
  items: readonly Form[],
  context: Context,
  other?: (item: Form) => void,
  event?: Walk,
  only?: RegExp,
): void {
  for (let index = 0; index < items.length; index++) {
    const keyword = keywordName(items[index]);
    if (keyword === undefined || index + 1 === items.length || only?.test(keyword) === false) {
      if (other) other(items[index]);
      else walkTerm(items[index], context);
    } else if (event && /^PREP(WORK|-LEMMAS|-BOOKS)$/.test(keyword))
      itemsOf(items[++index]).forEach((item) => event(item, context));
    else walkOption(keyword, items[++index], context);
  }
}

const NAMING_OPTION =
  /^(HANDS-OFF|PARENTS|TRIGGER-FNS|WELL-FOUNDED-RELATION|CLIQUE|PRED|FIX|EQUIV|COUNT|KIND|(ELT|KEY|VAL)-TYPE|FN|(THM-|SKOLEM-)?NAME|FLAG)$/;

export function walkOption(keyword: string, value: Form, context: Context): void {
  if (value.kind === 'prefixed' && value.packageName)
    return walkOption(keyword, value.form, { ...context, packageName: value.packageName });
  if (/^(IN-THEORY|ENABLE|DISABLE|E\/D)$/.test(keyword)) return walkTheory(value, keyword === 'IN-THEORY', context);
  if (NAMING_OPTION.test(keyword)) return walkNames(value, 'name', context);
  if (value.kind === 'prefixed') return keyword === 'DO-NOT' ? undefined : walkTerm(value, context);
  if (keyword === 'USE') return walkUses(value, context);
  if (keyword === 'BY') return walkLemmas(value, context);
  if (keyword.endsWith('HINTS')) return itemsOf(value).forEach((hint) => walkHint(hint, context));
  if (keyword === 'EXPAND') return walkExpansions(value, context);
  if (keyword === 'RESTRICT') return itemsOf(value).forEach((entry) => walkRestriction(entry, context));
  if (/^(CASES|TRIGGER-TERMS|STOBJS)$/.test(keyword) && value.kind === 'list') return walkAll(value.items, context);
  if (keyword === 'RULE-CLASSES') return itemsOf(value).forEach((item) => walkOptions(itemsOf(item).slice(1), context));
  if (keyword === 'INSTRUCTIONS') return noteAll(value, 'unclear', context);
  walkTerm(value, context);
}

function walkTheory(form: Form, evaluated: boolean, context: Context): void {
  const head = headName(form);
  if (!evaluated || head === undefined || THEORY_FUNCTION.test(head)) {
    if (evaluated && head !== undefined) return walkTerm(form, context);
    return walkNames(form, 'rune', context);
  }
  note(itemsOf(form)[0], 'call', context);
  itemsOf(form)
    .slice(1)
    .forEach((part) => walkTheory(part, true, context));
}

/** The variables of a computed hint are its own. */
function walkHint(hint: Form, context: Context): void {
  if (hint.kind === 'symbol') note(hint, 'name', context);
  else if (itemsOf(hint)[0]?.kind === 'string') walkOptions(itemsOf(hint).slice(1), context);
  else walkTerm(hint, context);
}

function walkExpansions(form: Form, context: Context): void {
  const [first, second, ...rest] = itemsOf(form);
  if (keywordName(first) === 'FREE') rest.forEach((part) => walkExpansions(part, bindAll(itemsOf(second), form, context)));
  else if (keywordName(first) === 'WITH' && second) {
    walkNames(second, 'rune', context);
    rest.forEach((part) => walkExpansions(part, context));
  } else if (form.kind !== 'list' || leadingSymbol(form)) walkTerm(form, context);
  else form.items.forEach((item) => walkExpansions(item, context));
}

/** The lemma that an instance, or a rune, comes down to. */
function lemmaOf(form: Form | undefined): Form | undefined {
  return form?.kind === 'list' && isKeyword(form.items[0]) ? lemmaOf(form.items[1]) : form;
}

/** Notes the lemma's variables that `pairs` bind; the values are terms of the theorem at hand. */
function walkSubstitution(lemma: Form | undefined, pairs: readonly Form[], context: Context): void {
  const substituted = pairs.map(leadingSymbol).filter(isPlainSymbol);
  const written = substituted.map(({ name, start, end, packageName = context.packageName }) => ({
    name,
    packageName,
    start,
    end,
  }));
  amend(lemma, context, (noted) => ({ substituted: [...(noted.substituted ?? []), ...written] }));
  for (const pair of pairs) walkAll(pair.kind === 'list' ? pair.items.slice(1) : [pair], context);
}

function walkRestriction(entry: Form, context: Context): void {
  const [rule, ...substitutions] = itemsOf(entry);
  if (!rule) return;
  walkNames(rule, 'rune', context);
  walkSubstitution(lemmaOf(rule), substitutions.flatMap(itemsOf), context);
}

function walkUses(form: Form, context: Context): void {
  const kind = keywordName(itemsOf(form)[0]);
  if (form.kind === 'list' && kind === undefined) return form.items.forEach((item) => walkUses(item, context));
  walkLemmas(form, context);
  if (kind !== 'THEOREM')
    amend(lemmaOf(form), context, () => ({ used: { start: form.start, end: form.end, isInstance: kind === 'INSTANCE' } }));
}

function walkLemmas(form: Form, context: Context): void {
  if (form.kind === 'prefixed' && form.packageName) return walkLemmas(form.form, { ...context, packageName: form.packageName });
  if (form.kind !== 'list') return walkNames(form, 'lemma', context);
  const [first, lemma, ...pairs] = form.items;
  const kind = keywordName(first);
  if (kind === undefined) return form.items.forEach((item) => walkLemmas(item, context));
  if (!lemma) return;
  if (kind === 'THEOREM') return walkTerm(lemma, context);
  walkLemmas(lemma, context);
  if (kind === 'INSTANCE') return walkSubstitution(lemmaOf(lemma), pairs, context);
  for (const part of pairs.flatMap(itemsOf)) {
    if (part.kind === 'symbol') note(part, 'name', context);
    else walkTerm(part, context);
  }
}
