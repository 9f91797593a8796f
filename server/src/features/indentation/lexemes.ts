/** Splits text into brackets, atoms and comments, whether or not its parentheses balance. */
import type { Span } from '../../../../shared/src/results';
import { blockCommentEnd, lineEnd, spaceEnd, stringEnd, tokenEnd, UNTERMINATED } from '../../syntax/scanner';

/** A `prefix`, such as a quote, belongs to the form after it; a `condition`, such as `#+sbcl`, does too, but from afar. */
export type LexemeKind = 'open' | 'close' | 'atom' | 'string' | 'prefix' | 'condition' | 'line-comment' | 'block-comment';

export interface Lexeme extends Span {
  readonly kind: LexemeKind;
  /** False when the text ends inside it. */
  readonly ended: boolean;
}

const PREFIX = /['`]|,[@.]?|#['.]|#[cC](?=\()|#![^\s()'`,;"]*/y;
const CONDITION = /#[+-](\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|[^\s()]*)/y;

function matchEnd(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function measure(text: string, start: number): [LexemeKind, number] {
  const first = text[start];
  if (first === '(' || first === ')') return [first === '(' ? 'open' : 'close', start + 1];
  if (first === ';') return ['line-comment', lineEnd(text, start)];
  if (first === '"') return ['string', stringEnd(text, start)];
  if (first === '#') {
    if (text[start + 1] === '|') return ['block-comment', blockCommentEnd(text, start)];
    if (text.startsWith('#{"""', start)) {
      const close = text.indexOf('"""}', start + 5);
      return ['string', close < 0 ? UNTERMINATED : close + 4];
    }
    const condition = matchEnd(CONDITION, text, start);
    if (condition) return ['condition', condition];
  }
  const prefix = matchEnd(PREFIX, text, start);
  return prefix ? ['prefix', prefix] : ['atom', tokenEnd(text, start)];
}

/** Those that start from `from` on and before `to`. */
export function* lexemes(text: string, from: number, to: number): Generator<Lexeme> {
  for (let start = spaceEnd(text, from); start < to;) {
    const [kind, found] = measure(text, start);
    const end = found === UNTERMINATED ? text.length : found;
    yield { kind, start, end, ended: found !== UNTERMINATED };
    start = spaceEnd(text, end);
  }
}
