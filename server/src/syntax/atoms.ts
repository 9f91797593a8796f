/** What a token means. A string in place of a result says why ACL2 refuses the token. */
import type { CharacterForm, Encoding, Fraction, NumberForm, SymbolForm } from './forms';

export const MAX_NUMBER_DIGITS = 100_000;

const TOO_LONG = `This number has more than ${MAX_NUMBER_DIGITS} digits, which is the limit.`;
const RATIONAL = /^[+-]?\d+(\.|\/\d+)?$/;
const FLOAT = /^[+-]?(\d*\.\d+([esfdl][+-]?\d+)?|\d+(\.\d*)?[esfdl][+-]?\d+)$/i;
const PLAIN = /^[!-9;-[\]-{}~]+$/;
const CHARACTER_CODES = new Map(Object.entries({ space: 32, tab: 9, newline: 10, page: 12, rubout: 127, return: 13 }));
const BIGINT_PREFIXES: Readonly<Record<number, string>> = { 2: '0b', 8: '0o', 10: '', 16: '0x' };

/** Books repeat few names many times, so each is folded and stored once. */
const plainNames = new Map<string, string>();
const MOST_PLAIN_NAMES = 50_000;
const LONGEST_COPIED_SLICE = 12;

/** A long slice is a view into the book's text, and would keep that version of it alive for as long as its form is kept. */
export const detached = (slice: string): string => (slice.length > LONGEST_COPIED_SLICE ? ` ${slice}`.slice(1) : slice);

function plainName(token: string): string | undefined {
  const known = plainNames.get(token);
  if (known !== undefined || !PLAIN.test(token)) return known;
  if (plainNames.size >= MOST_PLAIN_NAMES) plainNames.clear();
  const name = detached(token).toUpperCase();
  if (token.length <= LONGEST_COPIED_SLICE) plainNames.set(token, name);
  return name;
}

export function readToken(token: string, start: number, end: number): SymbolForm | NumberForm | string {
  if (token.charCodeAt(0) < 58) {
    if (RATIONAL.test(token)) return numberForm(readRational(token, 10), start, end);
    if (FLOAT.test(token)) return `ACL2 has no floating-point numbers. Write a ratio such as 3/2, or #f1.5 for its exact value.`;
    if (/^\.+$/.test(token)) return 'A token cannot consist of dots alone.';
  }
  const keyword = token[0] === ':';
  const name = plainName(keyword ? token.slice(1) : token);
  if (name === undefined) return readSymbol(token, start, end);
  return keyword ? { kind: 'symbol', name, packageName: 'KEYWORD', start, end } : { kind: 'symbol', name, start, end };
}

export function numberForm(real: Fraction | string, start: number, end: number): NumberForm | string {
  return typeof real === 'string' ? real : { kind: 'number', real, start, end };
}

function readSymbol(token: string, start: number, end: number): SymbolForm | string {
  // Even pieces are names, and odd ones the colons between them.
  const pieces = [''];
  for (const [piece] of token.matchAll(/\\[^]|\|(?:[^\\|]+|\\[^])*\||::?|[^\\|:]+/g)) {
    if (piece[0] === ':') pieces.push(piece, '');
    else
      pieces[pieces.length - 1] +=
        piece[0] === '\\' ? piece[1] : piece[0] === '|' ? unescape(piece.slice(1, -1)) : foldCase(piece);
  }
  if (pieces.length !== 3) return { kind: 'symbol', name: pieces.join(''), start, end };
  if (pieces[2] === '' && token.endsWith(':')) return 'A name must follow the colon.';
  return { kind: 'symbol', name: pieces[2], packageName: pieces[0] || 'KEYWORD', start, end };
}

/** ACL2 reads bytes, and folds only those of ASCII letters. */
const foldCase = (text: string): string => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());

export const unescape = (text: string): string => (text.includes('\\') ? text.replace(/\\([^])/g, '$1') : text);

function readDigits(digits: string, radix: number): bigint | undefined {
  if (radix === 10) return /^\d+$/.test(digits) ? BigInt(digits) : undefined;
  const values = [...digits].map((digit) => parseInt(digit, radix));
  if (values.length === 0 || values.some(Number.isNaN)) return undefined;
  if (radix in BIGINT_PREFIXES) return BigInt(BIGINT_PREFIXES[radix] + digits);
  return values.reduce((total, value) => total * BigInt(radix) + BigInt(value), 0n);
}

export function readRational(token: string, radix: number): Fraction | string {
  if (token.length > MAX_NUMBER_DIGITS) return TOO_LONG;
  if (radix !== 10 && /^[+-]?\d+\.$/.test(token)) return readRational(token, 10);
  const [, sign, top = '', bottom] = /^([+-]?)(\w+)(?:\.|\/(\w+))?$/.exec(token) ?? [];
  const numerator = readDigits(top, radix);
  const denominator = bottom === undefined ? 1n : readDigits(bottom, radix);
  if (numerator === undefined || denominator === undefined || (radix !== 10 && token.endsWith('.'))) {
    return `This is not a number in base ${radix}.`;
  }
  if (denominator === 0n) return 'A ratio cannot have a zero denominator.';
  return { numerator: sign === '-' ? -numerator : numerator, denominator };
}

/** What follows `#f`: a decimal or, after `x`, hexadecimal floating-point numeral, read exactly. */
export function readExactFloat(token: string): Fraction | string {
  const hexadecimal = /^x/i.test(token);
  const pattern = hexadecimal
    ? /^x([+-]?)([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?$/i
    : /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
  const match = pattern.exec(token.replaceAll('_', ''));
  if (!match) return '#f takes a numeral such as #f1.5, #f2e-3 or #fx1.8p4.';
  const [, sign, whole, fraction = '', exponentText = '0'] = match;
  const exponent = Number(exponentText);
  if (token.length + Math.abs(exponent) > MAX_NUMBER_DIGITS) return TOO_LONG;
  const radix = hexadecimal ? 16 : 10;
  const digits = (readDigits(whole + fraction, radix) ?? 0n) * (sign === '-' ? -1n : 1n);
  const scale = (hexadecimal ? 2n : 10n) ** BigInt(Math.abs(exponent));
  const denominator = BigInt(radix) ** BigInt(fraction.length);
  return exponent < 0 ? { numerator: digits, denominator: denominator * scale } : { numerator: digits * scale, denominator };
}

/** `name` is what follows `#\`. */
export function readCharacter(name: string, start: number, end: number, encoding?: Encoding): CharacterForm | string {
  const code = [...name].length === 1 ? name.codePointAt(0) : CHARACTER_CODES.get(name.toLowerCase());
  if (code === undefined) return '#\\ takes one character, or Space, Tab, Newline, Page, Rubout or Return.';
  if (code > (encoding === 'utf8' ? 127 : 255)) {
    return `An ACL2 character is one byte, and ${name} takes several in UTF-8. Use code-char, or a string.`;
  }
  return { kind: 'character', code, start, end };
}

const LOOKALIKES: readonly (readonly [RegExp, string])[] = [
  [/[“”„]/, 'A curly quote does not delimit a string: ACL2 reads it as part of a symbol. Write a straight ".'],
  [/[‘’]/, "A curly quote does not quote: ACL2 reads it as part of a symbol. Write a straight '."],
  [/[\u00a0\u2000-\u200a\u202f\u3000]/, 'A no-break or typographic space is not white space: ACL2 reads it as part of a symbol.'],
  [/[\u200b\u2060\ufeff]/, 'There is an invisible character here, which ACL2 reads as part of a symbol.'],
  [/^\u2212/, 'A typographic minus sign is not a minus: ACL2 reads it as part of a symbol. Write -.'],
];

/** Explains a character that word processors put in place of Lisp's own. An escaped one is taken as meant. */
export function lookalikeIn(token: string): string | undefined {
  if (!/[\u0080-\uffff]/.test(token) || /[\\|]/.test(token)) return undefined;
  return LOOKALIKES.find(([pattern]) => pattern.test(token))?.[1];
}
