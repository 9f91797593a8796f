/** Finds definitions by name: in the project, and then in the books that the open ones include. */
import type { BookIndex } from '../../workspace/index';
import type { Located } from '../../workspace/index/library';
import { matchRank, Shortlist } from './name-matching';
import type { Cancellation } from './references';

const MOST_SYMBOLS = 200;
const FILES_AT_ONCE = 64;

/** The query may have a package prefix. */
export async function workspaceSymbols(index: BookIndex, query: string, token?: Cancellation): Promise<Located[]> {
  const [typed, packageName] = query.trim().toUpperCase().split('::').reverse();
  const project = new Set((await index.files()).files);
  const views = await Promise.all(index.project.books.map((open) => index.freshView(open)));
  const files = [...new Set([...project, ...views.flatMap(({ library }) => library.books.map(({ file }) => file))])];
  const shortlist = new Shortlist<Located>(MOST_SYMBOLS);
  for (let first = 0; first < files.length && !token?.isCancellationRequested; first += FILES_AT_ONCE) {
    const batch = files.slice(first, first + FILES_AT_ONCE);
    const summaries = await Promise.all(batch.map(index.sources().summary));
    batch.forEach((file, at) => {
      for (const definition of summaries[at]?.definitions ?? []) {
        const rank = matchRank(definition.name, typed);
        if (rank === undefined || (packageName && definition.packageName !== packageName)) continue;
        shortlist.offer({ file, definition }, 2 * rank + (project.has(file) ? 0 : 1));
      }
    });
  }
  return shortlist.best;
}
