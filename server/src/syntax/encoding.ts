/** Between a file's bytes, its text, and the bytes that ACL2 sees. */
import type { Problem } from '../../../shared/src/results';
import type { Encoding } from './forms';

export interface DecodedBook {
  /** Without a byte-order mark; line endings are kept. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly problems: readonly Problem[];
}

const warning = (message: string): Problem => ({ code: 'syntax', severity: 'warning', message, span: { start: 0, end: 0 } });

export const BYTE_ORDER_MARK_PROBLEM = warning(
  'This file starts with a byte-order mark, which ACL2 itself refuses. Save it as UTF-8 without one.',
);
const UTF16_PROBLEM = warning('This file is in UTF-16, which ACL2 itself cannot read. Save it as UTF-8.');
const CHUNK = 8192;

export function decodeBook(bytes: Uint8Array): DecodedBook {
  const utf16 = utf16Order(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes), encoding: 'utf8', problems: [UTF16_PROBLEM] };
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const problems = marked ? [BYTE_ORDER_MARK_PROBLEM] : [];
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf8', problems };
  } catch {
    return { text: oneCharacterPerByte(bytes.subarray(marked ? 3 : 0)), encoding: 'latin1', problems };
  }
}

/** Without a mark, UTF-16 shows in the zero halves of its first ASCII characters. */
function utf16Order([a, b, c, d]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return 'utf-16be';
  return undefined;
}

/** TextDecoder's "latin1" is Windows-1252, which would change bytes 128 to 159. */
function oneCharacterPerByte(bytes: Uint8Array): string {
  let text = '';
  for (let offset = 0; offset < bytes.length; offset += CHUNK)
    text += String.fromCharCode(...bytes.subarray(offset, offset + CHUNK));
  return text;
}

/** Replacing is slow even where there is nothing to replace. */
const BEYOND_ASCII = /[\u0080-\uffff]/;

/** One character for each byte that ACL2 would read. What Latin-1 cannot hold is given as UTF-8. */
export function toBytes(text: string, encoding: Encoding): string {
  if (!BEYOND_ASCII.test(text)) return text;
  const wide = encoding === 'utf8' ? /[\u0080-\uffff]+/g : /[\u0100-\uffff]+/g;
  return text.replace(wide, (run) => oneCharacterPerByte(new TextEncoder().encode(run)));
}

/** The text for bytes that ACL2 printed: the inverse of `toBytes`. Bytes that are not UTF-8 stay Latin-1. */
export function fromBytes(bytes: string, encoding: Encoding): string {
  if (encoding === 'latin1' || !BEYOND_ASCII.test(bytes)) return bytes;
  return bytes.replace(/[\u0080-\u00ff]+/g, (run) => {
    const decoded = new TextDecoder('utf-8', { ignoreBOM: true }).decode(Uint8Array.from(run, (byte) => byte.charCodeAt(0)));
    return decoded.includes('\ufffd') ? run : decoded;
  });
}
