/** Finding the files that events name. */
import { Refusal, Unsupported } from '../../logic/errors';
import { tableEntry } from '../../logic/tables';
import { acl2, car, cdr, Cons, elements, isKeyword, keyword, NIL, Sym, type Value } from '../../logic/values';
import type { World } from '../../logic/world';
import { cellsOf, parseEvent, refuse, show } from '../arguments';
import type { EventContext, EventHandler } from '../context';
import { DEFAULTS_TABLE, setting } from '../defaults';
import type { BookRequest, BookSource } from '../host';
import { nameOf } from '../lisp';
import { putEntry } from '../tables';

export const baseName = (path: string): string => path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);

const DIRECTORIES = 'INCLUDE-BOOK-DIR-ALIST';
const LASTING_DIRECTORIES = acl2('INCLUDE-BOOK-DIR!-TABLE');

/** `add-include-book-dir`, which ends with its book, and `add-include-book-dir!`, which does not. */
export const addDirectory: EventHandler = (event, world, context) => {
  const [keyCell, pathCell] = parseEvent(event, 2).cells;
  if (!isKeyword(keyCell.car) || keyCell.car === keyword('SYSTEM'))
    refuse('A folder is named by a keyword other than :SYSTEM.', keyCell);
  const written = typeof pathCell.car === 'string' ? pathCell.car : refuse('The folder must be given as a string.', pathCell);
  const path = /^([/~]|[A-Za-z]:)/.test(written) ? written : `${context.directory}/${written}`;
  if (nameOf(event.car)?.endsWith('!')) return putEntry(LASTING_DIRECTORIES, keyCell.car, path, world, context);
  const folders = new Cons(new Cons(keyCell.car, path), setting(DIRECTORIES, world) ?? NIL);
  return putEntry(DEFAULTS_TABLE, keyword(DIRECTORIES), folders, world, context);
};

function requestFor(name: string, dir: Value, kind: BookRequest['kind'], world: World, { directory }: EventContext): BookRequest {
  if (!(dir instanceof Sym) || dir === NIL) return { name, kind, directory };
  const entry = elements(setting(DIRECTORIES, world) ?? NIL).find((pair) => car(pair) === dir);
  const folder = entry === undefined ? tableEntry(LASTING_DIRECTORIES, dir, world) : cdr(entry);
  return typeof folder === 'string' ? { name: `${folder}/${name}`, kind, directory } : { name, kind, dir: dir.name, directory };
}

/** The file that an `include-book` or `ld` names. */
export function readNamedFile(event: Cons, kind: BookRequest['kind'], world: World, context: EventContext): BookSource {
  const [nameCell, ...rest] = cellsOf(event.cdr);
  const dirCell = rest.find((_, i) => i % 2 === 1 && rest[i - 1].car === keyword('DIR'));
  const dir = dirCell?.car ?? NIL;
  if (typeof nameCell?.car !== 'string') refuse(`${show(event.car)} needs the name of a file, as a string.`, nameCell);
  if (dir !== NIL && !isKeyword(dir)) refuse('The value of :DIR must be a keyword, such as :SYSTEM.', dirCell);
  const request = requestFor(nameCell.car, dir, kind, world, context);
  const source = context.host.readBook(request);
  if ('missing' in source)
    throw source.undecided ? new Unsupported(source.missing) : new Refusal(source.missing, { cell: nameCell });
  context.ledger.reads.push({ request, source });
  if (context.including.includes(source.path)) {
    refuse(
      `These files include one another in a circle: ${[...context.including, source.path].map(baseName).join(', ')}.`,
      nameCell,
    );
  }
  return source;
}
