/** Colours that take knowing what a name is. Strings, numbers, comments and keywords are left to the grammar. */
import type { Span } from '../../../../shared/src/results';
import type { ParsedText } from '../../syntax/forms';
import type { NameKind } from '../../workspace/index/definitions';
import { factsOf, meaningOf, type View } from '../../workspace/index/view';
import type { Occurrence } from '../../workspace/index/walker';
import { occurrencesOfForm } from './symbol-at';

export const TOKEN_TYPES = ['function', 'macro', 'keyword', 'parameter', 'variable', 'property', 'type', 'namespace'] as const;
export const TOKEN_MODIFIERS = ['declaration', 'readonly', 'defaultLibrary'] as const;

export interface Token extends Span {
  readonly type: (typeof TOKEN_TYPES)[number];
  readonly modifiers: readonly (typeof TOKEN_MODIFIERS)[number][];
}

const TYPES: Readonly<Record<NameKind, Token['type'] | undefined>> = {
  function: 'function',
  macro: 'macro',
  constant: 'variable',
  theorem: 'property',
  theory: 'namespace',
  stobj: 'type',
  type: 'type',
  topic: 'namespace',
  other: undefined,
};

/** Events and the forms that steer evaluation read as keywords, whoever defines them. */
const KEYWORD =
  /^(DEF(?!AULT).*|IN-(PACKAGE|THEORY)|INCLUDE-BOOK|LOCAL|ENCAPSULATE|PROGN|MUTUAL-RECURSION|THM|VERIFY-(GUARDS|TERMINATION)|IF|COND|CASE(-MATCH)?|LET\*?|MV-LET|B\*|LAMBDA|DECLARE|MBE)$/;

function tokenOf(view: View, symbol: Occurrence): Token | undefined {
  const { start, end, variable, role } = symbol;
  if (variable) {
    const declared = variable.declaration.start === start && variable.kind !== 'free';
    const type = variable.kind === 'formal' || variable.kind === 'key' ? 'parameter' : 'variable';
    return { start, end, type, modifiers: declared ? ['declaration'] : [] };
  }
  if (role === 'data' || role === 'unclear' || role === 'import') return undefined;
  const meaning = meaningOf(view, symbol, start);
  const kind = factsOf(meaning)?.kind;
  if (role === 'call' && (kind === 'macro' || meaning.builtIn) && KEYWORD.test(symbol.name))
    return { start, end, type: 'keyword', modifiers: [] };
  const type = kind && TYPES[kind];
  if (!type) return undefined;
  const declared = meaning.definitions.some(({ file, definition }) => definition.start === start && file === view.file);
  const flags = [declared, kind === 'constant', meaning.builtIn !== undefined];
  return { start, end, type, modifiers: TOKEN_MODIFIERS.filter((_, index) => flags[index]) };
}

/** Those of one top-level form, in order. */
export const tokensOf = (book: ParsedText, view: View, index: number): Token[] =>
  occurrencesOfForm(book, index).flatMap((symbol) => tokenOf(view, symbol) ?? []);
