/** What can be said of a failed proof beyond its checkpoints. Everything here throws only `Interrupted`. */
import type { Advice, Counterexample, ProofName } from '../../../../shared/src/advice';
import { fromBytes } from '../../syntax/encoding';
import type { Encoding } from '../../syntax/forms';
import type { ProofTask, Task } from '../events/context';
import { runProof, type ProofRun } from '../events/proofs';
import type { World } from '../logic/world';
import { printValue } from '../translate/printer';
import { Adviser, type Workshop } from './adviser';
import { findCounterexample, TESTING_SECONDS } from './counterexamples';
import { unlessStopped } from './limits';
import { Writer } from './writer';

export interface Surroundings extends Pick<Workshop, 'packageName' | 'effort' | 'admit'> {
  readonly encoding: Encoding;
}

/** For the proof that shows how to refute a conjecture, or which of its subgoals is false. */
const GUIDING_PROOF = { seconds: 0.5, steps: 50_000 };

export class Consultant {
  constructor(private readonly surroundings: Surroundings) {}

  /** `run` is the failed proof. */
  counterexample(
    world: World,
    { conjecture, attempt }: Pick<ProofRun, 'conjecture'> & Partial<ProofRun>,
    beforeLongSearch?: () => void,
  ): Counterexample | undefined {
    const { packageName, encoding, effort } = this.surroundings;
    return findCounterexample(conjecture, attempt, {
      world,
      effort: effort(TESTING_SECONDS),
      writer: new Writer(packageName, encoding, world),
      beforeLongSearch,
    });
  }

  /** For a proof that failed elsewhere. */
  refute(tasks: readonly Task[], wanted: ProofName): Counterexample | undefined {
    const task = this.taskNamed(tasks, wanted);
    const effort = (): ReturnType<Surroundings['effort']> => this.surroundings.effort(GUIDING_PROOF.seconds);
    const conjecture = task && unlessStopped(() => task.conjecture(task.world, effort()));
    if (!task || !conjecture) return undefined;
    const attempt = unlessStopped(() => runProof({ ...task, stepLimit: GUIDING_PROOF.steps }, task.world, effort()))?.attempt;
    return attempt?.proved ? undefined : this.counterexample(task.world, { conjecture, attempt });
  }

  /** `report` is given the advice so far, whenever it grows. */
  advise(tasks: readonly Task[], wanted: ProofName, seconds: number, report: (advice: Advice) => void): Advice | undefined {
    const task = this.taskNamed(tasks, wanted);
    const { packageName, encoding, effort } = this.surroundings;
    const heading = { purpose: wanted.purpose, eventName: wanted.eventName, triedBy: 'builtin' } as const;
    return (
      task &&
      unlessStopped(() => {
        const workshop = { ...this.surroundings, seconds, writer: new Writer(packageName, encoding, task.world) };
        const adviser = new Adviser(task, task.conjecture(task.world, effort(seconds)), workshop);
        return { ...heading, suggestions: adviser.advise((suggestions) => report({ ...heading, suggestions })) };
      })
    );
  }

  /** Nothing if the name fits several, as it may when a theorem has corollaries. */
  private taskNamed(tasks: readonly Task[], { purpose, eventName }: ProofName): ProofTask | undefined {
    const { packageName, encoding } = this.surroundings;
    const nameOf = ({ name, world }: ProofTask): string | undefined =>
      name && fromBytes(printValue(name, packageName, world), encoding);
    const named = tasks.filter(
      (task): task is ProofTask => task.kind === 'proof' && task.purpose === purpose && nameOf(task) === eventName,
    );
    return named.length === 1 ? named[0] : undefined;
  }
}
