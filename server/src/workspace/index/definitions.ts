/** The names that an event introduces, judged by its shape: no macro is expanded. */
import type { Span } from '../../../../shared/src/results';
import { headName, isKeyword, isNil, keywordName, keywordValue, symbolName } from '../../syntax/form-queries';
import type { Form, ListForm, SymbolForm } from '../../syntax/forms';

/** A symbol as written: `packageName` is its prefix, or else the current package, which may have imported it. */
export interface Written {
  readonly name: string;
  readonly packageName: string;
}

export type NameKind = 'function' | 'macro' | 'constant' | 'theorem' | 'theory' | 'stobj' | 'type' | 'topic' | 'other';

/** Its span is that of the name, or of what the name was made from. */
export interface Definition extends Written, Span {
  readonly kind: NameKind;
  /** The head of the event, in lower case. */
  readonly definer: string;
  /** In lower case, with markers such as `&key`. */
  readonly parameters?: readonly string[];
  /** For a name that a macro makes up: the pieces that it joins. */
  readonly pieces?: readonly string[];
  /** For a local event: the stretch of the book in which it can be seen. */
  readonly scope?: Span;
  /** For a theorem, as in `REWRITE`. */
  readonly ruleClasses?: readonly string[];
  /** For a macro: the variables that its expansion takes from the place of the call. */
  readonly captures?: readonly string[];
}

export interface Introduced extends Pick<Definition, 'kind' | 'parameters' | 'pieces' | 'ruleClasses'> {
  readonly symbol: SymbolForm;
}

/** How the rest of an event is laid out. */
export type Layout = 'defun' | 'define' | 'macro' | 'theorem' | 'defret' | 'type' | 'other';

export interface Definer {
  readonly layout: Layout;
  /** Absent when the first argument is not a new name. */
  readonly kind?: NameKind;
}

const DEFINERS: readonly (readonly [RegExp, Layout, NameKind?])[] = [
  [/^(THM|RULE)$/, 'theorem'],
  [
    /^DEF(CONG|EQUIV|REFINEMENT|FIX(EQUIV.*|CONG)|ATTACH.*|TTAG|WARRANT|BADGE|PKG|AULT.*|-B\*-BINDER|POINTER|MACRO-LAST)$/,
    'other',
  ],
  [/^DEF(INES|SECTION.*|XDOC\+?|RET-MUTUAL.*|THMS?-.*FLAG.*)$/, 'other', 'topic'],
  [/^(DEFINE(-SK)?|DEFLOOP|DEFPROJECTION|DEFMAPAPPEND)$/, 'define', 'function'],
  [/^(LOCAL-)?DEF(UND?(-(NX|SK2?|INLINE|NOTINLINE|STD)|[$@])?|ND?|INLINED?|UNC|UNT|EXEC|PUN|STUB|CHOOSE)$/, 'defun', 'function'],
  [/^DEF(MACRO\+?|ABBREV)$/, 'macro', 'macro'],
  [/^DEFRETD?$/, 'defret', 'theorem'],
  [/^(LOCAL-)?DEF(THM(D?[LR]?|-STD|D?-NL|D?@)|AXIOM|RULED?L?)$/, 'theorem', 'theorem'],
  [/^DEF(PROD|TAGSUM|FLEXSUM|LIST|ALIST|OPTION|TRANSSUM|SET|OMAP|BITSTRUCT|AGGREGATE|ENUM|REC|FIXTYPE)$/, 'type', 'type'],
  [/^DEF(EVALUATOR.*|INEC|UN-.*)$/, 'other', 'function'],
  [/^DEF(CONSTS?|VAL|-CONST)$/, 'other', 'constant'],
  [/^DEF(THEORY.*|-RULESET!?)$/, 'other', 'theory'],
  [/^DEF(ABS)?STOBJ$/, 'other', 'stobj'],
  [/^DEF.*(THM|RULE|THEOREM|LEMMA)/, 'other', 'theorem'],
  [/^DEF/, 'other', 'other'],
];

function findDefiner(head: string | undefined): Definer | undefined {
  const found = head !== undefined && /^(DEF|LOCAL-|THM$|RULE$)/.test(head) && DEFINERS.find(([pattern]) => pattern.test(head));
  return found ? { layout: found[1], kind: found[2] } : undefined;
}

const COMMON_DEFINERS = new Map(['DEFUN', 'DEFUND', 'DEFTHM', 'DEFTHMD', 'DEFINE'].map((head) => [head, findDefiner(head)]));

export const definerOf = (head: string | undefined): Definer | undefined => COMMON_DEFINERS.get(head ?? '') ?? findDefiner(head);

export const itemsOf = (form: Form | undefined): readonly Form[] => (form?.kind === 'list' ? form.items : []);

/** `x` for both `x` and `(x ...)`. */
export function leadingSymbol(form: Form | undefined): SymbolForm | undefined {
  const first = form?.kind === 'list' ? form.items[0] : form;
  return first?.kind === 'symbol' && !isKeyword(first) && !isNil(first) ? first : undefined;
}

/** The items from index `from` that are neither keywords, their values nor strings, up to any `///`. */
export function positionalItems(list: ListForm, from: number): Form[] {
  const found: Form[] = [];
  for (let index = from; index < list.items.length && symbolName(list.items[index]) !== '///'; index++) {
    if (isKeyword(list.items[index])) index++;
    else if (list.items[index].kind !== 'string') found.push(list.items[index]);
  }
  return found;
}

export function parameterNames(formals: Form | undefined): string[] {
  const names = itemsOf(formals).flatMap((formal) => leadingSymbol(formal)?.name.toLowerCase() ?? []);
  return names[0] === '&whole' ? names.slice(2) : names;
}

function ruleClassNames(event: ListForm): string[] {
  const classes = keywordValue(event, 'RULE-CLASSES');
  if (!classes) return ['REWRITE'];
  return (classes.kind === 'list' ? classes.items : [classes]).flatMap((item) => keywordName(itemsOf(item)[0] ?? item) ?? []);
}

/** The functions of an `encapsulate`'s signatures: `((f * *) => *)` or `(f (x y) t)`. */
export function constrainedFunctions(signatures: Form | undefined): Introduced[] {
  return itemsOf(signatures).flatMap((signature) => {
    const [first, second] = itemsOf(signature);
    const symbol = leadingSymbol(first);
    const parameters = first?.kind === 'list' ? parameterNames(first).slice(1) : parameterNames(second);
    return symbol ? [{ symbol, kind: 'function' as const, parameters }] : [];
  });
}

/** The names that are written out in the event. */
export function writtenNames(event: ListForm, { kind, layout }: Definer): Introduced[] {
  const [, symbol] = event.items;
  const head = headName(event);
  if (kind === undefined) return [];
  if (head === 'DEFCONSTS' && symbol?.kind === 'list')
    return symbol.items.flatMap((item) => (item.kind === 'symbol' && item.name.startsWith('*') ? [{ symbol: item, kind }] : []));
  if (symbol?.kind !== 'symbol' || !leadingSymbol(symbol)) return [];
  if (kind === 'theorem') return [{ symbol, kind, ruleClasses: ruleClassNames(event) }];
  if (head?.startsWith('DEFEVALUATOR')) {
    const names = event.items.slice(1, 3).flatMap((item) => (item.kind === 'symbol' ? [item] : []));
    return names.map((name) => ({ symbol: name, kind, parameters: ['x', 'a'] }));
  }
  if (kind !== 'function' && layout !== 'macro') return [{ symbol, kind }];
  const formals = head === 'DEFCHOOSE' ? event.items[3] : positionalItems(event, 2)[0];
  return [{ symbol, kind, parameters: head === 'DEFINEC' ? undefined : parameterNames(formals) }];
}
