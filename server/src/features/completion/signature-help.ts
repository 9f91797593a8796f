/** The parameters of the call that is being typed. */
import type { Span } from '../../../../shared/src/results';
import { keywordName } from '../../syntax/form-queries';
import type { Form, ParsedText } from '../../syntax/forms';
import { itemsOf } from '../../workspace/index/definitions';
import { factsOf, meaningOf, type View } from '../../workspace/index/view';
import { cursorAt } from './cursor';

export interface Signature {
  readonly label: string;
  /** In `label`, without the markers such as `&key`. */
  readonly parameters: readonly Span[];
  /** Absent when no parameter takes this argument. */
  readonly active?: number;
}

/** `written` are the arguments so far, the one at the cursor last; a keyword that is being typed is in `typed`. */
function activeParameter(parameters: readonly string[], written: readonly Form[], typed: string): number | undefined {
  const plain = (names: readonly string[]): string[] => names.filter((name) => !name.startsWith('&'));
  const marked = parameters.findIndex((name) => /^&(rest|body|key)$/.test(name));
  const positional = plain(marked < 0 ? parameters : parameters.slice(0, marked)).length;
  const beyond = written.length - 1 - positional;
  if (beyond < 0) return written.length - 1;
  const key = beyond % 2 === 0 ? typed.slice(1) : keywordName(written.at(-2));
  const named = parameters.includes('&key') ? plain(parameters).indexOf(key?.toLowerCase() ?? '', positional) : -1;
  return named >= 0 ? named : marked >= 0 && parameters[marked] !== '&key' ? positional : undefined;
}

export function signatureAt(book: ParsedText, view: View, offset: number): Signature | undefined {
  const cursor = cursorAt(book, offset);
  if (!cursor) return undefined;
  const { around, occurrences } = cursor;
  for (let depth = around.length - 2; depth >= 0; depth--) {
    const [first, ...rest] = itemsOf(around[depth]);
    const head = first !== around[depth + 1] && occurrences.find(({ start, role }) => start === first?.start && role === 'call');
    if (!head) continue;
    const names = factsOf(meaningOf(view, head, offset))?.parameters;
    if (!names) return undefined;
    let label = `(${head.name.toLowerCase()}`;
    const parameters = names.flatMap((name) => {
      label += ` ${name}`;
      return name.startsWith('&') ? [] : [{ start: label.length - name.length, end: label.length }];
    });
    const active = activeParameter(names, rest.slice(0, rest.indexOf(around[depth + 1]) + 1), cursor.typed);
    return { label: `${label})`, parameters, active };
  }
  return undefined;
}
