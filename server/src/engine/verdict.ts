/** Runs an admission's tasks, and says what became of the form. */
import { type Counterexample, withCounterexample } from '../../../shared/src/advice';
import type { EventStatus, ProblemCode, ProofPurpose } from '../../../shared/src/results';
import { fromBytes } from '../syntax/encoding';
import type { FormPath } from '../syntax/form-queries';
import type { Consultant } from './advice';
import type { EvaluationTask, ProofTask, Task } from './events/context';
import { excuseFor, mayLackRules } from './events/gaps';
import { type GrowingRun, runProof, unmatchedExpansions } from './events/proofs';
import type { FormProblem, FormProof, FormResult } from './form-result';
import type { Effort } from './logic/effort';
import { Interrupted, LimitReached, Refusal, Unsupported, type Culprit } from './logic/errors';
import { DEFINITION_WITHHELD } from './logic/facts';
import { functionsOf } from './logic/term-queries';
import type { Cons } from './logic/values';
import type { World } from './logic/world';
import type { ProofAttempt } from './prover/proof';
import { Renderer } from './render';
import type { Admission } from './state';
import { ReadRefusal } from './translate/read';

export interface ProveOptions {
  /** Whether every goal's formula is wanted, or only those of checkpoints. If not, runes are left out too. */
  readonly formulas: boolean;
  readonly seconds?: number;
  /** Lets the host stand between a task and its world, to record what the task reads. */
  readonly watchWorld?: (world: World, task: number) => World;
  /** Is given, as each proof starts, a way to see the form's proofs so far. */
  readonly watchProofs?: (proofsSoFar: () => readonly FormProof[]) => void;
  /** Is given the verdict on a failed proof before the long search for a counterexample, which may add to it. */
  readonly watchFailure?: (result: FormResult) => void;
}

let overflows = 0;

/** How often the stack has run out, for a host that could offer a deeper one. */
export const stackOverflows = (): number => overflows;

/** What was thrown, as one of the ways in which work ends. Rethrows an interruption. */
export function asFailure(error: unknown): Error {
  if (error instanceof Interrupted) throw error;
  if (error instanceof Refusal || error instanceof Unsupported || error instanceof LimitReached) return error;
  if (error instanceof RangeError && /stack/.test(error.message)) {
    overflows++;
    return new LimitReached('depth', 'The recursion went too deep.');
  }
  if (error instanceof RangeError) return new LimitReached('size', `An object grew too large: ${error.message}.`);
  return new Unsupported(
    `The builtin prover met a fault of its own: ${error instanceof Error ? error.stack?.split('\n', 3).join(' ') : String(error)}`,
  );
}

/** A rewrite loop or an endless recursion is an error in ACL2 too; with more time or memory the others might not be. */
function lackedDefinition({ proved, goals, checkpoints }: ProofAttempt, world: World): Error | undefined {
  const stuck = proved ? [] : checkpoints.flatMap(({ goal }) => goals[goal].clause);
  const fn = [...functionsOf(...stuck)].find((candidate) => world.get(DEFINITION_WITHHELD, candidate));
  return fn && new Unsupported(`This proof may need the definition of ${fn.name}, which the builtin prover can only evaluate.`);
}

export function statusOf(failure: Error): EventStatus {
  if (failure instanceof Unsupported) return 'unsupported';
  return failure instanceof LimitReached && failure.limit !== 'depth' ? 'timeout' : 'failed';
}

const SUBJECTS: Record<ProofPurpose, string> = {
  theorem: 'The proof',
  termination: 'The proof of termination',
  guards: 'The proof of the guards',
  corollary: 'The proof of a corollary',
};

const MOST_CHECKPOINTS_SHOWN = 6;
const LONGEST_OUTPUT = 100_000;
const POINTER = 'The installed ACL2 can check it.';

function checkpointText({ goals, checkpoints }: FormProof): string {
  const lines = checkpoints.slice(0, MOST_CHECKPOINTS_SHOWN).map(({ goal, underInduction }) => {
    const { name, formula } = goals[goal];
    return `\n\nCheckpoint ${name}${underInduction ? ', under induction' : ''}:\n${formula}`;
  });
  const more = checkpoints.length - lines.length;
  return lines.join('') + (more > 0 ? `\n\nThere are ${more} more checkpoints.` : '');
}

interface Failure {
  readonly status: EventStatus;
  readonly code: ProblemCode;
  readonly message: string;
  readonly place: FormPath;
}

export class Verdict {
  private readonly proofs: FormProof[] = [];
  private readonly warnings: FormProblem[] = [];
  private value: string | undefined;
  private output = '';
  private readonly started = Date.now();

  constructor(
    private readonly admission: Admission,
    private readonly options: ProveOptions,
    private readonly effort: Effort,
    private readonly consultant: Consultant,
  ) {}

  reach(): FormResult {
    return this.resultOf(this.admission.readable ? this.firstFailure() : undefined);
  }

  private resultOf(failure: Failure | undefined): FormResult {
    const { readable, encoding, ledger } = this.admission;
    const problems: FormProblem[] = [];
    if (failure) {
      const { status, code, message, place } = failure;
      problems.push({ code, severity: status === 'unsupported' ? 'information' : 'error', message, place });
    } else {
      for (const { message, forms } of ledger.unproved)
        problems.push({ code: 'unproved', severity: 'warning', message, place: this.place(forms) });
    }
    return {
      status: failure?.status ?? (readable ? 'ok' : 'failed'),
      proofs: this.proofs,
      problems: [...problems, ...this.warnings],
      milliseconds: this.admission.milliseconds + Date.now() - this.started,
      value: this.value && fromBytes(this.value, encoding),
      output: this.output ? fromBytes(this.output, encoding) : undefined,
    };
  }

  private firstFailure(): Failure | undefined {
    const { tasks, refusal, ledger, before } = this.admission;
    for (const [index, task] of tasks.entries()) {
      const failure = this.run(task, this.options.watchWorld?.(task.world, index) ?? task.world);
      if (failure) return this.excused(failure, task.world);
    }
    if (refusal) return this.excused(this.failureOf(refusal, []), before.world);
    const [first, ...others] = ledger.omissions;
    // A definition that was left out is reported where it is used.
    if (first === undefined || !mayLackRules(this.admission.next.world)) return undefined;
    const message = `The builtin prover could load only part of this book. It left out ${first}${others.length ? ` (and ${others.length} more)` : ''}`;
    return { status: 'unsupported', code: 'unsupported', message: `${message} ${POINTER}`, place: [] };
  }

  private run(task: Task, world: World): Failure | undefined {
    try {
      return task.kind === 'proof' ? this.prove(task, world) : this.evaluate(task, world);
    } catch (error) {
      return this.failureOf(asFailure(error), task.forms);
    }
  }

  private evaluate(task: EvaluationTask, world: World): undefined {
    this.value = task.run(world, this.effort, (text) => {
      if (this.output.length < LONGEST_OUTPUT) this.output += text;
    });
  }

  private prove(task: ProofTask, world: World): Failure | undefined {
    const renderer = new Renderer(task.world, this.admission.before, this.admission.encoding);
    const heading = { purpose: task.purpose, eventName: task.name && renderer.name(task.name), place: this.place(task.forms) };
    const earlier = this.proofs.length;
    const onStart = (growing: GrowingRun): void =>
      this.options.watchProofs?.(() => [
        ...this.proofs.slice(0, earlier),
        this.proofs[earlier] ?? {
          ...heading,
          status: 'timeout',
          goals: renderer.goalsSoFar(growing),
          checkpoints: [],
          runes: [],
        },
      ]);
    const run = runProof(task, world, this.effort, { onStart, omitsRunes: !this.options.formulas });
    if (!run) return undefined;
    const { proved, stoppedBy, reason, checkpoints, runes } = run.attempt;
    const stop = stoppedBy ? asFailure(stoppedBy) : lackedDefinition(run.attempt, world);
    // A limit that the book itself sets ends ACL2's proof too.
    const isOwnLimit = stop instanceof LimitReached && stop.limit === 'steps' && task.stepLimit !== undefined;
    const status = stop && !isOwnLimit ? statusOf(stop) : 'failed';
    const proof: FormProof = {
      ...heading,
      status: proved ? 'proved' : (status as FormProof['status']),
      goals: renderer.goals(run, this.options.formulas),
      checkpoints,
      runes: runes.map((rune) => renderer.rune(rune)),
    };
    this.proofs.push(proof);
    for (const term of stop ? [] : unmatchedExpansions(task.hints, run.attempt)) {
      const place = this.admission.placeOf({ list: term });
      const message = `This :expand term matched nothing: ${renderer.name(term)} never came up in its goal or below it.`;
      if (place) this.warnings.push({ code: 'hint-unused', severity: 'warning', message, place });
    }
    if (proved) return undefined;
    if (stop && !(stop instanceof LimitReached)) return this.failureOf(stop, task.forms, task.hintsCell);
    const outcome = status === 'timeout' ? 'was stopped' : 'failed';
    const message = `${SUBJECTS[task.purpose]}${proof.eventName ? ` of ${proof.eventName}` : ''} ${outcome}. ${stop?.message ?? reason ?? ''}`;
    const failureWith = (counterexample?: Counterexample): Failure => ({
      status,
      code: 'proof-failed',
      message: withCounterexample(message.trim(), counterexample) + checkpointText(proof),
      place: proof.place,
    });
    const tellSoFar = (): void => this.options.watchFailure?.(this.resultOf(this.excused(failureWith(), task.world)));
    const counterexample = this.consultant.counterexample(world, run, tellSoFar);
    if (counterexample) this.proofs[earlier] = { ...proof, counterexample };
    return failureWith(counterexample);
  }

  private failureOf(error: Error, forms: readonly Cons[], cell?: Cons): Failure {
    const status = statusOf(error);
    const message = fromBytes(error.message, this.admission.encoding);
    if (status === 'unsupported')
      return { status, code: 'unsupported', message: `${message} ${POINTER}`, place: this.place(forms) };
    if (!(error instanceof Refusal)) return { status, code: 'event-failed', message, place: this.place(forms) };
    const place = error instanceof ReadRefusal ? error.path : this.place(forms, [...error.culprits, ...(cell ? [{ cell }] : [])]);
    return { status, code: error.code, message, place };
  }

  /** A failure that a skipped event may have caused is not the book's. */
  private excused(failure: Failure, world: World): Failure {
    const omitted =
      world === this.admission.before.world && this.admission.ledger.omissions.length > 0
        ? 'part of an included book'
        : undefined;
    const excuse =
      failure.status === 'unsupported'
        ? undefined
        : (excuseFor(this.admission.form, failure.code === 'proof-failed', world) ?? omitted);
    if (!excuse) return failure;
    const last = this.proofs.at(-1);
    if (last && last.status !== 'proved') this.proofs[this.proofs.length - 1] = { ...last, status: 'unsupported' };
    const message = `This may depend on ${excuse}, which the builtin prover could not admit. ${POINTER} Without it: ${failure.message}`;
    return { ...failure, status: 'unsupported', code: 'unsupported', message };
  }

  /** The innermost of these that stands in the book's text. */
  private place(forms: readonly Cons[], culprits: readonly Culprit[] = []): FormPath {
    for (const culprit of [...culprits, ...forms.map((form) => ({ list: form }))]) {
      const path = this.admission.placeOf(culprit);
      if (path) return path;
    }
    return [];
  }
}
