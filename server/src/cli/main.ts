import { version } from '../../../package.json';
import { parseCommand, USAGE, UsageError } from './arguments';
import { ExitStatus, runCheck } from './check';

/** For the build, which saves the code of a rehearsal. */
export { endSprint } from '../provers/builtin/sprint';

async function main(args: readonly string[]): Promise<void> {
  const command = parseCommand(args);
  if (command.kind === 'help') console.log(USAGE);
  else if (command.kind === 'version') console.log(version);
  else if (command.kind === 'check') process.exit(await runCheck(command));
  else await import('../lsp/main');
}

main(process.argv.slice(2)).catch((error: unknown) => {
  const message =
    error instanceof UsageError ? `${error.message}. See acl2-lsp --help.` : ((error as Error).stack ?? String(error));
  console.error(`acl2-lsp: ${message}`);
  process.exitCode = ExitStatus.cannotCheck;
});
