/** Where hints stand in ACL2's events and in the library's common macros. */
import type { ProofPurpose } from '../../../../shared/src/results';
import { innerEvents, separatorIndex } from '../../syntax/event-heads';
import {
  children,
  headName,
  isNil,
  isTooDeepToWalk,
  keywordArguments,
  keywordName,
  keywordValue,
  withoutPackagePrefix,
} from '../../syntax/form-queries';
import type { Form, ListForm, SymbolForm } from '../../syntax/forms';

/**
 * `read`: ACL2 will translate these hints. `ignored`: it will not, as with guard hints when no guard is verified.
 * `unknown`: they stand in a template or in a macro that may do anything with them.
 */
export type HintUse = 'read' | 'ignored' | 'unknown';

export interface HintSite {
  /** The innermost event. */
  readonly event: ListForm;
  /** The list that holds the keyword: the event, an `xargs`, a rule class or a return specifier. */
  readonly owner: ListForm;
  readonly keyword: SymbolForm;
  /** What follows the keyword: the list of hints. */
  readonly value: Form;
  readonly purpose: ProofPurpose;
  readonly use: HintUse;
}

export type EventShape = 'theorem' | 'rule' | 'verify-guards' | 'defun' | 'verify-termination' | 'define' | 'defines';

const SHAPES = new Map(
  Object.entries({
    theorem:
      'DEFTHM DEFTHMD THM DEFCONG DEFEQUIV DEFREFINEMENT DEFATTACH DEFTHM-STD DEFTHMR DEFTHMDR DEFRET DEFRETD ' +
      'LOCAL-DEFTHM LOCAL-DEFTHMD DEFTHML DEFTHMDL DEFTHM-NL DEFTHMD-NL DEFFIXCONG DEFFIXEQUIV',
    rule: 'DEFRULE DEFRULED DEFRULEL DEFRULEDL RULE',
    'verify-guards': 'VERIFY-GUARDS VERIFY-GUARDS+',
    defun:
      'DEFUN DEFUND DEFN DEFND DEFUN-NX DEFUND-NX DEFUN-SK DEFUND-SK DEFUN-INLINE DEFUND-INLINE DEFUN-NOTINLINE DEFUND-NOTINLINE DEFUN$',
    'verify-termination': 'VERIFY-TERMINATION',
    define: 'DEFINE DEFINE-SK',
    defines: 'DEFINES',
  }).flatMap(([shape, names]) => names.split(' ').map((name) => [name, shape as EventShape] as const)),
);
const LIBRARY_PACKAGES = new Set([undefined, 'ACL2', 'COMMON-LISP', 'STD', 'FTY', 'XDOC']);
/** Keywords of library macros whose value is a list of events. */
const EVENT_LISTS = new Set(['PREPWORK', 'PREP-LEMMAS']);

/** The head's name, unless its package prefix shows it to be some other symbol. */
function libraryHead(form: ListForm): string | undefined {
  const [head] = form.items;
  return head?.kind === 'symbol' && LIBRARY_PACKAGES.has(head.packageName) ? head.name : undefined;
}

export const eventShape = (form: ListForm): EventShape | undefined => SHAPES.get(libraryHead(form) ?? '');

const listsIn = (form: Form | undefined): ListForm[] =>
  form?.kind === 'list' ? form.items.filter((item) => item.kind === 'list') : [];

/** A macro's arguments end at its `///`. */
export function ownArguments(event: ListForm): ListForm {
  const end = separatorIndex(event);
  return end === event.items.length ? event : { ...event, items: event.items.slice(0, end) };
}

export const declarationsOf = (event: ListForm): ListForm[] =>
  listsIn(ownArguments(event)).filter((item) => headName(item) === 'DECLARE');

export const xargsOf = (event: ListForm): ListForm[] =>
  declarationsOf(event)
    .flatMap(listsIn)
    .filter((item) => headName(item) === 'XARGS');

export const ruleClassesOf = (event: ListForm): ListForm[] => listsIn(keywordValue(event, 'RULE-CLASSES'));

export function returnSpecifiersOf(event: ListForm): ListForm[] {
  const returns = keywordValue(ownArguments(event), 'RETURNS');
  return headName(returns) === 'MV' ? listsIn(returns) : returns?.kind === 'list' ? [returns] : [];
}

export interface SiteOptions {
  /** Heads that the book defines for itself, so that they are not the library's. */
  readonly ownMacros?: ReadonlySet<string>;
  /** Whether functions are in `:program` mode unless they say otherwise. */
  readonly programMode?: boolean;
  /** Whether a function with a guard has it verified unless it says otherwise. */
  readonly eagerGuards?: boolean;
}

/** Every list of hints in `form`, in the order of the text. */
export function hintSites(form: Form, options: SiteOptions = {}): HintSite[] {
  return findHints(form, options).sites.sort((a, b) => a.keyword.start - b.keyword.start);
}

/** `rules` are the calls of `defrule` and its kin, whose own options may be hint keywords too. */
export function findHints(form: Form, options: SiteOptions): { sites: HintSite[]; rules: ListForm[] } {
  const finder = new SiteFinder(options);
  if (!isTooDeepToWalk(form)) finder.visit(form, 'read', []);
  return finder;
}

class SiteFinder {
  readonly sites: HintSite[] = [];
  readonly rules: ListForm[] = [];

  constructor(private readonly options: SiteOptions) {}

  /** `clique` holds the `xargs` and options that a function shares with those defined along with it. */
  visit(written: Form, use: HintUse, clique: readonly ListForm[]): void {
    const event = withoutPackagePrefix(written);
    if (event.kind !== 'list') return children(event).forEach((child) => this.visit(child, 'unknown', []));
    const head = libraryHead(event);
    const shape = eventShape(event);
    const inner = innerEvents(event);
    if (head === undefined || this.options.ownMacros?.has(head) || (!shape && inner.length === 0))
      return this.visitUnknown(event);
    const known = shape !== undefined || ownArguments(event) === event;
    const innerUse = !known ? 'unknown' : head === 'SKIP-PROOFS' && use === 'read' ? 'ignored' : use;
    const members = head === 'MUTUAL-RECURSION' || shape === 'defines' ? [event, ...inner.filter(isFunction)] : [];
    const shared = members.flatMap(optionLists);
    if (shape) this.visitEvent(event, shape, use, members.length > 0 ? shared : clique);
    for (const child of inner) this.visit(child, innerUse, isFunction(child) ? shared : []);
  }

  private visitUnknown(form: ListForm): void {
    if (headName(form) !== undefined) {
      this.add(form, form, 'HINTS', headName(form) === 'XARGS' ? 'termination' : 'theorem', 'unknown');
      this.add(form, form, 'GUARD-HINTS', 'guards', 'unknown');
    }
    for (const item of form.items) if (item.kind === 'list' || item.kind === 'prefixed') this.visit(item, 'unknown', []);
  }

  private visitEvent(event: ListForm, shape: EventShape, use: HintUse, clique: readonly ListForm[]): void {
    for (const { keyword, value } of keywordArguments(ownArguments(event))) {
      if (EVENT_LISTS.has(keyword.name)) listsIn(value).forEach((child) => this.visit(child, use, []));
    }
    if (shape === 'verify-guards') return this.add(event, event, 'HINTS', 'guards', use);
    if (shape !== 'theorem' && shape !== 'rule') return this.visitFunction(event, shape, use, clique);
    if (shape === 'rule' && use === 'read') this.rules.push(event);
    this.add(event, event, 'HINTS', 'theorem', use);
    for (const ruleClass of ruleClassesOf(event)) this.add(event, ruleClass, 'HINTS', 'corollary', use);
  }

  private visitFunction(event: ListForm, shape: EventShape, use: HintUse, clique: readonly ListForm[]): void {
    const owners = [...(shape === 'define' || shape === 'defines' ? [event] : []), ...xargsOf(event)];
    if (shape === 'defun' && !owners.some(hasHints)) return;
    const lists = clique.length > 0 ? clique : optionLists(event);
    const option = (name: string): Form | undefined => lists.map((list) => keywordValue(list, name)).find(Boolean);
    const mode = keywordName(option('MODE'));
    const logic = shape === 'verify-termination' || (mode ? mode === 'LOGIC' : !this.options.programMode);
    const eager =
      shape !== 'defun' ||
      /^DEFND?$/.test(headName(event) ?? '') ||
      hasTypes(event) ||
      Boolean(option('GUARD') ?? option('STOBJS'));
    const verifyGuards = option('VERIFY-GUARDS');
    const guards = logic && (verifyGuards ? !isNil(verifyGuards) : eager && this.options.eagerGuards !== false);
    const useIf = (needed: boolean): HintUse => (needed || use !== 'read' ? use : 'ignored');
    for (const owner of owners) {
      this.add(event, owner, 'HINTS', 'termination', useIf(logic));
      this.add(event, owner, 'GUARD-HINTS', 'guards', useIf(guards));
    }
    if (shape === 'defines') this.add(event, event, 'RETURNS-HINTS', 'theorem', useIf(logic));
    if (shape !== 'define') return;
    for (const specifier of returnSpecifiersOf(event)) this.add(event, specifier, 'HINTS', 'theorem', useIf(logic));
  }

  private add(event: ListForm, owner: ListForm, name: string, purpose: ProofPurpose, use: HintUse): void {
    for (const { keyword, value } of keywordArguments(ownArguments(owner))) {
      if (keyword.name === name && value)
        this.sites.push({ event, owner, keyword, value: withoutPackagePrefix(value), purpose, use });
    }
  }
}

const isFunction = (form: ListForm): boolean => eventShape(form) === 'defun' || eventShape(form) === 'define';
const hasHints = (xargs: ListForm): boolean => xargs.items.some((item) => keywordName(item)?.endsWith('HINTS'));
const optionLists = (event: ListForm): ListForm[] => [ownArguments(event), ...xargsOf(event)];
const hasTypes = (event: ListForm): boolean =>
  declarationsOf(event)
    .flatMap(listsIn)
    .some((item) => headName(item) === 'TYPE');
