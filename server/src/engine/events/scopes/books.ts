/** `include-book`: a book's source is admitted without its proofs and its local events. */
import { Refusal, Unsupported } from '../../logic/errors';
import { TABLE } from '../../logic/facts';
import { isPackage } from '../../logic/packages';
import { withSkippedEvent } from '../../logic/unknown-names';
import { acl2, car, Cons, isKeyword, keyword, list, NIL, T, type Sym, type Value } from '../../logic/values';
import { Property, type World } from '../../logic/world';
import { formToValue } from '../../translate/read';
import { cellsOf, parseEvent, refuse, show } from '../arguments';
import type { EventContext, EventHandler } from '../context';
import { DEFAULTS_TABLE, withDefaultsOf } from '../defaults';
import { describeEvent, excuseFor, heads, keepsSettings, withoutEvent } from '../gaps';
import type { BookRequest, BookSource, SourceFile } from '../host';

/** Kept under the keyword whose name is the book's path. */
const INCLUDED = new Property<boolean>('included', false);

const INITIAL_DEFAULTS = list(
  new Cons(keyword('DEFUN-MODE'), keyword('LOGIC')),
  list(keyword('CASE-SPLIT-LIMITATIONS'), 500, 100),
  new Cons(keyword('TAU-AUTO-MODEP'), T),
);

const [IN_PACKAGE, LD] = ['IN-PACKAGE', 'LD'].map(acl2);

/** Commands that set up ACL2's loop and leave the world alone. */
export const LOOP_SETTINGS = heads(
  'SET-GAG-MODE SET-INHIBIT-OUTPUT-LST SET-INHIBITED-SUMMARY-TYPES SET-CHECKPOINT-SUMMARY-LIMIT SET-PRINT-CLAUSE-IDS ' +
    'SET-DEBUGGER-ENABLE SET-SPLITTER-OUTPUT SET-WATERFALL-PARALLELISM SET-DEFERRED-TTAG-NOTES SET-SLOW-ALIST-ACTION',
);

export function packageNamedBy(command: Value, world: World): string {
  const [cell] = parseEvent(command as Cons, 1).cells;
  if (typeof cell.car !== 'string') refuse('IN-PACKAGE needs the name of a package, as a string.', cell);
  if (isPackage(cell.car, world)) return cell.car;
  refuse(`There is no package named ${show(cell.car)}. Its DEFPKG belongs in the book's .acl2 file, or in cert.acl2.`, cell);
}

const baseName = (path: string): string => path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);

function request(event: Cons, kind: BookRequest['kind'], context: EventContext): BookSource {
  const [nameCell, ...rest] = cellsOf(event.cdr);
  const dirCell = rest.find((_, i) => i % 2 === 1 && rest[i - 1].car === keyword('DIR'));
  const dir = dirCell?.car ?? NIL;
  if (typeof nameCell?.car !== 'string') refuse(`${show(event.car)} needs the name of a file, as a string.`, nameCell);
  if (dir !== NIL && !isKeyword(dir)) refuse('The value of :DIR must be a keyword, such as :SYSTEM.', dirCell);
  const wanted = { name: nameCell.car, kind, dir: dir === NIL ? undefined : (dir as Sym).name, directory: context.directory };
  const source = context.host.readBook(wanted);
  if ('missing' in source) throw source.undecided ? new Unsupported(source.missing) : new Refusal(source.missing, { cell: nameCell });
  if (context.including.includes(source.path)) {
    refuse(`These files include one another in a circle: ${[...context.including, source.path].map(baseName).join(', ')}.`, nameCell);
  }
  context.ledger.books.push(source.path, ...(source.portcullis ? [source.portcullis.path] : []));
  return source;
}

class FileLoader {
  private packageName = 'ACL2';

  /** `trusted`: ACL2 is known to accept the file. `commands`: it is a portcullis, which may hold more than events. */
  constructor(
    private readonly file: SourceFile,
    private readonly context: EventContext,
    private readonly kind: { readonly trusted: boolean; readonly commands: boolean },
  ) {}

  load(initial: World): World {
    let world = initial;
    for (const form of this.file.forms) {
      let event: Value = NIL;
      try {
        if (!form.readable) refuse('The file has a syntax error.');
        event = formToValue(form.form, { packageName: this.packageName, encoding: this.file.encoding, world }).value;
        world = this.run(event, world);
      } catch (error) {
        const cause = `${describeEvent(event)} in ${baseName(this.file.path)}`;
        this.checkTolerable(error, event, cause, world);
        this.context.ledger.omissions.push(`${cause}: ${(error as Error).message}`);
        // What follows could mean something else without it.
        if (!keepsSettings(event)) return withSkippedEvent(world, cause);
        world = withoutEvent(event, cause, world);
      }
    }
    return world;
  }

  private run(event: Value, world: World): World {
    const { path, directory } = this.file;
    const context: EventContext = { ...this.context, directory, packageName: this.packageName, including: [...this.context.including, path] };
    if (car(event) === IN_PACKAGE) this.packageName = packageNamedBy(event, world);
    else if (this.kind.commands && car(event) === LD) return loadCommands(request(event as Cons, 'ld', context), world, context, this.kind.trusted);
    else if (!(this.kind.commands && LOOP_SETTINGS.has(car(event)))) return context.admit(event, world, context);
    return world;
  }

  /** Rethrows, unless the fault may be ours and not the file's. */
  private checkTolerable(error: unknown, event: Value, cause: string, world: World): void {
    if (error instanceof Unsupported) return;
    if (!(error instanceof Refusal)) throw error;
    if (this.kind.trusted || excuseFor(event, false, world)) return;
    throw new Refusal(`${cause[0].toUpperCase()}${cause.slice(1)} fails. ${error.message}`);
  }
}

const reloading = (context: EventContext): EventContext => ({ ...context, proofs: 'reload', inEncapsulate: false, local: undefined, expansions: undefined });

/** A portcullis, or a file that one loads. */
export function loadCommands(file: SourceFile, world: World, context: EventContext, trusted: boolean): World {
  return new FileLoader(file, reloading(context), { trusted, commands: true }).load(world);
}

const INCLUDE_KEYWORDS = 'DIR LOAD-COMPILED-FILE UNCERTIFIED-OKP DEFAXIOMS-OKP SKIP-PROOFS-OKP TTAGS';

export const includeBook: EventHandler = (event, world, context) => {
  if (context.inEncapsulate && !context.local) refuse('An INCLUDE-BOOK inside an ENCAPSULATE must be local.');
  parseEvent(event, 1, INCLUDE_KEYWORDS);
  const book = request(event, 'include-book', context);
  if (world.get(INCLUDED, keyword(book.path))) return world;
  const trusted = book.certified ?? false;
  const afresh = (current: World): World => current.put(TABLE, DEFAULTS_TABLE, INITIAL_DEFAULTS);
  const prepared = book.portcullis ? loadCommands(book.portcullis, afresh(world), context, trusted) : world;
  const loaded = new FileLoader(book, reloading(context), { trusted, commands: false }).load(afresh(prepared));
  return withDefaultsOf(world, loaded).put(INCLUDED, keyword(book.path), true);
};
