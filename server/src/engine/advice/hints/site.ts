/** A goal that hints are derived from, and what every kind of candidate needs to know of it. */
import { isReservedName } from '../../logic/reserved-names';
import type { Theory } from '../../logic/runes';
import { withoutLambdas } from '../../logic/substitution';
import { EQUAL, IF, IFF, IMPLIES, NOT } from '../../logic/symbols';
import { forEachSubterm, variablesOf } from '../../logic/term-queries';
import type { Call, Clause, Fn, Term, Variable } from '../../logic/terms';
import { untranslate } from '../../logic/untranslate';
import { Sym, type Value } from '../../logic/values';
import type { World } from '../../logic/world';
import type { ChangeKind } from './plans';

export type NamedCall = Call & { readonly fn: Sym };

/** Changes that belong together. The cheaper a move, the likelier it is to help. */
export interface Move {
  readonly changes: readonly (readonly [ChangeKind, Value])[];
  readonly cost: number;
}

const CONNECTIVES = new Set<Fn>([IF, NOT, IMPLIES, IFF, EQUAL]);
const MOST_CALLS = 250;
/** Nobody wants to read a larger term in a hint. */
export const LARGEST_TERM = 14;

export const isConnective = (fn: Fn): boolean => CONNECTIVES.has(fn);

const builtIn = new Map<Sym, boolean>();

export function isBuiltIn(name: Sym): boolean {
  if (!builtIn.has(name)) builtIn.set(name, isReservedName(name));
  return builtIn.get(name)!;
}

/** Distinct, and outermost first. */
export function callsIn(terms: readonly Term[]): NamedCall[] {
  const found = new Set<NamedCall>();
  for (const term of terms)
    forEachSubterm(withoutLambdas(term), (part) => part.fn instanceof Sym && found.add(part as NamedCall));
  return [...found];
}

export class Site {
  /** Those of the conclusion first. */
  readonly calls: readonly NamedCall[];
  readonly variables: readonly Variable[];
  readonly byFunction = new Map<Sym, NamedCall[]>();
  private readonly present: ReadonlySet<Term>;

  constructor(
    readonly clause: Clause,
    readonly world: World,
    readonly theory: Theory,
  ) {
    this.calls = callsIn(clause.toReversed()).slice(0, MOST_CALLS);
    this.variables = variablesOf(...clause);
    this.present = new Set([...this.calls, ...this.variables]);
    for (const call of this.calls) this.byFunction.set(call.fn, [...this.callsOf(call.fn), call]);
  }

  callsOf(fn: Sym): readonly NamedCall[] {
    return this.byFunction.get(fn) ?? [];
  }

  has(term: Term): boolean {
    return this.present.has(term);
  }

  form(term: Term): Value {
    return untranslate(term, false, this.world);
  }
}

/** The best `count` of them, each a little dearer than the one before. */
export function ranked(moves: readonly Move[], count: number, step: number): Move[] {
  return moves
    .toSorted((a, b) => a.cost - b.cost)
    .slice(0, count)
    .map((move, i) => ({ ...move, cost: move.cost + step * i }));
}
