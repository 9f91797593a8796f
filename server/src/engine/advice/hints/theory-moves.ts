/** Candidates that enable what could apply to a goal, or disable what the failed proof used. */
import { lisp } from '../../events/lisp';
import { RUNES } from '../../logic/facts';
import { atomOf } from '../../logic/formulas';
import { BODY, FORWARD_CHAINING_RULES, LINEAR_INDEX, REWRITE_INDEX, TYPE_PRESCRIPTIONS } from '../../logic/rules';
import { counterpartRune, type Rune } from '../../logic/runes';
import { substitute } from '../../logic/substitution';
import { allConstant, type Call, type Term } from '../../logic/terms';
import type { Sym } from '../../logic/values';
import type { World } from '../../logic/world';
import { match } from '../../prover/match';
import type { ProofAttempt } from '../../prover/proof';
import { callsIn, isBuiltIn, ranked, type Move, type Site } from './site';

export interface Triggered {
  readonly rune: Rune;
  readonly trigger: Call;
  readonly hyps: readonly Term[];
}

/** The rules, definitions aside, that a call of `fn` may set off. */
export function rulesAbout(fn: Sym, world: World): Triggered[] {
  return [
    ...REWRITE_INDEX.all(fn, world).flatMap((rule) =>
      rule.kind === 'meta' || rule.rune.name === fn ? [] : { ...rule, trigger: rule.lhs },
    ),
    ...LINEAR_INDEX.all(fn, world),
    ...world.get(FORWARD_CHAINING_RULES, fn),
    ...world.get(TYPE_PRESCRIPTIONS, fn).flatMap((rule) => (rule.rune.name === fn ? [] : { ...rule, trigger: rule.pattern })),
  ];
}

const enabling = (names: readonly Sym[], cost: number): Move => ({ changes: names.map((name) => ['enable', name]), cost });

function disabledDefinitions(fns: Iterable<Sym>, { world, theory }: Site): Sym[] {
  return [...fns].filter((fn) => {
    const body = world.get(BODY, fn);
    return body !== undefined && !theory.has(body.rune);
  });
}

/** Those that the opened definitions would bring into the goal too. */
function withCallees(fns: readonly Sym[], site: Site): Sym[] {
  const called = callsIn(fns.map((fn) => site.world.get(BODY, fn)!.term)).map(({ fn }) => fn);
  return [...new Set([...fns, ...disabledDefinitions(called, site).filter((fn) => !isBuiltIn(fn))])];
}

function definitionMoves(site: Site): Move[] {
  const fns = disabledDefinitions(site.byFunction.keys(), site);
  const own = fns.filter((fn) => !isBuiltIn(fn));
  const singles = ranked(
    fns.map((fn) => enabling([fn], isBuiltIn(fn) ? 1.3 : 1)),
    10,
    0.15,
  );
  return [...singles, enabling(own, 1.1), enabling(fns, 1.5), enabling(withCallees(own, site), 2.2)];
}

function ruleMoves(site: Site): Move[] {
  const costs = new Map<Sym, number>();
  for (const [fn, calls] of site.byFunction) {
    for (const { rune, trigger, hyps } of rulesAbout(fn, site.world)) {
      for (const call of site.theory.has(rune) ? [] : calls) {
        const bindings = match(trigger, call);
        if (bindings === false) continue;
        const unseen = hyps.filter((hyp) => !site.has(atomOf(substitute(hyp, bindings)))).length;
        const cost = 1.2 + 1 / trigger.callCount + Math.min(1, 0.25 * unseen) + (isBuiltIn(rune.name) ? 0.5 : 0);
        costs.set(rune.name, Math.min(cost, costs.get(rune.name) ?? Infinity));
      }
    }
  }
  return ranked(
    [...costs].map(([name, cost]) => enabling([name], cost)),
    16,
    0.1,
  );
}

function counterpartMoves({ calls, theory, world }: Site): Move[] {
  const isHeldBack = (fn: Sym): boolean => world.get(BODY, fn) !== undefined && !theory.has(counterpartRune(fn));
  const fns = new Set(calls.filter(({ fn, args }) => allConstant(args) && isHeldBack(fn)).map(({ fn }) => fn));
  return [...fns].map((fn) => ({ changes: [['enable', lisp`(:e ${fn})`]], cost: 1.2 }));
}

export const enablingMoves = (site: Site): Move[] =>
  [...definitionMoves(site), ...counterpartMoves(site), ...ruleMoves(site)].filter(({ changes }) => changes.length > 0);

/** A definition that opens hides its calls from the lemmas about them, and a rule may lead away from the proof, or loop. */
export function disablingMoves({ runes, stoppedBy }: ProofAttempt, conjecture: Site): Move[] {
  const { world, theory } = conjecture;
  const costOf = ({ name, ruleClass }: Rune): number => {
    if (ruleClass === 'REWRITE') return isBuiltIn(name) ? 3.5 : 2.6;
    const hasLemmas = rulesAbout(name, world).some(({ rune }) => theory.has(rune) && !isBuiltIn(rune.name));
    return (
      (isBuiltIn(name) ? 3.2 : 2.6) +
      (world.get(BODY, name)?.recursion ? 0.6 : 0) -
      (hasLemmas ? 0.8 : 0) -
      (conjecture.byFunction.has(name) ? 0.3 : 0)
    );
  };
  const used = runes.filter(
    ({ name, ruleClass }) => /^(REWRITE|DEFINITION)$/.test(ruleClass) && world.get(RUNES, name).length > 0,
  );
  const moves = used
    .filter(({ name }) => !/^(NOT|IMPLIES|IFF|SYNP|EQ|EQL|=|ATOM|ENDP|NULL|FIX|FORCE)$/.test(name.name))
    .map((rune): Move => ({ changes: [['disable', rune.name]], cost: costOf(rune) - (stoppedBy ? 0.5 : 0) }));
  return ranked(moves, 14, 0.1);
}
