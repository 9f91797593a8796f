/** `include-book`: a book's source is admitted without its proofs and its local events. */
import { Refusal, Unsupported } from '../../logic/errors';
import { TABLE } from '../../logic/facts';
import { isPackage } from '../../logic/packages';
import { withSkippedEvent } from '../../logic/unknown-names';
import { acl2, car, Cons, keyword, list, NIL, T, type Sym, type Value } from '../../logic/values';
import { Property, type World } from '../../logic/world';
import { formToValue } from '../../translate/read';
import { parseEvent, refuse, show } from '../arguments';
import { emptyLedger, type EventContext, type EventHandler, type FileRead, type Ledger } from '../context';
import { DEFAULTS_TABLE, withDefaultsOf } from '../defaults';
import { describeEvent, excuseFor, heads, keepsSettings, withoutEvent } from '../gaps';
import type { BookSource, SourceFile } from '../host';
import { readCertificate, type Certificate } from './certificates';
import { baseName, readNamedFile } from './files';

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

/** It already says where it arose. */
class BookRefusal extends Refusal {}

/** Ends the loading of a file: what follows an event that was left out could mean something else without it. */
class Abandoned extends Error {
  constructor(readonly world: World) {
    super();
  }
}

/** Gives an event when its turn comes, since reading depends on the world and the package. */
type EventReader = (world: World, packageName: string) => Value;

function readersOf({ forms, encoding }: SourceFile, certificate?: Certificate): EventReader[] {
  return forms.map(({ form, readable }, index) => (world, packageName) => {
    if (!readable) refuse('The file has a syntax error.');
    return certificate?.expansions.get(index) ?? formToValue(form, { packageName, encoding, world }).value;
  });
}

class FileLoader {
  private context: EventContext;

  /** `trusted`: ACL2 is known to accept the file. `commands`: it is a portcullis, which may hold more than events. */
  constructor(
    private readonly file: SourceFile,
    outer: EventContext,
    private readonly kind: { readonly trusted: boolean; readonly commands: boolean },
  ) {
    const place = { directory: file.directory, packageName: 'ACL2', including: [...outer.including, file.path] };
    const nesting = { inEncapsulate: false, local: undefined, expansions: undefined };
    this.context = {
      ...outer,
      ...place,
      ...nesting,
      proofs: 'reload',
      recover: (error, event, world) => this.recover(error, event, world),
    };
  }

  load(readers: readonly EventReader[], initial: World): World {
    try {
      return readers.reduce((world, read) => this.step(read, world), initial);
    } catch (error) {
      if (error instanceof Abandoned) return error.world;
      throw error;
    }
  }

  private step(read: EventReader, world: World): World {
    let event: Value = NIL;
    try {
      event = read(world, this.context.packageName);
      return this.run(event, world);
    } catch (error) {
      return this.recover(error, event, world);
    }
  }

  private run(event: Value, world: World): World {
    const { context, kind } = this;
    if (car(event) === IN_PACKAGE) this.context = { ...context, packageName: packageNamedBy(event, world) };
    else if (kind.commands && car(event) === LD)
      return loadCommands(readNamedFile(event as Cons, 'ld', world, context), world, context, kind.trusted);
    else if (!(kind.commands && LOOP_SETTINGS.has(car(event)))) return context.admit(event, world, context);
    return world;
  }

  /** Goes on without an event if the fault may be ours and not the file's. */
  private recover(error: unknown, event: Value, world: World): World {
    if (!(error instanceof Refusal || error instanceof Unsupported) || error instanceof BookRefusal) throw error;
    const cause = `${describeEvent(event)} in ${baseName(this.file.path)}`;
    if (error instanceof Refusal && !this.kind.trusted && !excuseFor(event, false, world)) {
      throw new BookRefusal(`The included ${cause} fails. ${error.message}`);
    }
    this.context.ledger.omissions.push(`${cause}: ${error.message}`);
    if (!keepsSettings(event)) throw new Abandoned(withSkippedEvent(world, cause));
    return withoutEvent(event, cause, world);
  }
}

/** A portcullis, or a file that one loads. */
export function loadCommands(file: SourceFile, world: World, context: EventContext, trusted: boolean): World {
  return new FileLoader(file, context, { trusted, commands: true }).load(readersOf(file), world);
}

function loadBook(book: BookSource, world: World, context: EventContext): World {
  const trusted = book.certified ?? false;
  const certificate = book.certificate === undefined ? undefined : readCertificate(book.certificate);
  let prepared = world.put(TABLE, DEFAULTS_TABLE, INITIAL_DEFAULTS);
  if (certificate) {
    prepared = new FileLoader(book, context, { trusted, commands: true }).load(
      certificate.portcullis.map((command) => () => command),
      prepared,
    );
  } else if (book.portcullis) prepared = loadCommands(book.portcullis, prepared, context, trusted);
  const loader = new FileLoader(book, context, { trusted, commands: false });
  const loaded = loader.load(readersOf(book, certificate), prepared.put(TABLE, DEFAULTS_TABLE, INITIAL_DEFAULTS));
  return withDefaultsOf(world, loaded).put(INCLUDED, keyword(book.path), true);
}

/** What including a book did to a world. It holds while the host gives the same files. */
interface Inclusion {
  readonly book: BookSource;
  readonly world: World;
  readonly ledger: Ledger;
  readonly introduced: readonly Sym[];
}

const inclusions = new WeakMap<World, Map<string, Inclusion>>();

function cachedInclusion(book: BookSource, world: World, context: EventContext): Inclusion {
  const isCurrent = ({ request, source }: FileRead): boolean =>
    context.host.readBook(request) === source && !context.including.includes(source.path);
  const known = inclusions.get(world)?.get(book.path);
  if (known?.book === book && known.ledger.reads.every(isCurrent)) return known;
  const [ledger, introduced] = [emptyLedger(), new Array<Sym>()];
  try {
    const inclusion = { book, world: loadBook(book, world, { ...context, ledger, introduced }), ledger, introduced };
    inclusions.set(world, (inclusions.get(world) ?? new Map()).set(book.path, inclusion));
    return inclusion;
  } catch (error) {
    context.ledger.reads.push(...ledger.reads);
    throw error;
  }
}

const INCLUDE_KEYWORDS = 'DIR LOAD-COMPILED-FILE UNCERTIFIED-OKP DEFAXIOMS-OKP SKIP-PROOFS-OKP TTAGS';

export const includeBook: EventHandler = (event, world, context) => {
  if (context.inEncapsulate && !context.local) refuse('An INCLUDE-BOOK inside an ENCAPSULATE must be local.');
  parseEvent(event, 1, INCLUDE_KEYWORDS);
  const book = readNamedFile(event, 'include-book', world, context);
  if (world.get(INCLUDED, keyword(book.path))) return world;
  if (context.proofs === 'reload') return loadBook(book, world, context);
  const { world: loaded, ledger, introduced } = cachedInclusion(book, world, context);
  context.ledger.reads.push(...ledger.reads);
  context.ledger.omissions.push(...ledger.omissions);
  for (const name of introduced) context.introduced.push(name);
  return loaded;
};
