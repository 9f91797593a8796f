/** Gives the installed ACL2's failed proofs the counterexamples and candidate hints of a builtin prover that reads the same book. */
import { createHash } from 'node:crypto';
import { type Advice, type Counterexample, withCounterexample } from '../../../shared/src/advice';
import type { EventResult, Proof } from '../../../shared/src/results';
import { readText } from '../syntax/reader';
import {
  type Book,
  type CheckObserver,
  type CheckOptions,
  failedProofOf,
  type Prover,
  type ProverSession,
  ProverUnavailable,
} from './prover';

/** The builtin prover has to load the book's includes first. A check waits no longer than this for it. */
const PATIENCE_MILLISECONDS = 8000;
const MOST_REMEMBERED = 200;

function withFinding(result: EventResult, proof: Proof, counterexample: Counterexample | undefined): EventResult {
  if (!counterexample) return result;
  return {
    ...result,
    proofs: result.proofs.map((other) => (other === proof ? { ...proof, counterexample } : other)),
    problems: result.problems.map((problem) =>
      problem.code === 'proof-failed' ? { ...problem, message: withCounterexample(problem.message, counterexample) } : problem,
    ),
  };
}

async function unlessUnavailable<Result>(question: Promise<Result> | undefined): Promise<Result | undefined> {
  try {
    return await question;
  } catch (error) {
    if (error instanceof ProverUnavailable) return undefined;
    throw error;
  }
}

class Assistant {
  private session?: ProverSession;
  /** The forms of the last check that ACL2 left out of its world. */
  private dropped = new Set<number>();
  private readonly findings = new Map<string, Counterexample | undefined>();

  constructor(
    private readonly main: ProverSession,
    private readonly open: () => ProverSession,
  ) {}

  async check(book: Book, options: CheckOptions, observer: CheckObserver, signal: AbortSignal): Promise<void> {
    const dropped = (this.dropped = new Set());
    const givenUp = new AbortController();
    const giveUp = (): void => givenUp.abort();
    let testing = Promise.resolve();
    const finished = (index: number, result: EventResult): void => {
      const proof = failedProofOf(result);
      if (result.status !== 'ok' && (!proof || options.afterFailure === 'drop')) dropped.add(index);
      if (!proof) return observer.finished(index, result);
      const seen = this.asAcl2Saw(book, index);
      const key = createHash('sha256').update(seen.text.slice(0, book.forms[index].end)).digest('base64');
      observer.finished(index, withFinding(result, proof, this.findings.get(key)));
      if (this.findings.has(key)) return;
      testing = testing.then(async () => {
        const timer = setTimeout(giveUp, PATIENCE_MILLISECONDS);
        const found = await unlessUnavailable(this.builtin().refute?.(seen, index, proof, givenUp.signal)).finally(() =>
          clearTimeout(timer),
        );
        if (signal.aborted) return;
        if (this.findings.size >= MOST_REMEMBERED) this.findings.clear();
        this.findings.set(key, found);
        if (found) observer.finished(index, withFinding(result, proof, found));
      });
    };
    signal.addEventListener('abort', giveUp);
    try {
      await this.main.check(book, options, { ...observer, finished }, signal);
    } finally {
      await testing;
      signal.removeEventListener('abort', giveUp);
    }
  }

  advise(...[book, index, ...rest]: Parameters<Required<ProverSession>['advise']>): Promise<Advice | undefined> {
    return unlessUnavailable(this.builtin().advise?.(this.asAcl2Saw(book, index), index, ...rest));
  }

  reset(): void {
    this.findings.clear();
    this.session?.reset();
    this.main.reset();
  }

  async dispose(): Promise<void> {
    await Promise.all([this.session?.dispose(), this.main.dispose()]);
  }

  private builtin(): ProverSession {
    return (this.session ??= this.open());
  }

  /** The builtin prover must not take a definition that ACL2 refused, so such forms give way to a number. */
  private asAcl2Saw(book: Book, index: number): Book {
    const gone = book.forms.slice(0, index).filter((_, earlier) => this.dropped.has(earlier));
    if (gone.length === 0) return book;
    const text = gone.reduce(
      (rest, { start, end }) => rest.slice(0, start) + ' 0'.padEnd(end - start).slice(start - end) + rest.slice(end),
      book.text,
    );
    const { forms, problems } = readText(text, book.encoding);
    return { ...book, text, problems, forms: forms[index]?.start === book.forms[index].start ? forms : [] };
  }
}

/** The builtin prover is made when the first proof fails. */
export function withBuiltinAdvice(prover: Prover, createBuiltin: () => Prover): Prover {
  let builtin: Prover | undefined;
  return {
    name: prover.name,
    open(location) {
      const main = prover.open(location);
      const assistant = new Assistant(main, () => (builtin ??= createBuiltin()).open(location));
      return {
        check: (...question) => assistant.check(...question),
        advise: (...question) => assistant.advise(...question),
        reset: () => assistant.reset(),
        dispose: () => assistant.dispose(),
        describe: main.describe.bind(main),
        glance: main.glance?.bind(main),
        includedBooks: main.includedBooks?.bind(main),
        attempt: main.attempt?.bind(main),
      };
    },
    dispose: async () => void (await Promise.all([prover.dispose(), builtin?.dispose()])),
  };
}
