/** The operating system's side of an ACL2: starting it, signalling it, and making sure that it ends. */
import { type ChildProcess, type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';

export interface Installation {
  readonly executable: string;
  /** Overrides the `:dir :system` folder that the executable would choose. */
  readonly systemBooks?: string;
}

const WINDOWS = process.platform === 'win32';
const QUIET_AFTER_EXIT_MS = 200;

/**
 * A busy ACL2 does not notice that its input has closed, so it would outlive a killed server. The watchdog does nothing
 * but wait on a pipe from us, and kills ACL2 with all its children when that closes, however we ended.
 */
function startWatchdog(pid: number): ChildProcess {
  const onWindows = `process.stdin.resume().on('close', () => child_process.spawnSync('taskkill', ['/T', '/F', '/PID', '${pid}']))`;
  const [command, ...args] = WINDOWS ? [process.execPath, '-e', onWindows] : ['/bin/sh', '-c', `read _; kill -s KILL -- -${pid}`];
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  return spawn(command, args, { stdio: ['pipe', 'ignore', 'ignore'], detached: true, windowsHide: true, env }).on('error', () => {});
}

export class Child {
  /** Resolves with how it ended, such as `was killed by SIGSEGV`. */
  readonly ended: Promise<string>;
  private readonly process: ChildProcessWithoutNullStreams;
  private running = true;

  constructor({ executable, systemBooks }: Installation, directory: string, onOutput: (chunk: Buffer) => void, onErrors: (chunk: Buffer) => void) {
    // A customization file would make results differ from a certification's.
    const env = { ...process.env, ACL2_CUSTOMIZATION: 'NONE', ...(systemBooks ? { ACL2_SYSTEM_BOOKS: systemBooks } : {}) };
    // Windows runs batch files only through its shell. Elsewhere a group of its own lets signals reach past a launch script.
    const shell = WINDOWS && /\.(bat|cmd)$/i.test(executable);
    this.process = spawn(shell ? `"${executable}"` : executable, [], { cwd: directory, env, shell, detached: !WINDOWS, windowsHide: true });
    this.process.stdout.on('data', onOutput);
    this.process.stderr.on('data', onErrors);
    this.process.stdin.on('error', () => {});
    const watchdog = this.process.pid === undefined ? undefined : startWatchdog(this.process.pid);
    this.ended = this.ending().finally(() => watchdog?.kill('SIGKILL'));
  }

  get alive(): boolean {
    return this.running;
  }

  write(text: string): void {
    this.process.stdin.write(text, 'latin1');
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
    else spawn('taskkill', ['/T', '/F', '/PID', String(this.process.pid)], { windowsHide: true }).on('error', () => this.process.kill());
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
        resolve({ ENOENT: 'was not found', EACCES: 'is not executable' }[error.code ?? ''] ?? `could not be run (${error.message})`);
      });
      this.process.on('exit', (code, signal) => {
        this.running = false;
        if (!WINDOWS) this.signalGroup('SIGKILL');
        const how = signal ? `was killed by ${signal}` : `exited with status ${code}`;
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
