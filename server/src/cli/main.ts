import { version } from '../../../package.json';
import type { HelperProcess } from '../provers/builtin/helper/process';
import { parseCommand, USAGE, UsageError } from './arguments';
import { ExitStatus, runCheck } from './check';

export { help } from '../provers/builtin/helper/work';
/** For the build, which saves the code of a rehearsal. */
export { endSprint } from '../provers/builtin/sprint';

async function main(args: readonly string[], headStart: HelperProcess | undefined): Promise<void> {
  const command = parseCommand(args);
  if (command.kind === 'help') console.log(USAGE);
  else if (command.kind === 'version') console.log(version);
  else if (command.kind === 'check') process.exit(await runCheck(command, headStart));
  else await import('../lsp/main');
}

export function run(args: readonly string[], headStart: HelperProcess | undefined): void {
  main(args, headStart).catch((error: unknown) => {
    const message =
      error instanceof UsageError ? `${error.message}. See acl2-lsp --help.` : ((error as Error).stack ?? String(error));
    console.error(`acl2-lsp: ${message}`);
    process.exitCode = ExitStatus.cannotCheck;
  });
}
