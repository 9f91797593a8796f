/** Lines of JSON in a file that two processes share. Unlike with a pipe, a look at it never waits and needs no event loop. */
import { readSync, writeSync } from 'node:fs';

const CHUNK_BYTES = 2 ** 16;

export class Channel<Incoming, Outgoing> {
  private readonly chunk = Buffer.allocUnsafeSlow(CHUNK_BYTES);
  /** Whole lines, with one character for each byte. */
  private readonly lines: string[] = [];
  private unfinished = '';
  private position = 0;

  constructor(private readonly file: number) {}

  /** The other side must be silent meanwhile. */
  send(message: Outgoing): void {
    const bytes = Buffer.from(`${JSON.stringify(message)}\n`);
    for (let written = 0; written < bytes.length;) written += writeSync(this.file, bytes, written);
    this.position += bytes.length;
  }

  /** How many messages have come so far. */
  poll(): number {
    for (let length; (length = readSync(this.file, this.chunk, 0, CHUNK_BYTES, this.position)) > 0; this.position += length) {
      const pieces = this.chunk.toString('latin1', 0, length).split('\n');
      pieces[0] = this.unfinished + pieces[0];
      this.unfinished = pieces.pop()!;
      for (const line of pieces) this.lines.push(line);
    }
    return this.lines.length;
  }

  message(index: number): Incoming {
    return JSON.parse(Buffer.from(this.lines[index], 'latin1').toString()) as Incoming;
  }
}
