/** `acl2-lsp check`: proves each book afresh and reports on it. */
import path from 'node:path';
import type { EventResult } from '../../../shared/src/results';
import { DEFAULT_SETTINGS } from '../../../shared/src/settings';
import { unusedHints } from '../features/hint-rot/unused-hints';
import { mergeProblems } from '../features/problems';
import { type StaticProblem, staticProblems } from '../features/static-checks';
import { readBookFile, systemBooksDirectory } from '../provers/books';
import { chooseProver, createProver } from '../provers/choice';
import { type Book, type Prover, ProverUnavailable } from '../provers/prover';
import { type CheckCommand, DEFAULT_SECONDS } from './arguments';
import { ProgressLine } from './progress';
import { type BookReport, jsonReport, summaryOf, textReport } from './report';

export const ExitStatus = { ok: 0, errors: 1, cannotCheck: 2, unsupported: 3 } as const;

const GRAVEST_FIRST = [ExitStatus.cannotCheck, ExitStatus.errors, ExitStatus.unsupported];

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
};

/** Set when the run is being ended from outside: what has been checked so far is then no verdict on a book. */
let cutShort = false;

function readOrComplain(file: string): Book | undefined {
  try {
    return readBookFile(file);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    console.error(`acl2-lsp: cannot read ${file}: ${FILE_FAULTS[code] ?? message}`);
    return undefined;
  }
}

async function prove(prover: Prover, file: string, book: Book, command: CheckCommand): Promise<EventResult[]> {
  const absolute = path.resolve(file);
  const session = prover.open({ path: absolute, directory: path.dirname(absolute) });
  const progress = new ProgressLine(file, book);
  const secondsPerEvent = command.secondsPerEvent ?? DEFAULT_SECONDS[prover.name === 'acl2' ? 'acl2' : 'builtin'];
  const results: EventResult[] = [];
  try {
    await session.check(
      book,
      { afterFailure: 'drop', formulas: command.json, secondsPerEvent },
      { started: (index) => progress.show(index), finished: (index, result) => (results[index] = result) },
      new AbortController().signal,
    );
    return results;
  } finally {
    progress.clear();
    await session.dispose();
  }
}

function statusOf({ results, problems }: BookReport): number {
  const failed = results.some(({ status }) => status === 'failed' || status === 'timeout');
  if (failed || problems.some(({ severity }) => severity === 'error')) return ExitStatus.errors;
  return results.some(({ status }) => status === 'unsupported') ? ExitStatus.unsupported : ExitStatus.ok;
}

/** The included books are read only if a custom keyword of theirs could take back a complaint. */
async function staticProblemsOfFile(file: string, book: Book): Promise<StaticProblem[]> {
  const found = staticProblems(book);
  if (!found.some(({ code }) => code === 'hint-keyword')) return found;
  const { includedHintKeywords } = await import('../workspace/index/hint-keywords');
  return staticProblems(book, { customKeywords: await includedHintKeywords(file, book, systemBooksDirectory()) });
}

async function checkFile(prover: Prover, file: string, command: CheckCommand): Promise<number> {
  const book = readOrComplain(file);
  if (!book) return ExitStatus.cannotCheck;
  const [results, found] = await Promise.all([prove(prover, file, book, command), staticProblemsOfFile(file, book)]);
  if (cutShort) return ExitStatus.cannotCheck;
  const problems = mergeProblems(book, [...found, ...unusedHints(book, results)], results, prover.name);
  const report: BookReport = { file, prover: prover.name, book, results, problems };
  process.stdout.write(command.json ? jsonReport(report) : textReport(report));
  if (!command.json) console.error(summaryOf(report));
  return statusOf(report);
}

/** Prover processes must not outlive a run that is cut short, by Ctrl-C or by a reader such as `head`. */
function disposeOnEarlyExit(prover: Prover): void {
  const exit = (status: number): void => {
    cutShort = true;
    void prover.dispose().finally(() => process.exit(status));
  };
  process.once('SIGINT', () => exit(130)).once('SIGTERM', () => exit(143));
  process.stdout.on('error', () => exit(ExitStatus.cannotCheck));
}

export async function runCheck(command: CheckCommand): Promise<number> {
  const statuses = new Set<number>();
  const prover = createProver(chooseProver({ ...DEFAULT_SETTINGS, prover: command.prover }));
  disposeOnEarlyExit(prover);
  try {
    for (const file of command.files) if (!cutShort) statuses.add(await checkFile(prover, file, command));
  } catch (error) {
    if (!(error instanceof ProverUnavailable)) throw error;
    console.error(`acl2-lsp: ${error.message}`);
    return ExitStatus.cannotCheck;
  } finally {
    await prover.dispose();
  }
  return GRAVEST_FIRST.find((status) => statuses.has(status)) ?? ExitStatus.ok;
}
