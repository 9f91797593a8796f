import arg from 'arg';
import { DEFAULT_SETTINGS, MOST_SECONDS_PER_EVENT, PROVER_CHOICES, type ProverChoice } from '../../../shared/src/settings';

/** The library that only the installed ACL2 runs has proofs that take minutes. */
export const DEFAULT_SECONDS = { builtin: DEFAULT_SETTINGS.secondsPerEvent, acl2: 900 };

export const USAGE = `Usage:
  acl2-lsp check [options] FILE...   check books; errors as FILE:LINE:COLUMN: message
  acl2-lsp --stdio                   run the language server
  acl2-lsp --version

Options of check:
  --prover auto|builtin|acl2|none    auto: the installed ACL2 if found, else builtin; none: static checks only
  --json                             one line of JSON for each file
  --timeout SECONDS                  the time limit for one event (default ${DEFAULT_SECONDS.builtin}; ${DEFAULT_SECONDS.acl2} with the installed ACL2)
  --no-helper                        the builtin prover starts no second process

ACL2 names the installed ACL2, and ACL2_SYSTEM_BOOKS the :dir :system folder.
Exit status: 0 no error, 1 an error in a book, 2 wrong call or unreadable file, 3 no error but something unsupported.`;

export interface CheckCommand {
  readonly kind: 'check';
  readonly files: readonly string[];
  readonly prover: ProverChoice;
  readonly json: boolean;
  readonly helper: boolean;
  readonly secondsPerEvent?: number;
}

export type Command = CheckCommand | { readonly kind: 'serve' | 'help' | 'version' };

export class UsageError extends Error {}

const FLAGS = { '--json': Boolean, '--no-helper': Boolean, '--help': Boolean, '--version': Boolean, '--stdio': Boolean };

/** LSP clients add `--clientProcessId`; the connection reads it from the arguments itself. */
const OPTIONS = { ...FLAGS, '-h': '--help', '--prover': String, '--timeout': String, '--clientProcessId': String };

/** Node's own `parseArgs` takes a millisecond to load. */
function parseOptions(args: readonly string[]): arg.Result<typeof OPTIONS> {
  const misused = Object.keys(FLAGS).find((flag) => args.some((given) => given.startsWith(`${flag}=`)));
  if (misused) throw new UsageError(`${misused} takes no value`);
  try {
    return arg(OPTIONS, { argv: [...args] });
  } catch (error) {
    const { message } = error as Error;
    throw new UsageError(message[0].toUpperCase() + message.slice(1));
  }
}

export function parseCommand(args: readonly string[]): Command {
  const options = parseOptions(args);
  const { '--prover': choice = 'auto', '--timeout': timeout, '--json': json = false, '--stdio': stdio } = options;
  const [command, ...files] = options._;
  if (options['--help']) return { kind: 'help' };
  if (options['--version']) return { kind: 'version' };
  if (command === undefined && stdio) return { kind: 'serve' };
  if (command !== 'check') throw new UsageError(command === undefined ? 'Give a command' : `Unknown command '${command}'`);
  if (stdio) throw new UsageError('--stdio does not go with check');
  if (files.length === 0) throw new UsageError('Name at least one file to check');
  const prover = PROVER_CHOICES.find((known) => known === choice);
  if (!prover) throw new UsageError(`--prover takes one of ${PROVER_CHOICES.join(', ')}, not '${choice}'`);
  const secondsPerEvent = timeout === undefined ? undefined : Number(timeout);
  if (secondsPerEvent !== undefined && !(secondsPerEvent > 0 && secondsPerEvent <= MOST_SECONDS_PER_EVENT)) {
    throw new UsageError(`--timeout takes a number of seconds above 0 and up to ${MOST_SECONDS_PER_EVENT}, not '${timeout}'`);
  }
  return { kind: 'check', files, prover, json, helper: !options['--no-helper'], secondsPerEvent };
}
