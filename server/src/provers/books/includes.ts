/** Turns the names in `include-book` and `ld` into files. */
import path from 'node:path';
import { expandHome } from './executable';

export interface IncludeDirectories {
  readonly systemBooks?: string;
  /** What `add-include-book-dir` has defined, by keyword name in upper case, without the colon. */
  readonly named?: ReadonlyMap<string, string>;
}

/**
 * The absolute path of a file named with its extension, as in `ld`. `dirKeyword` is the name of the `:dir` keyword,
 * such as `SYSTEM`. Undefined when that keyword's folder is unknown; the file need not exist.
 */
export function resolveFile(
  name: string,
  dirKeyword: string | undefined,
  fromDirectory: string,
  directories: IncludeDirectories = {},
): string | undefined {
  if (dirKeyword === undefined) return path.resolve(fromDirectory, expandHome(name));
  const keyword = dirKeyword.replace(/^:/, '').toUpperCase();
  const base = keyword === 'SYSTEM' ? directories.systemBooks : directories.named?.get(keyword);
  return base === undefined ? undefined : path.resolve(base, name);
}

/** The `.lisp` file that `(include-book name :dir dirKeyword)` loads; otherwise as `resolveFile`. */
export function resolveInclude(
  name: string,
  dirKeyword: string | undefined,
  fromDirectory: string,
  directories: IncludeDirectories = {},
): string | undefined {
  return resolveFile(`${name}.lisp`, dirKeyword, fromDirectory, directories);
}
