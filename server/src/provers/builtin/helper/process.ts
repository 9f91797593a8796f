/** Starts the helper. It is a process since that is ready sooner than a thread, and nobody has to wait for its end. */
import { closeSync, openSync, unlinkSync } from 'node:fs';
import { binding, IS_NODE_20 } from '../bindings';
import { HELPER_START } from '../v8-flags';

export interface HelperProcess {
  /** A file without a name, which both processes append to. */
  readonly channel: number;
  /** Whether the two processes take every core. */
  readonly isCrowded: boolean;
  stop(): void;
}

/** The descriptor of the channel in the helper. */
export const HELPER_CHANNEL = 3;

/** It is to use only a core that nothing else wants. */
const PRIORITY = 15;
const SIGKILL = 9;

/** These would slow its start, or have it listen for a debugger. It opens no connection, so it needs no certificates. */
const NOT_INHERITED = ['NODE_OPTIONS', 'NODE_EXTRA_CA_CERTS'];

/** Gives the way to end it, if it started. */
type Start = (args: string[], variables: string[], channel: number) => (() => void) | undefined;

/** As an import, a module would be loaded whether or not it is needed. */
const load: (name: string) => unknown = require;
const loadOs = (): typeof import('node:os') => load('node:os') as typeof import('node:os');

const startByBindings: Start = (args, variables, channel) => {
  const child = new (binding('process_wrap').Process)();
  let isRunning = true;
  child.onexit = () => {
    isRunning = false;
    child.close();
  };
  const file = process.execPath;
  const envPairs = variables.map((name) => `${name}=${process.env[name]}`);
  const stdio = [{ type: 'ignore' }, { type: 'ignore' }, { type: 'ignore' }, { type: 'fd', fd: channel }] as const;
  if (child.spawn({ file, args: [file, ...HELPER_START.map((flag) => flag[0]), ...args], envPairs, stdio }) !== 0)
    return void child.close();
  child.unref();
  binding('os').setPriority(child.pid, PRIORITY, {});
  return () => isRunning && child.kill(SIGKILL);
};

const startByModules: Start = (args, variables, channel) => {
  const os = loadOs();
  const { spawn } = load('node:child_process') as typeof import('node:child_process');
  const env = Object.fromEntries(variables.map((name) => [name, process.env[name]]));
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'ignore', 'ignore', channel] });
  if (child.on('error', () => undefined).pid === undefined) return undefined;
  child.unref();
  os.setPriority(child.pid!, Math.max(os.getPriority(), PRIORITY));
  return () => child.kill(SIGKILL);
};

/** `undefined` if there can be none. That is no fault: the check does not depend on it. */
export function startHelperProcess(): HelperProcess | undefined {
  if (process.platform !== 'linux') return undefined;
  let channel: number | undefined;
  let kill: ReturnType<Start>;
  const stop = (): void => {
    kill?.();
    if (channel !== undefined) closeSync(channel);
    kill = channel = undefined;
  };
  try {
    const cores = IS_NODE_20 ? binding('os').getAvailableParallelism() : loadOs().availableParallelism();
    if (cores < 2) return undefined;
    const name = `${process.env.TMPDIR || '/tmp'}/acl2-lsp-${process.pid}-${Date.now()}`;
    channel = openSync(name, 'ax+', 0o600);
    unlinkSync(name);
    const variables = Object.keys(process.env).filter((variable) => !NOT_INHERITED.includes(variable));
    kill = (IS_NODE_20 ? startByBindings : startByModules)([`${__dirname}/helper.js`, String(process.pid)], variables, channel);
    if (kill) return { channel, isCrowded: cores === 2, stop };
  } catch {
    // A temporary folder that cannot be written to, say.
  }
  stop();
  return undefined;
}
