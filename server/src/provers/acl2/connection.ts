/** Requests to one ACL2, one at a time. */
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import { toBytes } from '../../syntax/encoding';
import { ProverUnavailable } from '../prover';
import { Child, type Installation } from './child';
import { installation, lispBytes, request } from './lisp';
import { BoundedText, type OutputListener, RecordSplitter } from './records';

/** `extended`: a new world. `changed`: some other new state. `aborted`: ACL2 threw to its top level. `died`: it is gone. */
export type Ending = 'extended' | 'changed' | 'unchanged' | 'failed' | 'aborted' | 'died';

export const succeeded = (ending: Ending): boolean => ending === 'extended' || ending === 'changed' || ending === 'unchanged';

export interface Reply {
  /** Names the state that the request left. */
  readonly id: number;
  readonly ending: Ending;
  /** False if ACL2 was gone before it took the request up. */
  readonly begun: boolean;
}

interface Pending {
  readonly id: number;
  readonly listener?: OutputListener;
  readonly settle: (ending: Ending) => void;
  begun: boolean;
}

const START_LIMIT_MS = 30_000;
const SIGNAL_INTERVAL_MS = 300;
const SIGNALS_BEFORE_KILL = 8;
const PING_INTERVAL_MS = 150;
const PINGS_BEFORE_KILL = 20;
const LAST_WORDS = 400;

export const bytesOfPath = (file: string): string => toBytes(file.split(path.sep).join('/'), 'utf8');

export class Connection {
  /** The id of the state before any form. */
  readonly origin = 1;
  /** It guards against accidents only: a book that is run here can do anything. */
  private readonly nonce = Math.random().toString(36).slice(2, 10).padEnd(8, '0');
  private readonly child: Child;
  private readonly started: Promise<Reply>;
  private readonly stray = new BoundedText(LAST_WORDS);
  private decoder = new StringDecoder('latin1');
  private pending: Pending | undefined;
  private lastId = 0;
  private death = '';

  constructor(
    private readonly acl2: Installation,
    directory: string,
    readonly formulas: boolean,
  ) {
    const splitter = new RecordSplitter(this.nonce, {
      text: (text) => this.text(text),
      record: (kind, fields) => this.record(kind, fields),
    });
    // GCL loads an `init.lsp` that it finds where it starts.
    const elsewhere = !existsSync(directory) || existsSync(path.join(directory, 'init.lsp'));
    this.child = new Child(acl2, elsewhere ? homedir() : directory, {
      output: (chunk) => splitter.feed(this.decoder.write(chunk)),
      errors: (chunk) => this.text(chunk.toString('latin1')),
    });
    void this.child.ended.then((how) => {
      this.death = how;
      this.pending?.settle('died');
    });
    this.child.write(installation(this.nonce));
    this.started = this.send(`:start ${formulas ? ':all' : ':few'} ${lispBytes(elsewhere ? `${bytesOfPath(directory)}/` : '')}`);
  }

  get alive(): boolean {
    return this.child.alive;
  }

  /** How the process ended, once a request has ended with `died`. */
  get causeOfDeath(): string {
    return `ACL2 ${this.death}`;
  }

  /** Rejects with `ProverUnavailable` unless a working ACL2 answers. */
  async ready(): Promise<void> {
    let late = false;
    const timer = setTimeout(() => {
      late = true;
      this.child.kill();
    }, START_LIMIT_MS);
    const { ending } = await this.started;
    clearTimeout(timer);
    if (ending === 'unchanged') return;
    await this.close();
    const lastLine = this.death.startsWith('exited') && this.stray.toString().trim().split('\n').at(-1);
    const what = late ? 'did not answer as ACL2 does' : this.death;
    throw new ProverUnavailable(
      `ACL2 cannot be started: "${this.acl2.executable}" ${what}.${lastLine ? ` It said: ${lastLine}` : ''}`,
    );
  }

  /**
   * When `stop` aborts, ACL2 is interrupted, or killed if it does not react, as GCL does not in some evaluations.
   * The ending then means little.
   */
  async request(body: string, listener: OutputListener, stop?: AbortSignal): Promise<Reply> {
    let signals = 0;
    let timer: NodeJS.Timeout | undefined;
    const insist = (): void => {
      // Before the request has begun, an interrupt would make ACL2 discard it, or read half of it.
      if (++signals > SIGNALS_BEFORE_KILL) this.child.kill();
      else if (this.pending?.begun) this.child.interrupt();
      timer = setTimeout(insist, SIGNAL_INTERVAL_MS);
    };
    stop?.addEventListener('abort', insist);
    const reply = await this.send(body, listener);
    stop?.removeEventListener('abort', insist);
    clearTimeout(timer);
    if (signals > 0 || reply.ending === 'aborted') await this.regainLoop();
    // SBCL unwinds its stack as it exits, which looks like an abort.
    return reply.ending === 'aborted' && this.death ? { ...reply, ending: 'died' } : reply;
  }

  async close(): Promise<void> {
    this.child.kill();
    await this.child.ended;
  }

  /** An abort throws queued input away and a signal may land late, so only an answered ping shows that all is calm. */
  private async regainLoop(): Promise<void> {
    for (let pings = 0; this.alive && pings < PINGS_BEFORE_KILL; pings++) {
      const timer = setTimeout(() => this.pending?.settle('aborted'), PING_INTERVAL_MS);
      const { ending } = await this.send(':ping');
      clearTimeout(timer);
      if (ending === 'unchanged') return;
    }
    await this.close();
  }

  private send(body: string, listener?: OutputListener): Promise<Reply> {
    const id = ++this.lastId;
    return new Promise((resolve) => {
      const settle = (ending: Ending): void => {
        resolve({ id, ending, begun: this.pending?.begun ?? false });
        this.pending = undefined;
      };
      if (this.death) return settle('died');
      this.pending = { id, listener, settle, begun: false };
      this.child.write(request(this.nonce, id, body));
    });
  }

  private text(text: string): void {
    if (this.pending?.begun) this.pending.listener?.text(text);
    else if (this.lastId === this.origin) this.stray.append(text);
  }

  /** A request that ends before it begins could not undo, which leaves no state to trust. */
  private end({ begun, settle }: Pending, ending: Ending): void {
    if (begun) settle(ending);
    else this.child.kill();
  }

  private record(kind: string, fields: readonly string[]): void {
    const { pending } = this;
    if (!pending) return;
    if (kind === 'begin') pending.begun = Number(fields[0]) === pending.id;
    else if (kind === 'end' && Number(fields[0]) === pending.id) this.end(pending, fields[1] as Ending);
    else if (!pending.begun) return;
    // Some host Lisps write their output as UTF-8, which makes two bytes of the probe's one.
    else if (kind === 'probe' && fields[0].length > 1) this.decoder = new StringDecoder('utf8');
    else pending.listener?.record(kind, fields);
  }
}
