/** An ACL2 that can be brought to the state after any run of forms, and is started or replaced as needed. */
import type { Encoding } from '../../syntax/forms';
import type { Installation } from './child';
import { Connection, type Reply, succeeded } from './connection';
import { lispBytes } from './lisp';
import { type Observations, type ProofReport, Transcript } from './transcript';

/** A form to run. `key` stands for it together with all the steps before it. */
export interface Step {
  readonly key: string;
  readonly bytes: string;
  readonly encoding: Encoding;
  /** `skip` leaves out the proofs; `follow` proves, and watches which rules are applied. */
  readonly mode: 'prove' | 'skip' | 'follow';
  readonly seconds: number;
  /** If it fails, the steps after it go on without it. */
  readonly optional?: boolean;
}

export interface Run extends Observations {
  readonly status: 'ok' | 'failed' | 'timeout';
  /** Whether later forms can tell that it ran, and whether that is through the world. */
  readonly changed: boolean;
  readonly changedWorld: boolean;
  readonly milliseconds: number;
  /** How ACL2 ended, if this form ended it. */
  readonly death?: string;
  /** Set if it had ended before this form began. */
  readonly neverBegun?: boolean;
}

/** A step that once succeeded no longer does: something outside the book has changed. */
export class ReplayFailed extends Error {}

interface Mark {
  readonly key: string;
  /** The ids of the state to go on from and of the step's own; they differ when an optional step failed. */
  readonly state: number;
  readonly own: number;
  readonly irreversible: boolean;
}

interface Job {
  readonly key: string;
  readonly stop: AbortController;
  readonly transcript: Transcript;
  abandoned: boolean;
  grace?: NodeJS.Timeout;
}

/** Typing aborts a check at each key, and the next check mostly wants the same form: it gets this long to say so. */
const GRACE_MS = 1500;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const ASIDES_KEPT = 16;

/** A key stands for all the steps up to its own, so the last decides. */
const startsWith = (trail: readonly Mark[], steps: readonly { readonly key: string }[]): boolean =>
  trail[steps.length - 1]?.key === steps.at(-1)?.key;

export class Replica {
  private connection: Connection | undefined;
  private trail: Mark[] = [];
  /** The trail before the last undo. After an edit to a hint its worlds are still right, and can be read without a replay. */
  private formerTrail: readonly Mark[] = [];
  /** Indexes in the trail where an optional step may have failed. */
  private passedOver: number[] = [];
  /** The form that was run last, unless it has joined the trail. */
  private latest: Mark | undefined;
  private readonly asides = new Map<string, number>();
  private queue: Promise<unknown> = Promise.resolve();
  private tasks = 0;
  private job: Job | undefined;
  private unwatch = (): void => {};
  formulas = true;

  constructor(
    private readonly acl2: Installation,
    private readonly directory: string,
  ) {}

  get busy(): boolean {
    return this.tasks > 0;
  }

  get running(): boolean {
    return this.connection?.alive ?? false;
  }

  proofsSoFar(key: string): ProofReport[] {
    return this.job?.key === key ? this.job.transcript.proofsSoFar() : [];
  }

  /** Runs tasks one after another. A form that an aborted task left running goes on only if this task `wants` it. */
  schedule<T>(wants: (key: string) => boolean, signal: AbortSignal, task: () => Promise<T>): Promise<T | undefined> {
    const { job } = this;
    if (job?.abandoned && wants(job.key)) this.watch(job, signal);
    else if (job?.abandoned) job.stop.abort();
    this.tasks++;
    const result = this.queue.then(() => (signal.aborted ? undefined : task())).finally(() => this.tasks--);
    this.queue = result.catch(() => {});
    return result;
  }

  /** Runs `step` after `steps`. Undefined if it was stopped before it ended. */
  async run(steps: readonly Step[], step: Step, signal: AbortSignal): Promise<Run | undefined> {
    for (let tries = 1, deaths = 0; ; tries++) {
      if (!(await this.reach(steps, signal))) return undefined;
      const run = await this.execute(step, signal);
      // A death may have nothing to do with the form, so it takes two to blame it.
      if (run?.death !== undefined && !run.neverBegun) deaths++;
      if (run?.death === undefined || deaths > 1 || tries > 2) return run && this.withLoopNamed(run, steps, step, signal);
    }
  }

  /** Makes the form that was just run a step of the trail, under `key`, which spares replaying it. */
  keep(ranAs: string, key: string): void {
    if (this.latest?.key !== ranAs) return;
    this.trail.push({ ...this.latest, key });
    this.latest = undefined;
  }

  /** Whether the state after `steps` can be read. */
  holds(steps: readonly Step[]): boolean {
    return this.running && (this.sharedLength(steps) === steps.length || startsWith(this.formerTrail, steps));
  }

  /** The ids of the state after `steps`, which it must hold, and of the form that was run there under one of `keys`. */
  statesAround(steps: readonly Step[], keys: readonly string[]): [before: number, own: number] {
    const trails = [this.trail, this.formerTrail].filter((trail) => startsWith(trail, steps));
    const next = trails.map((trail) => trail[steps.length]).find((mark) => keys.includes(mark?.key));
    const own = next?.own ?? keys.map((key) => this.asides.get(key)).find(Boolean);
    return [trails[0]?.[steps.length - 1]?.state ?? this.connection?.origin ?? 0, own ?? 0];
  }

  request(...[body, listener, stop]: Parameters<Connection['request']>): Promise<Reply> | undefined {
    return this.connection?.request(body, listener, stop);
  }

  /** Undoes and replays until the last state is the one after `steps`. False if it was stopped first. */
  async reach(steps: readonly Step[], signal: AbortSignal): Promise<boolean> {
    for (let deaths = 0; !signal.aborted;) {
      await this.undoTo(this.sharedLength(steps), signal);
      const step = steps[this.trail.length];
      if (!step || signal.aborted) break;
      let run = await this.execute(step, signal);
      // Some macros need their proofs to expand.
      if (run?.status === 'failed' && step.mode === 'skip' && !step.optional && this.running && !signal.aborted) {
        run = await this.execute({ ...step, mode: 'prove' }, signal);
      }
      if (!run) return false;
      if (run.status === 'ok') this.keep(step.key, step.key);
      else if (!this.running && ++deaths <= 2) continue;
      else if (step.optional && this.running) this.passOver(step);
      else if (!signal.aborted) throw new ReplayFailed(run.death ?? run.error?.message ?? 'An earlier form no longer succeeds.');
    }
    return !signal.aborted;
  }

  /** Ends the process. The next task starts another. */
  async shutDown(): Promise<void> {
    const { connection } = this;
    this.job?.stop.abort();
    this.connection = this.latest = undefined;
    this.trail = [];
    this.formerTrail = [];
    this.asides.clear();
    await connection?.close();
  }

  private async withLoopNamed(run: Run, steps: readonly Step[], step: Step, signal: AbortSignal): Promise<Run | undefined> {
    if (run.status !== 'failed' || !/call\s+depth\s+limit/.test(run.error?.message ?? '')) return run;
    const again = (await this.reach(steps, signal)) ? await this.execute({ ...step, mode: 'follow' }, signal) : undefined;
    return again && { ...run, loop: again.loop };
  }

  private passOver({ key }: Step): void {
    const state = this.trail.at(-1)?.state ?? this.connection?.origin ?? 0;
    this.passedOver = [...this.passedOver.filter((index) => index < this.trail.length), this.trail.length];
    this.trail.push({ key, state, own: this.latest?.own ?? 0, irreversible: false });
    this.latest = undefined;
  }

  private sharedLength(steps: readonly Step[]): number {
    // A step that failed here as a guess has to be run again once it is known to succeed.
    const missed = this.passedOver.find(
      (index) => this.trail[index]?.state !== this.trail[index]?.own && !steps[index]?.optional,
    );
    let length = Math.min(steps.length, missed ?? this.trail.length);
    while (length > 0 && steps[length - 1].key !== this.trail[length - 1].key) length--;
    return length;
  }

  private async undoTo(length: number, signal: AbortSignal): Promise<void> {
    const worthKeeping = length < this.trail.length && !startsWith(this.formerTrail, this.trail);
    if (worthKeeping && this.trail.every(({ state, own }) => state === own)) {
      this.formerTrail = [...this.trail];
      await this.connection?.request(':remember', { text() {}, record() {} });
    }
    const undone = [...this.trail.splice(length), this.latest];
    this.latest = undefined;
    const usable = this.running && this.connection?.formulas === this.formulas && !undone.some((mark) => mark?.irreversible);
    if (usable) return;
    await this.shutDown();
    if (signal.aborted) return;
    const connection = (this.connection = new Connection(this.acl2, this.directory, this.formulas));
    // A process that was shut down while it started is no fault of the executable's.
    await connection.ready().catch((error: unknown) => (this.connection === connection ? Promise.reject(error) : undefined));
  }

  private watch(job: Job, signal: AbortSignal): void {
    const abandon = (): void => {
      job.abandoned = true;
      job.grace = setTimeout(() => job.stop.abort(), GRACE_MS);
    };
    this.unwatch();
    job.abandoned = false;
    signal.addEventListener('abort', abandon);
    this.unwatch = () => {
      clearTimeout(job.grace);
      signal.removeEventListener('abort', abandon);
    };
  }

  private async execute(step: Step, signal: AbortSignal): Promise<Run | undefined> {
    const { connection } = this;
    if (!connection) return undefined;
    const transcript = new Transcript(step.encoding);
    const job = (this.job = { key: step.key, stop: new AbortController(), transcript, abandoned: false });
    this.watch(job, signal);
    const limit =
      step.seconds > 0 ? setTimeout(() => job.stop.abort('timeout'), Math.min(step.seconds * 1000, LONGEST_TIMER_MS)) : undefined;
    const start = performance.now();
    const body = `:run ${this.trail.at(-1)?.state ?? connection.origin} ${lispBytes(step.bytes)} :${step.mode}`;
    const { id, ending, begun } = await connection.request(body, transcript, job.stop.signal);
    clearTimeout(limit);
    this.unwatch();
    this.job = undefined;

    // An interrupt counts as an error, and a macro such as `must-fail` may have made a success of that.
    const status = job.stop.signal.aborted ? 'timeout' : succeeded(ending) ? 'ok' : 'failed';
    const observations = transcript.finish(status);
    if (this.connection !== connection) return undefined;
    this.latest = { key: step.key, state: id, own: id, irreversible: observations.facts.has('irreversible') };
    this.setAside(step.key, id);
    if (status === 'timeout' && job.stop.signal.reason !== 'timeout') return undefined;
    const death = ending === 'died' && status === 'failed' ? connection.causeOfDeath : undefined;
    const changedWorld = ending === 'extended';
    const changed = changedWorld || ending === 'changed';
    const milliseconds = Math.round(performance.now() - start);
    return { ...observations, status, changed, changedWorld, milliseconds, death, neverBegun: !begun };
  }

  private setAside(key: string, id: number): void {
    this.asides.delete(key);
    this.asides.set(key, id);
    if (this.asides.size > ASIDES_KEPT) this.asides.delete([...this.asides.keys()][0]);
  }
}
