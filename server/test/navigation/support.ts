/** Marked-up projects: `//- name` starts a file, `$0` is the cursor, and `«…»` is a stretch that should be found. */
import path from 'node:path';
import { applyEdits } from '../../src/features/hint-edits';
import type { FileSpan } from '../../src/features/navigation/symbol-at';
import { BookIndex } from '../../src/workspace/index';
import { directScanner } from '../../src/workspace/index/scan';
import { bookOf } from '../support/books';
import { scratchFolder } from '../support/scratch';

export function filesOf(source: string): Record<string, string> {
  const [first, ...rest] = source.split(/^ *\/\/- (\S+)\n/m);
  const named = rest.flatMap((part, index) => (index % 2 ? [] : [[part, rest[index + 1]]]));
  return Object.fromEntries([...(first.trim() ? [['main.lisp', first]] : []), ...named]);
}

const mapValues = (files: Record<string, string>, change: (text: string, name: string) => string) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text, name)]));

/** The file with the cursor is open. Those under `system/` are the system's books. */
export function project(source: string) {
  const marked = filesOf(source);
  const plain = mapValues(marked, (text) => text.replace(/\$0|[«»]/g, ''));
  const folder = scratchFolder(plain);
  const name = Object.keys(marked).find((file) => marked[file].includes('$0')) ?? 'main.lisp';
  const file = path.join(folder, name);
  const location = { path: file, directory: path.dirname(file) };
  const open = { document: { uri: file }, location, book: bookOf(plain[name]), verdicts: [] };
  const index = new BookIndex(
    { books: [open], folders: [folder], chosen: { systemBooks: path.join(folder, 'system') } },
    directScanner,
  );

  /** Every file, with each span rewritten. */
  const edited = <T extends FileSpan>(spans: readonly T[], replace: (old: string, span: T) => string) =>
    mapValues(plain, (text, other) => {
      const own = spans.filter((span) => span.file === path.join(folder, other)).sort((a, b) => a.start - b.start);
      return applyEdits(
        text,
        own.map((span) => ({ span, newText: replace(text.slice(span.start, span.end), span) })),
      );
    });
  return {
    index,
    open,
    folder,
    edited,
    offset: marked[name].replace(/[«»]/g, '').indexOf('$0'),
    /** With the marks, less the cursor. */
    expected: mapValues(marked, (text) => text.replace('$0', '')),
    marking: (spans: readonly FileSpan[]) => edited(spans, (old) => `«${old}»`),
  };
}

export const GEOMETRY_PACKAGE = `
//- cert.acl2
(ld "package.lsp")
//- package.lsp
(defconst *shared* '(twice))
(defpkg "GEO" (set-difference-eq (append *shared* *acl2-exports* *common-lisp-symbols-from-main-lisp-package*) '(len)))
`;
