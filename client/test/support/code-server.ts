/** A real VS Code, from the npm package code-server, with our packaged extension installed in it. */
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { eventually, ROOT, scratchFolder } from '../../../server/test/support/scratch';

const VERSION = '4.100.3';
const CACHE = path.join(process.env.XDG_CACHE_HOME ?? path.join(homedir(), '.cache'), 'acl2-lsp', `code-server-${VERSION}`);
const PACKAGE = path.join(CACHE, 'node_modules', 'code-server');

/** The package's own install script fetches prebuilt binaries, so its steps are done here from source. */
const INSTALL_STEPS: [folder: string, ...args: string[]][] = [
  [CACHE, 'install', '--ignore-scripts', `code-server@${VERSION}`],
  [CACHE, 'rebuild', 'argon2'],
  [path.join(PACKAGE, 'lib/vscode'), 'install', '--omit=dev', '--ignore-scripts'],
  [path.join(PACKAGE, 'lib/vscode'), 'rebuild', '@vscode/spdlog', 'native-watchdog'],
  [path.join(PACKAGE, 'lib/vscode/extensions'), 'install', '--omit=dev', '--ignore-scripts'],
];

/** Installs code-server in the user's cache, once. Gives its entry point, or nothing if it cannot be installed. */
export function installCodeServer(): string | undefined {
  const ready = path.join(CACHE, 'ready');
  try {
    if (!existsSync(ready)) {
      console.log(`\n  installing code-server ${VERSION} in ${CACHE}; this is done once`);
      rmSync(CACHE, { recursive: true, force: true });
      mkdirSync(CACHE, { recursive: true });
      writeFileSync(path.join(CACHE, 'package.json'), '{ "private": true }');
      for (const [cwd, ...args] of INSTALL_STEPS) execFileSync('npm', args, { cwd, stdio: 'pipe', timeout: 300_000 });
      writeFileSync(ready, '');
    }
    return path.join(PACKAGE, 'out/node/entry.js');
  } catch (error) {
    console.log(String(error));
    return undefined;
  }
}

/** Packs what is built, as `npm run package` does. */
function packageExtension(folder: string): string {
  const vsix = path.join(folder, 'acl2-lsp.vsix');
  execFileSync('npm', ['run', 'package', '--ignore-scripts', '--', '--out', vsix], { cwd: ROOT, stdio: 'pipe' });
  return vsix;
}

export class CodeServer {
  private constructor(
    private readonly process: ChildProcess,
    readonly url: string,
  ) {}

  static async start(entry: string, userSettings: object): Promise<CodeServer> {
    const home = scratchFolder({ 'config.yaml': 'auth: none\n', 'data/User/settings.json': JSON.stringify(userSettings) });
    const inHome = (name: string) => path.join(home, name);
    const args = [
      entry,
      '--config',
      inHome('config.yaml'),
      '--user-data-dir',
      inHome('data'),
      '--extensions-dir',
      inHome('extensions'),
    ];
    const env = { ...process.env, EXTENSIONS_GALLERY: '{}', XDG_DATA_HOME: home, XDG_CONFIG_HOME: home };
    execFileSync(process.execPath, [...args, '--install-extension', packageExtension(home)], { env, stdio: 'pipe' });
    const quiet = ['--disable-telemetry', '--disable-update-check', '--disable-proxy'];
    const child = spawn(process.execPath, [...args, '--bind-addr', '127.0.0.1:0', ...quiet], { env, detached: true });
    let log = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (log += data));
    const server = new CodeServer(
      child,
      await eventually('code-server to listen', () => /http:\/\/127\.0\.0\.1:\d+/.exec(log)?.[0]),
    );
    process.once('exit', () => server.kill());
    return server;
  }

  async stop(): Promise<void> {
    const exited = once(this.process, 'exit');
    if (this.kill()) await exited;
  }

  /** Kills its whole process group: extension hosts outlive their windows. */
  private kill(): boolean {
    return this.process.exitCode === null && this.process.signalCode === null && process.kill(-this.process.pid!, 'SIGKILL');
  }
}
