/** The commands that come before a book: its packages, mostly. */
import { statSync } from 'node:fs';
import path from 'node:path';
import type { Form, TopLevelForm } from '../../syntax/forms';
import type { Book } from '../prover';
import { readBookFile } from './book-file';

export interface Portcullis {
  /** The `.acl2` file. */
  readonly path: string;
  readonly book: Book;
  /** The forms of `book` to run before the book's first. */
  readonly forms: readonly TopLevelForm[];
  /** The source text of the arguments that `certify-book` takes after the name, such as `? t :ttags :all`. */
  readonly certifyArguments?: string;
}

const nameOf = (form: Form | undefined): string | undefined => (form?.kind === 'symbol' ? form.name : undefined);
const itemsOf = ({ form }: TopLevelForm): readonly Form[] => (form.kind === 'list' ? form.items : []);
const headOf = (form: TopLevelForm): string | undefined => nameOf(itemsOf(form)[0]);

/** The files that may hold the portcullis of a book, in order of preference, whether or not they exist. */
export function portcullisCandidates(bookPath: string): string[] {
  const { dir, name, ext } = path.parse(bookPath);
  return ext === '.acl2' ? [] : [path.join(dir, `${name}.acl2`), path.join(dir, 'cert.acl2')];
}

/** Leaves out the stretches between `:q` and `(lp)`, which are for the host Lisp. */
function insideLoop(forms: readonly TopLevelForm[]): TopLevelForm[] {
  let inside = true;
  return forms.filter((form) => {
    const [head, argument] = itemsOf(form).map(nameOf);
    if (head === 'Q' || (head === 'VALUE' && argument === 'Q')) inside = false;
    else if (head === 'LP') inside = true;
    return inside && head !== 'LP';
  });
}

function certifyArgumentsIn({ text }: Book, call: TopLevelForm | undefined): string | undefined {
  const rest = call ? itemsOf(call).slice(2) : [];
  if (rest.length > 0) return text.slice(rest[0].start, rest[rest.length - 1].end);
  return /^[;\s]*cert-flags:([^\n\r]*)/m.exec(text)?.[1].trim() || undefined;
}

function isFile(file: string): boolean {
  try {
    return statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

/** From `NAME.acl2`, else `cert.acl2`, up to its `certify-book`. Throws if that file cannot be read. */
export function portcullisOf(bookPath: string): Portcullis | undefined {
  const file = portcullisCandidates(bookPath).find(isFile);
  if (file === undefined) return undefined;
  const book = readBookFile(file);
  const call = book.forms.find((form) => headOf(form)?.startsWith('CERTIFY-BOOK'));
  const before = call ? book.forms.slice(0, book.forms.indexOf(call)) : book.forms;
  return { path: file, book, forms: insideLoop(before), certifyArguments: certifyArgumentsIn(book, call) };
}
