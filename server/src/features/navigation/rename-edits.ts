/** What the two kinds of renaming share. */
import path from 'node:path';
import { readText } from '../../syntax/reader';
import type { BookIndex } from '../../workspace/index';
import { isInside } from '../../workspace/index/project-files';
import type { FileSpan } from './symbol-at';

/** Its message is for the user. */
export class RenameRefused extends Error {}

export function refuse(message: string): never {
  throw new RenameRefused(message);
}

export interface RenameEdit extends FileSpan {
  readonly oldText: string;
  readonly newText: string;
  /** Why the user should look at this edit before it is made. */
  readonly doubt?: string;
}

export interface NewName {
  /** As the user typed it, and as ACL2 reads it. */
  readonly text: string;
  readonly name: string;
}

export const shown = (name: string): string => name.toLowerCase();
export const bookName = (file: string): string => path.basename(file);

export function readNewName(typed: string): NewName {
  const text = typed.trim();
  const { forms, problems, comments } = readText(text);
  const form = forms[0]?.form;
  if (forms.length !== 1 || problems.length + comments.length > 0 || form.kind !== 'symbol' || /^(T|NIL|&.*)$/.test(form.name))
    return refuse(`"${text}" cannot be a name: it must read as one symbol, and not as a keyword, t or nil.`);
  if (form.packageName !== undefined) refuse('Give the new name without a package: it stays in the package that it is in.');
  return { text, name: form.name };
}

/** The `acl2::` of `acl2::rev`. */
export const packagePrefix = (written: string): string => /^(\|[^|]*\||[^|:])+::?/.exec(written)?.[0] ?? '';

export function isSystemBook(index: BookIndex, file: string): boolean {
  const { systemBooks } = index.project.chosen;
  return systemBooks !== undefined && isInside(file, systemBooks);
}

export function refuseSystemBook(index: BookIndex, file: string, what: string): void {
  if (isSystemBook(index, file)) refuse(`${what} in the system book ${bookName(file)}, and system books are never edited.`);
}
