/** A goal's identity. `[1]Subgoal *1.2/3.D2''` is round 1, pool [1, 2], cases [3, 'D2'], 2 primes. */
export interface GoalId {
  readonly round: number;
  readonly pool: readonly number[];
  readonly cases: readonly GoalCase[];
  readonly primes: number;
}

/** A numbered case, or a branch of an `:or` hint. */
export type GoalCase = number | `D${number}`;

export const TOP_GOAL: GoalId = { round: 0, pool: [], cases: [], primes: 0 };

const MOST_WRITTEN_PRIMES = 3;

export function formatGoalSpec({ round, pool, cases, primes }: GoalId): string {
  const prefix = round > 0 ? `[${round}]` : '';
  const induction = pool.length > 0 ? `*${pool.join('.')}/` : '';
  const name = induction || cases.length > 0 ? `Subgoal ${induction}${cases.join('.')}` : 'Goal';
  return prefix + name + (primes > MOST_WRITTEN_PRIMES ? `'${primes}'` : "'".repeat(primes));
}
