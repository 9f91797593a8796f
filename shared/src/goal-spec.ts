import { closestWord } from './spelling';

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

const POSITIVE = String.raw`0*[1-9]\d*`;
const CASE = String.raw`(?:${POSITIVE}|D\d+)`;
const anyCase = (word: string): string => word.replace(/./g, (letter) => `[${letter.toUpperCase()}${letter}]`);
const GOAL_SPEC = new RegExp(
  String.raw`^(?:\[(\d+)\])?(?:${anyCase('goal')}|${anyCase('subgoal')} (?!$)` +
    String.raw`(?:\*(${POSITIVE}(?:\.${POSITIVE})*)/)?(${CASE}(?:\.${CASE})*)?)(?:('{0,3})|'(\d+)')$`,
);

/** Accepts just what ACL2 does: the words in any letter case, but exact spacing and a capital `D`. */
export function parseGoalSpec(text: string): GoalId | undefined {
  // Most books have no other, and the pattern takes long to compile.
  if (text === 'Goal') return TOP_GOAL;
  const match = GOAL_SPEC.exec(text);
  if (!match) return undefined;
  const [, round = '0', pool, cases, written, counted] = match;
  if (counted !== undefined && Number(counted) <= MOST_WRITTEN_PRIMES) return undefined;
  return {
    round: Number(round),
    pool: pool?.split('.').map(Number) ?? [],
    cases: cases?.split('.').map(parseCase) ?? [],
    primes: written?.length ?? Number(counted),
  };
}

const parseCase = (text: string): GoalCase => (/^d/i.test(text) ? `D${Number(text.slice(1))}` : Number(text));
const sameItems = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

export const sameGoal = (a: GoalId, b: GoalId): boolean =>
  a.round === b.round && a.primes === b.primes && sameItems(a.pool, b.pool) && sameItems(a.cases, b.cases);

const LOOSE_GOAL_SPEC = /^(?:\[(\d+)\])?((?:[a-z-]*[a-ce-z])?)(\*?)(?:([\d.]+)\/)?([\d.d]*)('*|'\d+'?)$/;
const LONGEST_REPAIRED = 200;

/** The goal-spec that a mistyped one most likely stands for, such as `Subgoal *1/2` for `Subgoal*1/2`. */
export function repairGoalSpec(text: string): string | undefined {
  if (text.length > LONGEST_REPAIRED) return undefined;
  const tidied = text
    .toLowerCase()
    .replace(/[‘’′`]/g, "'")
    .replace(/["”″]/g, "''")
    .replace(/\s+|[.:,]\s*$/g, '')
    .replace(/^([a-z]+)(\[\d+\])/, '$2$1');
  const match = LOOSE_GOAL_SPEC.exec(tidied);
  if (!match) return undefined;
  const [, round = '0', word, star, pool = '', cases, primes] = match;
  // `*1.1` names a goal in the pool, and no hint can be attached to that.
  if (star && !pool) return undefined;
  const meant = word === '' ? Boolean(pool || cases) : closestWord(word, ['goal', 'subgoal']) !== undefined;
  if (!meant || (!pool && !cases && closestWord(word, ['goal', 'subgoal']) !== 'goal')) return undefined;
  const parts = (dotted: string): string[] => dotted.split('.').filter(Boolean);
  const repaired = formatGoalSpec({
    round: Number(round),
    pool: parts(pool).map(Number),
    cases: parts(cases).map(parseCase),
    primes: /\d/.test(primes) ? Number(primes.replaceAll("'", '')) : primes.length,
  });
  return parseGoalSpec(repaired) && repaired;
}
