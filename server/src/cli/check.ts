/** `acl2-lsp check`: proves each book afresh and reports on it. */
import path from 'node:path';
import type { EventResult } from '../../../shared/src/results';
import { DEFAULT_SETTINGS } from '../../../shared/src/settings';
import { unusedHints } from '../features/hint-rot/unused-hints';
import { mergeProblems } from '../features/problems';
import { type StaticProblem, staticProblems } from '../features/static-checks';
import { readBookFile, systemBooksDirectory } from '../provers/books';
import type { HelperProcess } from '../provers/builtin/helper/process';
import { checkInPlace } from '../provers/builtin/in-place';
import { startSprint } from '../provers/builtin/sprint';
import { type ChosenProver, chooseProver } from '../provers/choice';
import { type Book, type CheckObserver, isProverUnavailable, type Prover } from '../provers/prover';
import { type CheckCommand, DEFAULT_SECONDS } from './arguments';
import { print } from './output';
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
let endedWith: number | undefined;
/** Made when it is first needed: the builtin prover checks most books in place. */
let prover: Prover | undefined;
/** Until a book takes it. */
let spareHelper: HelperProcess | undefined;

async function readOrComplain(file: string): Promise<Book | undefined> {
  try {
    return readBookFile(file);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    await print('stderr', `acl2-lsp: cannot read ${file}: ${FILE_FAULTS[code] ?? message}\n`);
    return undefined;
  }
}

async function prove(chosen: ChosenProver, file: string, book: Book, command: CheckCommand): Promise<EventResult[]> {
  const absolute = path.resolve(file);
  const location = { path: absolute, directory: path.dirname(absolute) };
  const progress = new ProgressLine(file, book);
  const secondsPerEvent = command.secondsPerEvent ?? DEFAULT_SECONDS[chosen.name === 'acl2' ? 'acl2' : 'builtin'];
  const options = { afterFailure: 'drop', formulas: command.json, secondsPerEvent, systemBooks: chosen.systemBooks } as const;
  const results: EventResult[] = [];
  const observer: CheckObserver = {
    started: (index) => progress.show(index),
    finished: (index, result) => (results[index] = result),
  };
  const help = { isAllowed: command.helper, headStart: spareHelper };
  spareHelper = undefined;
  try {
    const settled = chosen.name === 'builtin' ? await checkInPlace(book, location, options, observer, help) : undefined;
    if (settled?.length === book.forms.length) return results;
    const { createProver } = await import('../provers/creation');
    if (endedWith !== undefined) return results;
    const session = (prover ??= createProver(chosen)).open(location);
    await session.check(book, { ...options, settled }, observer, new AbortController().signal).finally(() => session.dispose());
    return results;
  } finally {
    progress.clear();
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

async function checkFile(chosen: ChosenProver, file: string, command: CheckCommand): Promise<number> {
  const book = await readOrComplain(file);
  if (!book) return ExitStatus.cannotCheck;
  const [results, found] = await Promise.all([prove(chosen, file, book, command), staticProblemsOfFile(file, book)]);
  if (endedWith !== undefined) return ExitStatus.cannotCheck;
  const problems = mergeProblems(book, [...found, ...unusedHints(book, results)], results, chosen.name);
  const report: BookReport = { file, prover: chosen.name, book, results, problems };
  if (!(await print('stdout', command.json ? jsonReport(report) : textReport(report)))) endedWith = ExitStatus.cannotCheck;
  else if (!command.json) await print('stderr', `${summaryOf(report)}\n`);
  return statusOf(report);
}

/** Prover processes must not outlive a run that is cut short. */
function endEarly(status: number): void {
  endedWith = status;
  void Promise.resolve(prover?.dispose()).finally(() => process.exit(status));
}

/** Resolves once all output is written. */
export async function runCheck(command: CheckCommand, headStart?: HelperProcess): Promise<number> {
  spareHelper = headStart;
  const statuses = new Set<number>();
  const chosen = chooseProver({ ...DEFAULT_SETTINGS, prover: command.prover });
  // Reading a book may already bring on a collection, which sets the size of the young heap.
  if (chosen.name === 'builtin') startSprint();
  process.once('SIGINT', () => endEarly(130)).once('SIGTERM', () => endEarly(143));
  try {
    for (const file of command.files) if (endedWith === undefined) statuses.add(await checkFile(chosen, file, command));
  } catch (error) {
    if (!isProverUnavailable(error)) throw error;
    await print('stderr', `acl2-lsp: ${error.message}\n`);
    return ExitStatus.cannotCheck;
  } finally {
    await prover?.dispose();
  }
  return endedWith ?? GRAVEST_FIRST.find((status) => statuses.has(status)) ?? ExitStatus.ok;
}
