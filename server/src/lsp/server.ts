/** Joins a connection, a workspace and the features. */
import {
  type ClientCapabilities,
  type Connection,
  ErrorCodes,
  type InitializeParams,
  ResponseError,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { name, version } from '../../../package.json';
import type { Place } from '../../../shared/src/protocol';
import type { OpenBook } from '../workspace/open-book';
import { pathOfUri, Workspace } from '../workspace/workspace';

export interface Server {
  readonly connection: Connection;
  readonly workspace: Workspace;
  readonly client: ClientCapabilities;
  readonly initializationOptions: unknown;
  /** Resolves when the client has sent `initialized`, after which the server may send requests. */
  readonly initialized: Promise<void>;
  /** Adds a command for `workspace/executeCommand`, whose one argument names an open book. */
  onCommand<Argument extends Place>(command: string, run: (open: OpenBook, argument: Argument) => unknown): void;
}

/** Called during `initialize`: registers the feature's handlers and returns the capabilities that it adds. */
export type LspFeature = (server: Server) => ServerCapabilities;

function foldersOf({ workspaceFolders, rootUri }: InitializeParams): string[] {
  const uris = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
  return uris.flatMap((uri) => pathOfUri(uri) ?? []);
}

export function serve(connection: Connection, features: readonly LspFeature[]): void {
  const workspace = new Workspace().setMaxListeners(0);
  const commands = new Map<string, (open: OpenBook, argument: never) => unknown>();
  const initialized = new Promise<void>((resolve) => connection.onInitialized(() => resolve()));

  connection.onInitialize((params) => {
    workspace.folders = foldersOf(params);
    const server: Server = {
      connection,
      workspace,
      client: params.capabilities ?? {},
      initializationOptions: params.initializationOptions,
      initialized,
      onCommand: (command, run) => commands.set(command, run),
    };
    const capabilities: ServerCapabilities = Object.assign({}, ...features.map((feature) => feature(server)));
    return {
      capabilities: { ...capabilities, executeCommandProvider: { commands: [...commands.keys()] } },
      serverInfo: { name, version },
    };
  });

  connection.onExecuteCommand(async ({ command, arguments: [argument] = [] }) => {
    const run = commands.get(command);
    if (!run) throw new ResponseError(ErrorCodes.InvalidParams, `Unknown command ${command}.`);
    const open = workspace.get(argument?.uri);
    if (!open)
      throw new ResponseError(ErrorCodes.InvalidParams, `${command} takes one argument, { "uri": ... }, naming an open book.`);
    return (await run(open, argument as never)) ?? null;
  });

  connection.onShutdown(() => workspace.dispose());
  process.once('SIGTERM', () => void workspace.dispose().finally(() => process.exit(143)));
  // A client that refuses one of our requests must not take the server down.
  process.on('unhandledRejection', (reason) => console.error(reason));
  connection.listen();
}
