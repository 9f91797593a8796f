/** Standard output and error. Node's streams take milliseconds to set up, so files and pipes are written directly. */
import { fstatSync, writeSync } from 'node:fs';

const DESCRIPTORS = { stdout: 1, stderr: 2 } as const;

type Stream = keyof typeof DESCRIPTORS;

/** Those whose stream has been used, which all later text must follow. */
const streamed = new Set<Stream>();

export function isTerminal(stream: Stream): boolean {
  try {
    return fstatSync(DESCRIPTORS[stream]).isCharacterDevice() && process[stream].isTTY === true;
  } catch {
    return false;
  }
}

/** What a full pipe has not taken. */
function writeDirectly(stream: Stream, bytes: Buffer): Buffer {
  let written = 0;
  try {
    while (written < bytes.length) written += writeSync(DESCRIPTORS[stream], bytes, written);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
  }
  return bytes.subarray(written);
}

/** Resolves once the text is written: to false if it cannot be, as when a reader such as `head` has gone. */
export async function print(stream: Stream, text: string): Promise<boolean> {
  try {
    const bytes = Buffer.from(text);
    const rest = streamed.has(stream) || isTerminal(stream) ? bytes : writeDirectly(stream, bytes);
    if (rest.length === 0) return true;
    if (!streamed.has(stream)) process[stream].on('error', () => undefined);
    streamed.add(stream);
    return await new Promise((resolve) => process[stream].write(rest, (error) => resolve(!error)));
  } catch {
    return false;
  }
}
