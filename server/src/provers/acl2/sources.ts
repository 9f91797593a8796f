/** The forms that come before a book's own. */
import { readText } from '../../syntax/reader';
import { headName } from '../../syntax/form-queries';
import { portcullisOf } from '../books';
import type { Book } from '../prover';
import type { Source } from './history';

export interface Preamble {
  readonly path?: string;
  readonly sources: readonly Source[];
  readonly certifyArguments?: string;
  /** Why the portcullis could not be read. */
  readonly complaint?: string;
}

export function sourceOf(text: string): Source {
  const book: Book = { ...readText(text), encoding: 'utf8' };
  return { book, top: book.forms[0] };
}

export function preambleOf(bookPath: string | undefined): Preamble {
  try {
    const portcullis = bookPath === undefined ? undefined : portcullisOf(bookPath);
    if (!portcullis) return { sources: [] };
    const { path, book, forms, certifyArguments } = portcullis;
    const sources = forms.filter(({ readable }) => readable).map((top) => ({ book, top }));
    if (forms.some(({ form }) => headName(form) === 'IN-PACKAGE')) sources.push(sourceOf('(acl2::in-package "ACL2")'));
    const complaint = forms.every(({ readable }) => readable) ? undefined : `The portcullis ${path} has a syntax error.`;
    return { path, sources, certifyArguments, complaint };
  } catch (error) {
    return { sources: [], complaint: `The portcullis cannot be read: ${error instanceof Error ? error.message : String(error)}` };
  }
}
