/** What the index can say of a name, for when no prover knows it. */
import path from 'node:path';
import type { Span } from '../../../../shared/src/results';
import type { ParsedText } from '../../syntax/forms';
import { factsOf, meaningOf, type View } from '../../workspace/index/view';
import { codeBlock, inlineCode } from '../plain-text';
import { symbolAt } from './symbol-at';

export function nameSummaryAt(book: ParsedText, view: View, offset: number): { markdown: string; span: Span } | undefined {
  const symbol = symbolAt(book, offset)?.symbol;
  if (!symbol || symbol.variable) return undefined;
  const meaning = meaningOf(view, symbol, offset);
  const facts = factsOf(meaning);
  if (!facts) return undefined;
  const name = symbol.name.toLowerCase();
  const [place] = meaning.definitions;
  const where = place?.file === view.file ? 'this book' : place && inlineCode(path.basename(place.file));
  const origin = place
    ? `From ${inlineCode(place.definition.definer)} in ${where}.`
    : `A ${facts.kind === 'other' ? 'name' : facts.kind} of ACL2.`;
  return {
    markdown: `${codeBlock(facts.parameters ? `(${[name, ...facts.parameters].join(' ')})` : name)}\n\n${origin}`,
    span: symbol,
  };
}
