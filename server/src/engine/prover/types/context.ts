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

/** What type reasoning works with. */
export interface TypeContext {
  readonly world: WorldReader;
  readonly theory: Theory;
  readonly trail: Trail;
  readonly effort: Effort;
  /** Whether forced hypotheses of type prescriptions may be assumed. */
  readonly mayForce: boolean;
  readonly ancestors: Ancestors;
  /** How deep `ancestors` may get. */
  readonly backchainLimit: number;
  readonly inequalities: InequalityOracle | undefined;
}

export function typeContext(world: WorldReader, effort: Effort, theory: Theory = world.global(CURRENT_THEORY)): TypeContext {
  return {
    world,
    theory,
    trail: new Trail(),
    effort,
    mayForce: false,
    ancestors: undefined,
    backchainLimit: Infinity,
    inequalities: undefined,
  };
}

/** A copy with some changes. Spelled out so that every context has one shape. */
export function adjusted(context: TypeContext, changes: Partial<TypeContext>): TypeContext {
  return {
    world: changes.world ?? context.world,
    theory: changes.theory ?? context.theory,
    trail: changes.trail ?? context.trail,
    effort: context.effort,
    mayForce: changes.mayForce ?? context.mayForce,
    ancestors: 'ancestors' in changes ? changes.ancestors : context.ancestors,
    backchainLimit: changes.backchainLimit ?? context.backchainLimit,
    inequalities: 'inequalities' in changes ? changes.inequalities : context.inequalities,
  };
}

export const withoutForcing = (context: TypeContext): TypeContext =>
  context.mayForce ? adjusted(context, { mayForce: false }) : context;
