/** How far our indentation agrees with that of the books under a folder: `tsx server/scripts/indentation-survey.ts FOLDER`. */
import { formatEdits } from '../src/features/indentation';
import { readBookFile } from '../src/provers/books';
import { projectFiles } from '../src/workspace/index/project-files';

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

async function main(folder: string): Promise<void> {
  const { files } = await projectFiles([folder]);
  const counts = files
    .filter((file) => file.endsWith('.lisp') && !file.includes('quicklisp'))
    .map((file) => {
      const book = readBookFile(file);
      const lines = book.forms.reduce(
        (sum, { start, end }) => sum + book.text.slice(start, end).match(/^[ \t]*[^\s;]/gm)!.length,
        0,
      );
      return { lines, moved: formatEdits(book).length };
    })
    .filter(({ lines }) => lines > 0);
  const total = (field: 'lines' | 'moved'): number => counts.reduce((sum, count) => sum + count[field], 0);
  const shares = counts.map(({ lines, moved }) => 1 - moved / lines).sort((a, b) => a - b);
  console.log(`${counts.length} books, ${total('lines')} lines of code`);
  console.log(
    `unchanged: ${percent(1 - total('moved') / total('lines'))}; in the median book: ${percent(shares[shares.length >> 1])}`,
  );
}

void main(process.argv[2] ?? '.');
