/** Counts parentheses without building forms: one that is left open would otherwise cost a reading of the rest of the book. */
import * as scan from './scanner';

export interface Skim {
  /** `open`: the text ends with the list still open. `runaway`: it ends inside a string, a `|` or a comment. */
  readonly ending: 'closed' | 'open' | 'runaway';
  /** Whether a list is closed that was already open at a `(` in column 0. */
  readonly closesAcrossMargin: boolean;
}

/** The end of what starts with the `#` at `start`, as far as it hides parentheses or could be taken for a token. */
function sharpEnd(text: string, start: number): number {
  let at = start + 1;
  while (text[at] >= '0' && text[at] <= '9') at++;
  if (text[at] === '|') return scan.blockCommentEnd(text, at - 1);
  if (text[at] === '\\') return scan.characterEnd(text, at + 1);
  if (text[at] === '!') return scan.nameEnd(text, scan.spaceEnd(text, at + 1));
  if (text.startsWith('{"""', at)) {
    const closing = text.indexOf('"""}', at + 4);
    return closing < 0 ? scan.UNTERMINATED : closing + 4;
  }
  return /[-+'.,{cC=#]/.test(text.charAt(at)) ? at + 1 : scan.tokenEnd(text, at);
}

function lexemeEnd(text: string, start: number): number {
  switch (text[start]) {
    case ';':
      return scan.lineEnd(text, start);
    case '"':
      return scan.stringEnd(text, start);
    case '#':
      return sharpEnd(text, start);
    case ',':
      return start + (text[start + 1] === '@' ? 2 : 1);
    case '(':
    case ')':
    case "'":
    case '`':
      return start + 1;
    default:
      return scan.tokenEnd(text, start);
  }
}

/** Follows the first list at or after `start`. */
export function skim(text: string, start: number): Skim {
  let [depth, depthAtMargin, closesAcrossMargin] = [0, 0, false];
  for (let offset = scan.spaceEnd(text, start); offset < text.length; offset = scan.spaceEnd(text, offset)) {
    if (text[offset] === '(') {
      if (text[offset - 1] === '\n') depthAtMargin = depth;
      depth++;
    } else if (text[offset] === ')') {
      if (--depth < depthAtMargin) closesAcrossMargin = true;
      if (depth <= 0) return { ending: 'closed', closesAcrossMargin };
    }
    offset = lexemeEnd(text, offset);
    if (offset === scan.UNTERMINATED) return { ending: 'runaway', closesAcrossMargin };
  }
  return { ending: depth > 0 ? 'open' : 'closed', closesAcrossMargin };
}
