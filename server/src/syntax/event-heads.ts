/** What a form is called and which events it holds, judged by its shape alone. */
import { headName, isKeyword, isNil, symbolName, withoutPackagePrefix } from './form-queries';
import type { Form, ListForm, SymbolForm } from './forms';

export interface FormDescription {
  /** The head in lower case, such as `defthm`, `local` or `:pe`; `value` for a form that has none. */
  readonly kind: string;
  /** A symbol as ACL2 prints it, such as `REV-REV`, or the text of a string, as for `include-book`. */
  readonly name?: string;
  readonly nameForm?: Form;
}

const NAMED = /^(DEF(?!AULT).*|VERIFY-GUARDS\+?|VERIFY-TERMINATION|TABLE|IN-PACKAGE|INCLUDE-BOOK|MEMOIZE|UNMEMOIZE)$/;
/** Their first argument is a relation, which is not what they define. */
const NAMED_BY_ACL2 = new Set(['DEFCONG', 'DEFEQUIV', 'DEFREFINEMENT']);
/** Forms that wrap one event, which comes last. */
const WRAPPERS = /^(LOCAL|SKIP-PROOFS|WITH-OUTPUT!?|WITH-PROVER-(STEP|TIME)-LIMIT!?|WITH-GUARD-CHECKING-EVENT|WITH-ARITH5-HELP)$/;
/** Forms that hold a run of events, with the index at which it starts. Keywords and their values may be mixed in. */
const SEQUENCES = new Map(
  Object.entries({
    PROGN: 1,
    'PROGN!': 1,
    'MUTUAL-RECURSION': 1,
    ENCAPSULATE: 2,
    'PARTIAL-ENCAPSULATE': 3,
    DEFSECTION: 2,
    'DEFSECTION-PROGN': 2,
    DEFINES: 2,
    DEFTYPES: 2,
    'LOCAL-PROGN': 1,
    'WITH-SUPPORTERS': 1,
  }),
);

export function describeForm(written: Form): FormDescription {
  const form = withoutPackagePrefix(written);
  const head = form.kind === 'list' ? form.items[0] : undefined;
  if (head?.kind !== 'symbol') return { kind: 'value' };
  const kind = (isKeyword(head) ? ':' : '') + head.name.toLowerCase();
  const nameForm = nameFormOf(form);
  if (nameForm?.kind === 'string') return { kind, name: nameForm.value, nameForm };
  return nameForm?.kind === 'symbol' && !isNil(nameForm) ? { kind, name: printedName(nameForm), nameForm } : { kind };
}

function nameFormOf(outer: Form): Form | undefined {
  let form = outer;
  while (form.kind === 'list' && WRAPPERS.test(headName(form) ?? ''))
    form = withoutPackagePrefix(form.items[form.items.length - 1]);
  const head = headName(form) ?? '';
  return form.kind === 'list' && NAMED.test(head) && !NAMED_BY_ACL2.has(head) && !isKeyword(form.items[1])
    ? form.items[1]
    : undefined;
}

/** With bars where the name needs them, and with the package prefix if one is written. */
export function printedName({ name, packageName }: SymbolForm): string {
  const needsBars = /[a-z\s"#'(),:;\\`|]|^\.*$|^[+-]?\d[\d./]*$/.test(name);
  const printed = needsBars ? `|${name.replace(/[\\|]/g, '\\$&')}|` : name;
  return packageName === undefined ? printed : packageName === 'KEYWORD' ? `:${printed}` : `${packageName}::${printed}`;
}

/** The events directly inside `written`, those after the `///` of a `define` included. */
export function innerEvents(written: Form): ListForm[] {
  const form = withoutPackagePrefix(written);
  const head = headName(form);
  if (form.kind !== 'list' || head === undefined) return [];
  const first = WRAPPERS.test(head) ? form.items.length - 1 : (SEQUENCES.get(head) ?? separatorIndex(form));
  const events: ListForm[] = [];
  for (let index = first; index < form.items.length; index++) {
    const item = withoutPackagePrefix(form.items[index]);
    if (isKeyword(item)) index++;
    else if (item.kind === 'list' && headName(item) !== undefined) events.push(item);
  }
  return events;
}

/** The index of the `///` that library macros put before their further events, or the list's length. */
export function separatorIndex(form: ListForm): number {
  const index = form.items.findIndex((item) => symbolName(item) === '///');
  return index < 0 ? form.items.length : index;
}
