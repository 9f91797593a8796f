/** The jobs of one worker on one version of a book. A worker that is lost costs the form it was on, and the job goes on. */
import type { Advice, Counterexample, ProofName } from '../../../../shared/src/advice';
import type { EventStatus, NameInfo } from '../../../../shared/src/results';
import type { FormResult } from '../../engine/form-result';
import { formKey } from '../../syntax/form-queries';
import type { SymbolForm } from '../../syntax/forms';
import { type Book, ProverUnavailable } from '../prover';
import { type EngineWorker, type JobContext, WorkerLost } from './engine-worker';
import { type Admitted, type BookText, type Jobs, NO_FORM, type SharedTrace } from './messages';

/** By `formKey`, the verdicts on forms that cost a worker just to admit. */
export type Casualties = Map<string, FormResult>;

function verdictAfter({ reason, message }: WorkerLost, seconds: number): FormResult {
  const [status, code, severity, text] =
    reason === 'crash'
      ? (['unsupported', 'unsupported', 'information', `The builtin prover crashed on this form: ${message}`] as const)
      : reason === 'memory'
        ? (['timeout', 'event-failed', 'error', 'The builtin prover ran out of memory on this form.'] as const)
        : (['timeout', 'event-failed', 'error', `The time limit of ${seconds} seconds was reached.`] as const);
  return { status, proofs: [], problems: [{ code, severity, message: text, place: [0] }], milliseconds: 0 };
}

export class BookJobs {
  private context: JobContext;

  constructor(
    private readonly worker: EngineWorker,
    readonly book: Book,
    text: BookText,
    private readonly casualties: Casualties,
    signal: AbortSignal,
  ) {
    this.context = { book: casualties.size > 0 ? this.withSkips(text) : text, signal };
  }

  async admit(from: number, atLeast: number, traces: readonly SharedTrace[] = []): Promise<Admitted[]> {
    const ask = { from, atLeast, atMost: this.book.forms.length, traces };
    const admitted = await this.retrying(() => this.worker.run('admit', ask, this.context));
    return admitted.map((step, offset) => ({ ...step, result: this.casualtyAt(from + offset) ?? step.result }));
  }

  prove(ask: Jobs['prove']['ask'], watchers: Pick<JobContext, 'onProgress' | 'onVerdict'>): Promise<Jobs['prove']['answer']> {
    return this.retrying(
      () => this.worker.run('prove', ask, { ...this.context, ...watchers }),
      (result) => ({ result }),
    );
  }

  attempt(index: number, text: string, seconds: number): Promise<FormResult> {
    return this.retrying(
      () => this.worker.run('attempt', { index, text, seconds }, this.context),
      (verdict) => verdict,
    );
  }

  /** What was reported before a worker was lost still stands. */
  advise(index: number, proof: ProofName, seconds: number, report?: (advice: Advice) => void): Promise<Advice | undefined> {
    let latest: Advice | undefined;
    const onAdvice = (advice: Advice): void => {
      latest = advice;
      report?.(advice);
    };
    return this.retrying(
      () => this.worker.run('advise', { index, proof, seconds }, { ...this.context, onAdvice }),
      () => latest,
    );
  }

  refute(index: number, proof: ProofName): Promise<Counterexample | undefined> {
    return this.retrying(
      () => this.worker.run('refute', { index, proof }, this.context),
      () => undefined,
    );
  }

  describe(offset: number, symbol: SymbolForm): Promise<NameInfo | undefined> {
    return this.retrying(() => this.worker.run('describe', { offset, symbol }, this.context));
  }

  async runInOrder(
    formulas: boolean,
    settled: EventStatus[],
    report: (index: number, result: FormResult) => void,
  ): Promise<void> {
    const count = this.book.forms.length;
    const onVerdict = (given: FormResult): void => {
      const result = this.casualtyAt(settled.length) ?? given;
      report(settled.push(result.status) - 1, result);
    };
    while (settled.length < count) {
      await this.retrying(
        () => this.worker.run('runInOrder', { count, settled, formulas }, { ...this.context, onVerdict }),
        onVerdict,
      );
    }
  }

  private async retrying<Answer>(job: () => Promise<Answer>, afterLostProof?: (verdict: FormResult) => Answer): Promise<Answer> {
    for (;;) {
      try {
        return await job();
      } catch (error) {
        if (!(error instanceof WorkerLost)) throw error;
        const verdict = verdictAfter(error, this.context.book.seconds);
        if (error.proving && afterLostProof && error.formIndex !== NO_FORM) return afterLostProof(verdict);
        this.skip(error, verdict);
      }
    }
  }

  private skip({ formIndex, message }: WorkerLost, verdict: FormResult): void {
    if (formIndex === NO_FORM || this.context.book.skipped.includes(formIndex))
      throw new ProverUnavailable(`The builtin prover could not run: ${message}`);
    this.casualties.set(formKey(this.book.forms[formIndex].form), verdict);
    this.context = { ...this.context, book: this.withSkips(this.context.book) };
  }

  private casualtyAt(index: number): FormResult | undefined {
    return this.casualties.size > 0 ? this.casualties.get(formKey(this.book.forms[index].form)) : undefined;
  }

  private withSkips(text: BookText): BookText {
    return { ...text, skipped: [...this.book.forms.keys()].filter((index) => this.casualtyAt(index)) };
  }
}
