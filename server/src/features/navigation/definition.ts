/** Where a name is defined or a variable bound, and where an `include-book` leads. */
import { existsSync } from 'node:fs';
import path from 'node:path';
import { readText } from '../../syntax/reader';
import type { BookIndex, OpenText } from '../../workspace/index';
import type { Written } from '../../workspace/index/definitions';
import { definitionsNamed, includedFile, type Located } from '../../workspace/index/library';
import { projectFiles } from '../../workspace/index/project-files';
import { packageAt } from '../../workspace/index/summary';
import { meaningOf, type View } from '../../workspace/index/view';
import { type FileSpan, holds, spanIn, symbolAt } from './symbol-at';

/** Each `include-book` and `ld` whose file exists: the span of its name, with the file that it leads to. */
export function includeLinks(index: BookIndex, open: OpenText, { summary, library }: View): FileSpan[] {
  return summary.includes.flatMap((include) => {
    const file = includedFile(include, open.location.directory, index.project.chosen.systemBooks, library.directories);
    return file !== undefined && existsSync(file) ? [{ file, start: include.start + 1, end: include.end - 1 }] : [];
  });
}

async function definitionsIn(index: BookIndex, files: readonly string[], name: string): Promise<Located[]> {
  const { summary } = index.sources();
  const found = await Promise.all(
    files.map(async (file) => {
      const book = await summary(file);
      return book ? definitionsNamed(book, name).map((definition) => ({ file, definition })) : [];
    }),
  );
  return found.flat();
}

/** ACL2's sources lie beside its books, and most of what books use is in the first of these. */
async function inSystemSources(index: BookIndex, name: string): Promise<Located[]> {
  const { systemBooks } = index.project.chosen;
  const axioms = systemBooks && path.join(path.dirname(systemBooks), 'axioms.lisp');
  if (!axioms || !existsSync(axioms)) return [];
  const first = await definitionsIn(index, [axioms], name);
  if (first.length > 0) return first;
  const { files } = await projectFiles([path.dirname(axioms)], false);
  return definitionsIn(
    index,
    files.filter((file) => !/(^doc|-raw)\.lisp$/.test(path.basename(file))),
    name,
  );
}

/** For a name whose book is not included yet. */
async function inProject(index: BookIndex, view: View, symbol: Written): Promise<Located[]> {
  const found = await definitionsIn(index, (await index.files()).files, symbol.name);
  return found.filter(({ definition }) => !definition.scope && view.library.packages.same(symbol, definition) !== false);
}

export async function definitionsAt(index: BookIndex, open: OpenText, offset: number): Promise<FileSpan[]> {
  const symbol = symbolAt(open.book, offset)?.symbol;
  const view = await index.freshView(open);
  const link = includeLinks(index, open, view).find((span) => holds(span, offset));
  if (link) return [{ file: link.file, start: 0, end: 0 }];
  if (!symbol) return [];
  const stobj = meaningOf(view, symbol, offset).definitions.some(({ definition }) => definition.kind === 'stobj');
  if (symbol.variable && !stobj) return [spanIn(view.file, symbol.variable.declaration)];
  return placesOf(index, view, symbol, offset);
}

/** For a name that is not in the text, such as one in a goal. It is read as it would be at `offset`. */
export async function definitionsOfName(index: BookIndex, open: OpenText, name: string, offset: number): Promise<FileSpan[]> {
  const form = readText(name).forms[0]?.form;
  if (form?.kind !== 'symbol') return [];
  const view = await index.freshView(open);
  return placesOf(index, view, { name: form.name, packageName: form.packageName ?? packageAt(view.summary, offset) }, offset);
}

async function placesOf(index: BookIndex, view: View, symbol: Written, offset: number): Promise<FileSpan[]> {
  const { builtIn, definitions } = meaningOf(view, symbol, offset);
  const found = builtIn ? await inSystemSources(index, symbol.name) : definitions;
  const places = found.length > 0 || builtIn ? found : await inProject(index, view, symbol);
  return places.map(({ file, definition }) => spanIn(file, definition));
}
