import type { Effort } from '../../logic/effort';
import { CURRENT_THEORY } from '../../logic/facts';
import type { Theory } from '../../logic/runes';
import type { Term } from '../../logic/terms';
import type { WorldReader } from '../../logic/world';
import { Trail } from '../trail';
import type { Ancestors } from './ancestors';
import type { TypeAlist } from './type-alist';

/** Whether linear arithmetic shows `term` true or false. It leaves its reasons on the trail only when it does. */
export type InequalityOracle = (term: Term, typeAlist: TypeAlist, context: TypeContext) => boolean | undefined;

/** Stands for one world and theory during one piece of work. Whatever depends on just those may be remembered under it. */
export class Rulebook {
  /** Room for processes/preprocess.ts. In a WeakMap, what it holds would outlive collections of the young generation. */
  preprocessed: unknown = undefined;

  constructor(private readonly byTheory: Map<Theory, Rulebook>) {}

  static first(theory: Theory): Rulebook {
    return new Rulebook(new Map()).under(theory);
  }

  under(theory: Theory): Rulebook {
    let rulebook = this.byTheory.get(theory);
    if (!rulebook) this.byTheory.set(theory, (rulebook = new Rulebook(this.byTheory)));
    return rulebook;
  }
}

/** What type reasoning works with. */
export interface TypeContext {
  readonly world: WorldReader;
  readonly theory: Theory;
  readonly rulebook: Rulebook;
  readonly trail: Trail;
  readonly effort: Effort;
  /** Whether forced hypotheses of type prescriptions may be assumed. */
  readonly mayForce: boolean;
  readonly ancestors: Ancestors;
  /** How deep `ancestors` may get. */
  readonly backchainLimit: number;
  readonly inequalities: InequalityOracle | undefined;
}

/** Far deeper than any stack. A field that has held `Infinity` costs each of its objects a second allocation. */
const NO_LIMIT = 1 << 29;

export const smallLimit = (limit = NO_LIMIT): number => (limit < NO_LIMIT ? limit | 0 : NO_LIMIT);

export function typeContext(world: WorldReader, effort: Effort, theory: Theory = world.global(CURRENT_THEORY)): TypeContext {
  return {
    world,
    theory,
    rulebook: Rulebook.first(theory),
    trail: new Trail(),
    effort,
    mayForce: false,
    ancestors: undefined,
    backchainLimit: NO_LIMIT,
    inequalities: undefined,
  };
}

type Changes = Partial<Pick<TypeContext, 'theory' | 'trail' | 'mayForce' | 'backchainLimit'>>;

/** A copy with some changes. Like the functions below it spells out each field, so that every context has one shape. */
export function adjusted(context: TypeContext, { theory, trail, mayForce, backchainLimit }: Changes): TypeContext {
  return {
    world: context.world,
    theory: theory ?? context.theory,
    rulebook: theory ? context.rulebook.under(theory) : context.rulebook,
    trail: trail ?? context.trail,
    effort: context.effort,
    mayForce: mayForce ?? context.mayForce,
    ancestors: context.ancestors,
    backchainLimit: backchainLimit === undefined ? context.backchainLimit : smallLimit(backchainLimit),
    inequalities: context.inequalities,
  };
}

function varied(
  { world, theory, rulebook, trail, effort }: TypeContext,
  mayForce: boolean,
  ancestors: Ancestors,
  backchainLimit: number,
  inequalities: InequalityOracle | undefined,
): TypeContext {
  return { world, theory, rulebook, trail, effort, mayForce, ancestors, backchainLimit, inequalities };
}

/** @inline */
export const withoutForcing = (context: TypeContext): TypeContext =>
  context.mayForce ? varied(context, false, context.ancestors, context.backchainLimit, context.inequalities) : context;

/** @inline */
export const consulting = (context: TypeContext, oracle: InequalityOracle | undefined): TypeContext =>
  oracle === context.inequalities
    ? context
    : varied(context, context.mayForce, context.ancestors, context.backchainLimit, oracle);

export const backchaining = (context: TypeContext, ancestors: Ancestors, limit: number): TypeContext =>
  varied(context, context.mayForce, ancestors, limit, context.inequalities);

/** For the body of a lambda: its variables are not the goal's, so nothing known of the goal may reach it. */
export const secluded = (context: TypeContext): TypeContext =>
  varied(context, false, undefined, context.backchainLimit, undefined);
