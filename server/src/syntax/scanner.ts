/** Where tokens, strings and comments end. Each function takes the offset of the first character. */

export const UNTERMINATED = -1;

const SPACE = 1;
const TERMINATOR = 2;
const ESCAPE = 3;
const BACKSLASH = 92;
const BAR = 124;
const QUOTE = 34;

const CLASSES = new Uint8Array(128);
for (const [characters, kind] of [
  [' \t\n\r\f', SPACE],
  ['()\'`,;"', TERMINATOR],
  ['\\|', ESCAPE],
] as const) {
  for (const character of characters) CLASSES[character.charCodeAt(0)] = kind;
}

/** @inline */
const classOf = (code: number): number => (code < 128 ? CLASSES[code] : 0);

/** Whether the character at `offset` exists and would be part of a token. */
export function isConstituent(text: string, offset: number): boolean {
  if (offset < 0 || offset >= text.length) return false;
  const kind = classOf(text.charCodeAt(offset));
  return kind === 0 || kind === ESCAPE;
}

export function spaceEnd(text: string, start: number): number {
  if (text.charCodeAt(start) > 32) return start;
  SPACES.lastIndex = start;
  return SPACES.test(text) ? SPACES.lastIndex : start;
}

/** A pattern is compiled at once, so it goes through a run of characters much faster than a loop in a fresh process. */
const SPACES = /[ \t\n\r\f]+/y;
const COMMON_TOKEN = /[A-Za-z][\w*+\-/<=>?!$%&]*(?=[ \n)])/y;

/** The end of a symbol that needs no care, or `start` if none stands there. */
export function commonTokenEnd(text: string, start: number): number {
  COMMON_TOKEN.lastIndex = start;
  return COMMON_TOKEN.test(text) ? COMMON_TOKEN.lastIndex : start;
}

/** The offset of the line break, before its carriage return if it has one. */
export function lineEnd(text: string, start: number): number {
  const newline = text.indexOf('\n', start);
  if (newline < 0) return text.length;
  return newline > start && text[newline - 1] === '\r' ? newline - 1 : newline;
}

const NEAR = 500;

/** As `lineEnd`, but it does not search far along a very long line. */
export const nearLineEnd = (text: string, start: number): number => start + lineEnd(text.slice(start, start + NEAR), 0);

export const lineStart = (text: string, offset: number): number => (offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0);

/** Whether only blanks come before `offset` on its line. */
export function startsLine(text: string, offset: number): boolean {
  let before = offset - 1;
  while (text[before] === ' ' || text[before] === '\t') before--;
  return before < 0 || text[before] === '\n';
}

/** Counts from 0, with tab stops every 8 columns. */
export function columnOf(text: string, offset: number): number {
  let column = 0;
  for (let at = lineStart(text, offset); at < offset; at++) column += text[at] === '\t' ? 8 - (column % 8) : 1;
  return column;
}

export function tokenEnd(text: string, start: number): number {
  let offset = start;
  while (offset < text.length) {
    const code = text.charCodeAt(offset);
    const kind = classOf(code);
    if (kind === 0) offset++;
    else if (kind !== ESCAPE) return offset;
    else if (code === BACKSLASH) offset += 2;
    else if ((offset = delimitedEnd(text, offset, BAR)) === UNTERMINATED) return UNTERMINATED;
  }
  return offset > text.length ? UNTERMINATED : offset;
}

/** The first character after `#\` always belongs to it, even a parenthesis or a space. */
export function characterEnd(text: string, start: number): number {
  let end = Math.min(start + 1, text.length);
  while (isConstituent(text, end)) end++;
  return end;
}

export const stringEnd = (text: string, start: number): number => delimitedEnd(text, start, QUOTE);

/** A package's name after `#!` is a token or a string. */
export const nameEnd = (text: string, start: number): number => (text[start] === '"' ? stringEnd : tokenEnd)(text, start);

function delimitedEnd(text: string, start: number, delimiter: number): number {
  for (let offset = start + 1; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code === delimiter) return offset + 1;
    if (code === BACKSLASH) offset++;
  }
  return UNTERMINATED;
}

export function blockCommentEnd(text: string, start: number): number {
  const marks = /#\||\|#/g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '#|' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return UNTERMINATED;
}

/** The next `(` in column 0 after `start`, or the end of the text. */
export function nextMarginParenthesis(text: string, start: number): number {
  const found = text.indexOf('\n(', start);
  return found < 0 ? text.length : found + 1;
}
