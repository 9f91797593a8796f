/**
 * Which symbol a name is. A package's imports are computed by a term, and running it would take a prover; but nearly
 * every `defpkg` only joins and subtracts quoted lists and constants, which can be done here. Where the `defpkg` is
 * missing or does more than that, the answer is "unknown", and callers treat a match as likely, not certain.
 */
import { COMMON_LISP_NAMES } from '../../engine/logic/common-lisp-names';
import { headName, isNil, quotedForm } from '../../syntax/form-queries';
import type { Form } from '../../syntax/forms';
import { exportedNames } from './built-ins';
import { itemsOf, type Written } from './definitions';

export type SymbolList =
  | { readonly kind: 'symbols'; readonly symbols: readonly Written[] }
  | { readonly kind: 'constant' | 'imports'; readonly name: string }
  | { readonly kind: 'union' | 'difference'; readonly lists: readonly SymbolList[] }
  | { readonly kind: 'unknown' };

const UNKNOWN: SymbolList = { kind: 'unknown' };
const LONGEST_LIST = 5000;

function literal(forms: readonly (Form | undefined)[], packageName: string): SymbolList {
  const symbols = forms.slice(0, LONGEST_LIST).flatMap((form) => {
    const [inner, current] = form?.kind === 'prefixed' && form.packageName ? [form.form, form.packageName] : [form, packageName];
    return inner?.kind === 'symbol' ? [{ name: inner.name, packageName: inner.packageName ?? current }] : [];
  });
  return symbols.length === forms.length ? { kind: 'symbols', symbols } : UNKNOWN;
}

function quotedList(form: Form, packageName: string): SymbolList {
  if (form.kind === 'prefixed' && form.packageName) return quotedList(form.form, form.packageName);
  return form.kind === 'list' || isNil(form) ? literal(itemsOf(form), packageName) : UNKNOWN;
}

export function symbolListOf(term: Form | undefined, packageName: string): SymbolList {
  if (!term) return UNKNOWN;
  if (term.kind === 'prefixed' && term.packageName) return symbolListOf(term.form, term.packageName);
  if (term.kind === 'prefixed' && term.prefix === 'backquote') return quotedList(term.form, packageName);
  if (isNil(term)) return literal([], packageName);
  if (term.kind === 'symbol') return { kind: 'constant', name: term.name };
  const quoted = quotedForm(term);
  if (quoted) return quotedList(quoted, packageName);
  const head = headName(term) ?? '';
  const parts = itemsOf(term).slice(1);
  const lists = (from = 0): SymbolList[] => parts.slice(from).map((part) => symbolListOf(part, packageName));
  const elements = (count: number): SymbolList => literal(parts.slice(0, count).map(quotedForm), packageName);
  if (/^((REV)?APPEND|UNION(-EQ|-EQUAL|\$)|REMOVE-DUPLICATES.*)$/.test(head)) return { kind: 'union', lists: lists() };
  if (/^SET-DIFFERENCE/.test(head)) return { kind: 'difference', lists: lists() };
  if (/^REMOVE1?(-EQ|-EQUAL)?$/.test(head)) return { kind: 'difference', lists: [...lists(1), elements(1)] };
  if (/^(CONS|ADD-TO-SET.*)$/.test(head)) return { kind: 'union', lists: [elements(1), ...lists(1)] };
  if (head === 'PKG-IMPORTS' && parts[0]?.kind === 'string') return { kind: 'imports', name: parts[0].value };
  return head === 'LIST' ? elements(parts.length) : UNKNOWN;
}

/** Each name with its home package. `complete` is false when there may be more. */
interface Symbols {
  readonly homes: ReadonlyMap<string, string>;
  readonly complete: boolean;
}

const NOTHING: Symbols = { homes: new Map(), complete: true };
const ANYTHING: Symbols = { homes: new Map(), complete: false };

/** The symbols of Common Lisp count as ACL2's own, since ACL2 imports them all. */
const ofAcl2 = (names: Iterable<string>): Symbols => ({
  homes: new Map([...names].map((name) => [name, 'ACL2'])),
  complete: true,
});

export class Packages {
  private readonly computed = new Map<string, Symbols>(['ACL2', 'KEYWORD', 'ACL2-PC'].map((name) => [name, NOTHING]));

  constructor(
    private readonly definitions: ReadonlyMap<string, SymbolList>,
    private readonly constants: ReadonlyMap<string, SymbolList>,
  ) {}

  /** The package that the symbol belongs to, if that is known. */
  home({ name, packageName }: Written): string | undefined {
    if (packageName === 'COMMON-LISP' || packageName === 'LISP') return 'ACL2';
    const { homes, complete } = this.imports(packageName);
    return homes.get(name) ?? (complete ? packageName : undefined);
  }

  /** Whether the two are one symbol; undefined when that hangs on a package whose imports are unknown. */
  same(a: Written, b: Written): boolean | undefined {
    if (a.name !== b.name) return false;
    if (a.packageName === b.packageName) return true;
    const [first, second] = [this.home(a), this.home(b)];
    return first === undefined || second === undefined ? undefined : first === second;
  }

  private imports(name: string): Symbols {
    const standard = (): Symbols => ofAcl2([...exportedNames(), ...COMMON_LISP_NAMES]);
    return this.once(name, () => (name === 'ACL2-USER' ? standard() : this.evaluate(this.definitions.get(name))));
  }

  private constant(name: string): Symbols {
    if (name === '*ACL2-EXPORTS*') return ofAcl2(exportedNames());
    if (name === '*COMMON-LISP-SYMBOLS-FROM-MAIN-LISP-PACKAGE*') return ofAcl2(COMMON_LISP_NAMES);
    return this.evaluate(this.constants.get(name));
  }

  /** A definition that refers to itself meets the placeholder. */
  private once(key: string, compute: () => Symbols): Symbols {
    if (!this.computed.has(key)) this.computed.set(key, ANYTHING).set(key, compute());
    return this.computed.get(key)!;
  }

  private evaluate(list: SymbolList = UNKNOWN): Symbols {
    switch (list.kind) {
      case 'unknown':
        return ANYTHING;
      case 'constant':
        return this.once(`constant ${list.name}`, () => this.constant(list.name));
      case 'imports':
        return list.name === 'ACL2' ? ofAcl2(COMMON_LISP_NAMES) : this.imports(list.name);
      case 'symbols':
        return {
          homes: new Map(list.symbols.map((symbol) => [symbol.name, this.home(symbol) ?? symbol.packageName])),
          complete: true,
        };
      case 'union': {
        const parts = list.lists.map((part) => this.evaluate(part));
        return { homes: new Map(parts.flatMap(({ homes }) => [...homes])), complete: parts.every(({ complete }) => complete) };
      }
      case 'difference': {
        const [kept, removed] = [this.evaluate(list.lists[0]), this.evaluate(list.lists[1])];
        if (!removed.complete) return ANYTHING;
        return { ...kept, homes: new Map([...kept.homes].filter(([name, home]) => removed.homes.get(name) !== home)) };
      }
    }
  }
}
