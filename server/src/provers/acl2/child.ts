/** The operating system's side of an ACL2: starting it, signalling it, and making sure that it ends. */
import { type ChildProcessWithoutNullStreams, spawn, type SpawnOptionsWithoutStdio } from 'node:child_process';

export interface Installation {
  readonly executable: string;
  /** Overrides the `:dir :system` folder that the executable would choose. */
  readonly systemBooks?: string;
}

const WINDOWS = process.platform === 'win32';
const QUIET_AFTER_EXIT_MS = 200;

/**
 * A busy ACL2 does not notice that its input has closed, so it would outlive a killed server. A watchdog does nothing
 * but wait on a pipe from us, and kills ACL2 with all its children when that closes, however we ended. Here it is a
 * subshell in ACL2's own process group; the group also lets signals reach past a launch script.
 */
const WATCHED = '(read _ <&3; kill -s KILL 0) >/dev/null 2>&1 & exec "$0" 3<&-';
const SHELL_STATUSES = new Map([
  [126, 'is not executable'],
  [127, 'was not found'],
]);

function startOnPosix(executable: string, options: SpawnOptionsWithoutStdio): ChildProcessWithoutNullStreams {
  return spawn('/bin/sh', ['-c', WATCHED, executable], { ...options, detached: true, stdio: ['pipe', 'pipe', 'pipe', 'pipe'] });
}

function startOnWindows(executable: string, options: SpawnOptionsWithoutStdio): ChildProcessWithoutNullStreams {
  // Batch files run only through the shell.
  const shell = /\.(bat|cmd)$/i.test(executable);
  const acl2 = spawn(shell ? `"${executable}"` : executable, [], { ...options, shell, windowsHide: true });
  if (acl2.pid === undefined) return acl2;
  const kill = `require('child_process').spawnSync('taskkill', ['/T', '/F', '/PID', '${acl2.pid}'])`;
  const script = `process.stdin.resume().on('close', () => ${kill})`;
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  const watchdog = spawn(process.execPath, ['-e', script], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
    windowsHide: true,
    env,
  });
  watchdog.on('error', () => {});
  return acl2.on('exit', () => watchdog.kill());
}

export interface Listeners {
  output(chunk: Buffer): void;
  errors(chunk: Buffer): void;
}

export class Child {
  /** Resolves with how it ended, such as `was killed by SIGSEGV`. */
  readonly ended: Promise<string>;
  private readonly process: ChildProcessWithoutNullStreams;
  private running = true;

  constructor({ executable, systemBooks }: Installation, directory: string, listeners: Listeners) {
    // A customization file would make results differ from a certification's.
    const env = { ...process.env, ACL2_CUSTOMIZATION: 'NONE', ...(systemBooks ? { ACL2_SYSTEM_BOOKS: systemBooks } : {}) };
    this.process = (WINDOWS ? startOnWindows : startOnPosix)(executable, { cwd: directory, env });
    this.process.stdout?.on('data', listeners.output);
    this.process.stderr?.on('data', listeners.errors);
    for (const stream of this.process.stdio ?? []) stream?.on('error', () => {});
    this.ended = this.ending();
  }

  get alive(): boolean {
    return this.running;
  }

  write(text: string): void {
    this.process.stdin?.write(text, 'latin1');
  }

  /** Windows has no interrupt for another console's process: there ACL2 is killed, and later caught up. */
  interrupt(): void {
    if (WINDOWS) this.kill();
    else if (this.running) this.signalGroup('SIGINT');
  }

  kill(): void {
    if (!this.running || this.process.pid === undefined) return;
    this.running = false;
    if (!WINDOWS) this.signalGroup('SIGKILL');
    else
      spawn('taskkill', ['/T', '/F', '/PID', String(this.process.pid)], { windowsHide: true }).on('error', () =>
        this.process.kill(),
      );
  }

  private signalGroup(signal: NodeJS.Signals): void {
    try {
      if (this.process.pid !== undefined) process.kill(-this.process.pid, signal);
    } catch {
      // The group is already gone.
    }
  }

  private ending(): Promise<string> {
    return new Promise((resolve) => {
      this.process.on('error', (error: NodeJS.ErrnoException) => {
        this.running = false;
        resolve(error.code === 'ENOENT' ? 'was not found' : `could not be run (${error.message})`);
      });
      this.process.on('exit', (code, signal) => {
        this.running = false;
        if (!WINDOWS) this.signalGroup('SIGKILL');
        const how = signal ? `was killed by ${signal}` : (SHELL_STATUSES.get(code ?? 0) ?? `exited with status ${code}`);
        // Its last words are worth waiting for, but a program that it started may hold the pipes open.
        const timer = setTimeout(() => this.process.emit('close'), QUIET_AFTER_EXIT_MS);
        this.process.once('close', () => {
          clearTimeout(timer);
          for (const stream of this.process.stdio) stream?.destroy();
          resolve(how);
        });
      });
    });
  }
}
