/** Evaluation for testing. A test that meets a constrained function, or runs long, has no answer. */
import { evaluateCall, evaluateLogically, type LogicalResult } from '../../eval';
import { Effort } from '../../logic/effort';
import { LimitReached, Refusal, Unsupported } from '../../logic/errors';
import { FUNCTION, type FunctionFacts } from '../../logic/facts';
import type { Term, Variable } from '../../logic/terms';
import type { Sym, Value } from '../../logic/values';
import type { Property, WorldReader } from '../../logic/world';

export type Assignment = ReadonlyMap<Variable, Value>;

/** Evaluation checks its effort once in some tens of thousands of calls. */
const CHECKS_PER_TEST = 3;
const CHECKS_PER_CONFIRMATION = 200;

class Overrun extends Error {}
const OVERRUN = new Overrun();

class Ration extends Effort {
  checksLeft = 0;
  checksMade = 0;

  constructor(private readonly whole: Effort) {
    super();
  }

  override check(): void {
    this.whole.check();
    this.checksMade++;
    if (--this.checksLeft <= 0) throw OVERRUN;
  }
}

const unverified = new WeakMap<FunctionFacts, FunctionFacts>();

/** Runs no `:exec` code: the editor goes on after a failed guard proof, so that code may differ from the logic. */
function withoutVerifiedGuards(world: WorldReader): WorldReader {
  const get = <Fact>(property: Property<Fact>, symbol: Sym): Fact => {
    const facts = property === (FUNCTION as Property<unknown>) ? world.get(FUNCTION, symbol) : undefined;
    if (!facts?.body || !facts.guardsVerified) return world.get(property, symbol);
    if (!unverified.has(facts)) unverified.set(facts, { ...facts, guardsVerified: false });
    return unverified.get(facts) as Fact;
  };
  return { get, global: (property) => world.global(property) };
}

export class Evaluator {
  private readonly ration: Ration;

  constructor(
    readonly world: WorldReader,
    readonly effort: Effort,
  ) {
    this.ration = new Ration(effort);
  }

  /** Grows with the work done, whatever the speed of the machine. */
  get longStretches(): number {
    return this.ration.checksMade;
  }

  call(fn: Sym, args: readonly Value[]): Value | undefined {
    return this.within(CHECKS_PER_TEST, () => evaluateCall(fn, args, this.world, this.ration));
  }

  term(term: Term, assignment: Assignment): Value | undefined {
    return this.within(CHECKS_PER_TEST, () => evaluateLogically(term, assignment, this.world, this.ration));
  }

  /** By the logical definitions alone. */
  confirm(term: Term, assignment: Assignment): Value | undefined {
    return this.within(CHECKS_PER_CONFIRMATION, () =>
      evaluateLogically(term, assignment, withoutVerifiedGuards(this.world), this.ration),
    );
  }

  private within(checks: number, evaluate: () => LogicalResult): Value | undefined {
    this.ration.checksLeft = checks;
    try {
      const result = evaluate();
      return 'value' in result ? result.value : undefined;
    } catch (error) {
      const isTooLarge = error instanceof RangeError || (error instanceof LimitReached && error.limit !== 'time');
      if (error === OVERRUN || isTooLarge || error instanceof Refusal || error instanceof Unsupported) return undefined;
      throw error;
    }
  }
}
