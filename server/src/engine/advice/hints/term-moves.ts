/** Candidates made from a goal's own terms: expansions, inductions, case splits, and the prover's switches. */
import { lisp } from '../../events/lisp';
import { RECURSION } from '../../logic/facts';
import { atomOf, makeEqual } from '../../logic/formulas';
import { BODY } from '../../logic/rules';
import { inductionRune } from '../../logic/runes';
import { isFullyBound, substitute } from '../../logic/substitution';
import * as S from '../../logic/symbols';
import { call, ZERO, type Term } from '../../logic/terms';
import { acl2, T, type Sym } from '../../logic/values';
import { match } from '../../prover/match';
import type { ProofAttempt } from '../../prover/proof';
import { isBuiltIn, LARGEST_TERM, ranked, type Move, type NamedCall, type Site } from './site';
import { rulesAbout } from './theory-moves';

const isSmall = (term: Term): boolean => term.callCount <= LARGEST_TERM;

export function expansionMoves(site: Site): Move[] {
  const calls = site.calls.filter((term) => isSmall(term) && (term.fn === S.HIDE || site.world.get(BODY, term.fn)?.recursion));
  const costOf = ({ fn, args }: NamedCall): number =>
    fn === S.HIDE ? 2 : 2 + (isBuiltIn(fn) ? 0.4 : 0) + (args.some((arg) => arg.fn === S.CDR) ? 0.6 : 0);
  const hidden = site.calls.filter((term) => term.fn === S.HIDE).slice(0, 1);
  return [
    ...ranked(
      calls.map((term) => ({ changes: [['expand', site.form(term)]], cost: costOf(term) })),
      8,
      0.15,
    ),
    ...hidden.map((): Move => ({ changes: [['expand', lisp`(:free (v) (hide v))`]], cost: 1 })),
  ];
}

/** A function that nothing in the goal calls may have been written just for its recursion. */
function borrowedSchemes(site: Site, recent: readonly Sym[]): Term[] {
  return recent.flatMap((fn) => {
    const { formals } = site.world.get(BODY, fn)!;
    if (site.byFunction.has(fn) || formals.length > site.variables.length) return [];
    const sameNames = formals.every((formal) => site.has(formal)) ? [formals] : [];
    return [...sameNames, ...arrangements(site.variables, formals.length)].slice(0, 6).map((args) => call(fn, args));
  });
}

function arrangements(items: readonly Term[], count: number): Term[][] {
  if (count === 0) return [[]];
  if (count > 3 || items.length > 5) return [];
  return items.flatMap((item) =>
    arrangements(
      items.filter((other) => other !== item),
      count - 1,
    ).map((rest) => [item, ...rest]),
  );
}

/** `recent` are the user's latest recursive functions. */
export function inductionMoves(site: Site, recent: readonly Sym[]): Move[] {
  const inducting = (term: Term, cost: number): Move => {
    const fn = term.fn as Sym;
    const induct = ['induct', site.form(term)] as const;
    return { changes: site.theory.has(inductionRune(fn)) ? [induct] : [induct, ['enable', fn]], cost };
  };
  const own = site.calls.filter(
    (term) =>
      isSmall(term) && site.world.get(RECURSION, term.fn)?.inductionCases && term.args.some(({ kind }) => kind === 'variable'),
  );
  const costOf = ({ fn, args }: NamedCall): number =>
    2 + (isBuiltIn(fn) ? 0.3 : 0) + (args.every(({ kind }) => kind === 'variable') ? 0 : 0.5);
  const looksLikeScheme = (term: Term): boolean => /IND|SCHEME|HINT|SUB1|CDR/.test((term.fn as Sym).name);
  return [
    ...ranked(
      own.map((term) => inducting(term, costOf(term))),
      6,
      0.2,
    ),
    ...ranked(
      borrowedSchemes(site, recent).map((term) => inducting(term, looksLikeScheme(term) ? 1.8 : 3.4)),
      10,
      0.15,
    ),
  ];
}

/** The hypotheses that keep an enabled rule from firing. */
function openHypotheses(site: Site): Term[] {
  return [...site.byFunction].flatMap(([fn, calls]) =>
    rulesAbout(fn, site.world).flatMap(({ rune, trigger, hyps }) =>
      (site.theory.has(rune) && hyps.length > 0 ? calls : []).flatMap((term) => {
        const bindings = match(trigger, term);
        if (bindings === false || !hyps.every((hyp) => hyp.fn !== S.SYNP && isFullyBound(hyp, bindings))) return [];
        return hyps.map((hyp) => atomOf(substitute(hyp.fn === S.FORCE || hyp.fn === S.CASE_SPLIT ? hyp.args[0] : hyp, bindings)));
      }),
    ),
  );
}

function usualSplits(site: Site): Term[] {
  const operands = (...fns: Sym[]): Term[] =>
    fns.flatMap((fn) => site.callsOf(fn).flatMap(({ args }) => args)).filter(({ kind }) => kind === 'variable');
  const numbers = [...new Set(operands(S.TIMES, S.RECIPROCAL, S.PLUS, S.NEGATE, S.LESS))];
  const comparisons = site.callsOf(S.LESS).map(({ args }) => makeEqual(args[0], args[1]));
  return [
    ...numbers.flatMap((term) => [makeEqual(term, ZERO), call(S.ACL2_NUMBERP, [term]), call(S.LESS, [term, ZERO])]),
    ...operands(S.CAR, S.CDR).map((term) => call(S.CONSP, [term])),
    ...comparisons,
  ];
}

export function splittingMoves(site: Site): Move[] {
  const decided = new Set(site.clause.map(atomOf));
  const costs = new Map<Term, number>(usualSplits(site).map((term) => [term, 3.2]));
  for (const term of openHypotheses(site)) costs.set(term, Math.min(costs.get(term) ?? 3, 2.8 + 0.05 * term.callCount) - 0.4);
  const open = [...costs].filter(([term]) => term.variableCount > 0 && isSmall(term) && !decided.has(term));
  return ranked(
    open.map(([term, cost]) => ({ changes: [['cases', site.form(term)]], cost: Math.max(2, cost) })),
    10,
    0.12,
  );
}

const isProduct = ({ fn, args }: Term): boolean =>
  fn === S.RECIPROCAL || (fn === S.TIMES && args.every(({ kind }) => kind !== 'constant'));

export function switchMoves(site: Site, { goals }: ProofAttempt): Move[] {
  const used = ['generalize', 'fertilize', 'eliminate-destructors'].filter((name) =>
    goals.some(({ process }) => process === name),
  );
  const skipping = (names: readonly string[], cost: number): Move => ({
    changes: names.map((name) => ['do-not', acl2(name.toUpperCase())]),
    cost,
  });
  const moves = [...used.map((name) => skipping([name], 2.8)), ...(used.length > 1 ? [skipping(used, 3)] : [])];
  return site.calls.some(isProduct) ? [...moves, { changes: [['nonlinearp', T]], cost: 1.8 }] : moves;
}
