/**
 * While the command line goes through a book from the top, a helper on another core proves its forms from the bottom up, as if
 * all before them held. If the two meet and all before did hold, the book is done. Nothing ever waits for the helper, so one
 * that is slow, stuck or dead changes no verdict.
 */
import type { FormResult } from '../../../engine/form-result';
import type { Encoding } from '../../../syntax/forms';
import type { BookLocation } from '../../prover';
import type { InPlaceOptions } from '../in-place-run';
import { setCrowded } from '../sprint';
import { Channel } from './channel';
import type { HelperProcess } from './process';

export interface HelperJob {
  readonly text: string;
  readonly encoding: Encoding;
  readonly location: BookLocation;
  readonly options: InPlaceOptions;
  readonly isCrowded: boolean;
}

export class Helper {
  private readonly channel: Channel<FormResult, HelperJob>;
  private isWorking = true;
  private done = 0;
  /** With this many forms done, it would only follow the command through a form, and take a core from V8's compiler. */
  private enoughAt = Infinity;

  constructor(
    private readonly child: HelperProcess,
    job: Omit<HelperJob, 'isCrowded'>,
  ) {
    this.channel = new Channel(child.channel);
    const { isCrowded, stop } = child;
    process.on('exit', stop);
    setCrowded(isCrowded);
    try {
      this.channel.send({ ...job, isCrowded });
    } catch {
      // The disk is full.
      this.dismiss();
    }
  }

  /** The command starts on the first of the last `count` forms. */
  noteStart(count: number): void {
    this.enoughAt = Infinity;
    if (!this.hasDone(count - 1)) this.enoughAt = count - 1;
  }

  /** Whether it has found the last `count` forms to be `ok`. */
  hasDone(count: number): boolean {
    if (this.isWorking) {
      this.done = this.channel.poll();
      if (this.done >= this.enoughAt) this.stop();
    }
    return this.done >= count;
  }

  /** Of the last `count` forms, in the book's order. */
  results(count: number): FormResult[] {
    return Array.from({ length: count }, (_, i) => this.channel.message(count - 1 - i));
  }

  dismiss(): void {
    this.done = 0;
    this.stop();
  }

  private stop(): void {
    if (!this.isWorking) return;
    this.isWorking = false;
    setCrowded(false);
    this.child.stop();
    process.off('exit', this.child.stop);
  }
}
