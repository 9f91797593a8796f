/** Indentation. Only the white space at the start of a line ever changes, and never inside a string or block comment. */
import type { Span } from '../../../../shared/src/results';
import { indexAtOffset } from '../../syntax/form-queries';
import type { ParsedText } from '../../syntax/forms';
import { columnOf, lineStart, startsLine } from '../../syntax/scanner';
import { formsStartedBy } from '../../workspace/places';
import type { TextEdit } from '../hint-edits';
import { type Lexeme, lexemes } from './lexemes';
import { columnsInside, type OpenList } from './rules';

interface Frame extends OpenList {
  readonly parent?: Frame;
  /** How far its parenthesis has moved. */
  readonly shift: number;
}

const wordOf = (text: string, { kind, start, end }: Lexeme): string | undefined =>
  kind === 'atom' || kind === 'string'
    ? text
        .slice(start, Math.min(end, start + 80))
        .replace(/^[^":]+::/, '')
        .toUpperCase()
    : undefined;

/** Follows the nesting through one top-level form, with the columns as they will be once the lines have moved. */
class Indenter {
  readonly edits: TextEdit[] = [];
  list?: Frame;
  private line = 0;
  private offset: number;
  private column: number;
  private oldColumn: number;
  /** Whether an element has begun with a prefix, and waits for its form. */
  private prefixed = false;
  /** Whether the line above ends in a comment after code, which the next comment may carry on. */
  private remark = false;

  constructor(
    private readonly text: string,
    start: number,
    private readonly range?: Span,
  ) {
    this.offset = start;
    this.column = this.oldColumn = columnOf(text, start);
  }

  take(lexeme: Lexeme): void {
    this.advance(lexeme.start);
    const first = startsLine(this.text, lexeme.start);
    if (first) this.place(lexeme);
    this.remark = lexeme.kind === 'line-comment' && (!first || this.remark);
    if (lexeme.kind.endsWith('comment')) return;
    if (lexeme.kind === 'close') this.list = this.list?.parent;
    else if (!this.prefixed) this.addElement(lexeme);
    this.prefixed = lexeme.kind === 'prefix' || lexeme.kind === 'condition';
    if (lexeme.kind === 'open')
      this.list = { column: this.column, shift: this.column - this.oldColumn, elements: [], parent: this.list };
  }

  private addElement(lexeme: Lexeme): void {
    const { list, column, line } = this;
    if (!list) return;
    const element = { column, line, word: wordOf(this.text, lexeme) };
    if (list.elements.at(-1)?.line !== line && (!list.lineLeader || startsLine(this.text, lexeme.start)))
      list.lineLeader = element;
    list.elements.push(element);
  }

  private advance(to: number): void {
    const step = (column: number, character: string): number =>
      character === '\n' ? 0 : column + (character === '\t' ? 8 - (column % 8) : 1);
    for (; this.offset < to; this.offset++) {
      const character = this.text[this.offset];
      if (character === '\n') this.line++;
      this.column = step(this.column, character);
      this.oldColumn = step(this.oldColumn, character);
    }
  }

  /** Comments at the margin, headings, remarks and block comments stay where their author put them. */
  private stays({ kind, start }: Lexeme): boolean {
    if (kind === 'line-comment')
      return this.oldColumn === 0 || this.remark || !/^;;(?!;)/.test(this.text.slice(start, start + 3));
    return kind === 'block-comment' || (kind === 'condition' && this.oldColumn === 0);
  }

  private place(lexeme: Lexeme): void {
    const { text, range, list, oldColumn } = this;
    const start = lineStart(text, lexeme.start);
    if (!range || lexeme.start < range.start || start > range.end || this.stays(lexeme)) return;
    const columns = list ? columnsInside(list, wordOf(text, lexeme)) : [0];
    const closing = lexeme.kind === 'close' && list ? [list.column, list.column + 1, list.column + 2] : [];
    this.column =
      [oldColumn + (list?.shift ?? 0), oldColumn].find((kept) => columns.includes(kept) || closing.includes(kept)) ?? columns[0];
    if (this.column !== oldColumn) this.edits.push({ span: { start, end: lexeme.start }, newText: ' '.repeat(this.column) });
  }
}

/** For the lines that `range` touches. A form with a syntax error is left alone, since its nesting is only a guess. */
export function formatEdits({ text, forms }: ParsedText, range: Span = { start: 0, end: text.length }): TextEdit[] {
  return forms.flatMap(({ start, end, readable, keywordCommand }) => {
    if (!readable || keywordCommand || end < range.start || (start > range.end && lineStart(text, start) > range.end)) return [];
    if (!startsLine(text, start) && !text.slice(start, end).includes('\n')) return [];
    const indenter = new Indenter(text, start, range);
    for (const lexeme of lexemes(text, start, end)) indenter.take(lexeme);
    return indenter.edits;
  });
}

/** Indents the line that starts at `start`, which may be empty and may lie in a form that is not closed yet. */
export function newLineEdits(book: ParsedText, start: number): TextEdit[] {
  const { text, forms, comments } = book;
  const comment = comments[indexAtOffset(comments, start)];
  const skipped = comment && comment.start < start && start < comment.end ? comment.start : undefined;
  const from = skipped ?? forms[formsStartedBy(book, start - 1) - 1]?.start ?? start;
  const indenter = new Indenter(text, from);
  for (const lexeme of lexemes(text, from, start)) {
    if (lexeme.end > start || !lexeme.ended) return [];
    indenter.take(lexeme);
  }
  let end = start;
  while (text[end] === ' ' || text[end] === '\t') end++;
  const [next] = lexemes(text, end, end + 1);
  const newText = ' '.repeat(indenter.list ? columnsInside(indenter.list, next && wordOf(text, next))[0] : 0);
  return newText === text.slice(start, end) ? [] : [{ span: { start, end }, newText }];
}
