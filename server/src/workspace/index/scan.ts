/** The work that reads whole files. The server has it done on another thread, since one book can take a second. */
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Span } from '../../../../shared/src/results';
import { decodeBookFile } from '../../provers/books/book-file';
import { isTooDeepToWalk, textOf } from '../../syntax/form-queries';
import type { ParsedText } from '../../syntax/forms';
import { readText } from '../../syntax/reader';
import type { Written } from './definitions';
import { occurrencesIn } from './occurrences';
import { packageAt, type Summary, summaryOf } from './summary';
import type { Occurrence } from './walker';

interface Spelled extends Written, Span {
  /** As it is written. */
  readonly text: string;
}

export interface Mention extends Spelled, Pick<Occurrence, 'role' | 'inTemplate' | 'importer' | 'used' | 'hasLemmaHints'> {
  readonly substituted?: readonly Spelled[];
  /** Where a function or theorem is defined: its formals or free variables. */
  readonly variables?: readonly string[];
}

export interface Search {
  readonly name: string;
  /** Whether to take the names that have this one as a part, too. */
  readonly compounds: boolean;
}

export interface Findings {
  readonly mentions: Mention[];
  /** The offset of a mention that cannot be judged: in a form that does not read, nests too deeply, or that `#+` leaves out. */
  readonly unread?: number;
}

/** Undefined stands for a file that cannot be read. */
export interface Scanner {
  summarize(file: string): Promise<Summary | undefined>;
  search(file: string, search: Search): Promise<Findings | undefined>;
}

const escaped = (name: string): string => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
const patternOf = ({ name }: Search): RegExp => new RegExp(escaped(name), 'i');

/** Names with bars or backslashes may be spelled in many ways, so no text is ruled out for them. */
const mayMention = (text: string, search: Search): boolean =>
  /[\\|\s()'`,;"a-z]/.test(search.name) || patternOf(search).test(text);

function mentionOf(found: Occurrence, neighbours: readonly Occurrence[], text: string): Mention {
  const { name, packageName, start, end, role, inTemplate, importer, used, hasLemmaHints } = found;
  const owned = role === 'name' ? neighbours.filter(({ variable }) => variable?.owner?.start === start) : [];
  const variables = owned.length > 0 ? [...new Set(owned.map((variable) => variable.name))] : undefined;
  const substituted = found.substituted?.map((bound) => ({ ...bound, text: textOf(text, bound) }));
  return {
    name,
    packageName,
    start,
    end,
    role,
    inTemplate,
    importer,
    used,
    hasLemmaHints,
    substituted,
    variables,
    text: textOf(text, found),
  };
}

export function mentionsIn(book: ParsedText, search: Search): Findings {
  const summary = summaryOf(book);
  const whole = new RegExp(`(?<![^\\s()'\`,:@])${escaped(search.name)}(?![^\\s()])`, 'i');
  const compound = new RegExp(`(?<![A-Z0-9])${escaped(search.name)}(?![A-Z0-9])`);
  const forms = book.forms.filter((form) => mayMention(textOf(book.text, form), search));
  const mentions = forms.flatMap(({ form }) => {
    const all = occurrencesIn(form, packageAt(summary, form.start));
    return all
      .filter(({ name, role }) => role !== 'variable' && (name === search.name || (search.compounds && compound.test(name))))
      .map((found) => mentionOf(found, all, book.text))
      .sort((a, b) => a.start - b.start);
  });
  const skipped = book.comments.filter(({ start }) => /^#[+-]/.test(book.text.slice(start, start + 2)));
  const unread = [...forms.filter(({ form, readable }) => !readable || isTooDeepToWalk(form)), ...skipped].find((span) =>
    whole.test(textOf(book.text, span)),
  );
  return { mentions, unread: unread?.start };
}

function unlessUnreadable<T>(read: () => T): Promise<T | undefined> {
  try {
    return Promise.resolve(read());
  } catch (error) {
    return (error as NodeJS.ErrnoException).code ? Promise.resolve(undefined) : Promise.reject(error);
  }
}

/** ACL2's own sources keep their logical definitions under a feature that books do not see. Offsets stay as they are. */
function textToSummarize(file: string): string {
  const { text } = decodeBookFile(file);
  if (!existsSync(path.join(path.dirname(file), 'axioms.lisp'))) return text;
  return text.replace(/(?<=#[+-]acl2)-loop-only/g, (suffix) => ' '.repeat(suffix.length));
}

export const directScanner: Scanner = {
  summarize: (file) => unlessUnreadable(() => summaryOf(readText(textToSummarize(file)))),
  search: (file, search) =>
    unlessUnreadable(() => {
      const { text, encoding } = decodeBookFile(file);
      return mayMention(text, search) ? mentionsIn(readText(text, encoding), search) : { mentions: [] };
    }),
};
