/** The packages of a world. A package is its name and the symbols that it imports. */
import { COMMON_LISP_NAMES } from './common-lisp-names';
import { acl2, keyword, Sym, symbolsCreated } from './values';
import { Property, type World, type WorldReader } from './world';

/** In the order of their names, no two of which are the same. */
type Imports = readonly Sym[];

/** Kept under the keyword with the package's name. */
const IMPORTS = new Property<Imports | undefined>('package-imports', undefined);

const IMPORTING_NOTHING = new Set(['KEYWORD', 'COMMON-LISP', 'ACL2-PC', 'ACL2-INPUT-CHANNEL', 'ACL2-OUTPUT-CHANNEL']);

export const isPackage = (name: string, world: WorldReader): boolean =>
  name === 'ACL2' || IMPORTING_NOTHING.has(name) || world.get(IMPORTS, keyword(name)) !== undefined;

/** Made on demand: a portcullis defines many packages that the book never reads a symbol in. */
const indexes = new WeakMap<Imports, ReadonlyMap<string, Sym>>();

function indexOf(imports: Imports): ReadonlyMap<string, Sym> {
  if (!indexes.has(imports)) indexes.set(imports, new Map(imports.map((symbol) => [symbol.name, symbol])));
  return indexes.get(imports)!;
}

/** The symbol that `name` reads as in the package. */
export function internIn(packageName: string, name: string, world: WorldReader): Sym {
  if (packageName === 'ACL2') return acl2(name);
  const imports = IMPORTING_NOTHING.has(packageName) ? undefined : world.get(IMPORTS, keyword(packageName));
  return (imports && indexOf(imports).get(name)) ?? Sym.of(packageName, name);
}

/** Sorted, for a package made by `defpkg`; `undefined` when there is no such package. */
export function packageImports(name: string, world: WorldReader): readonly Sym[] | undefined {
  if (name === 'ACL2') return [...COMMON_LISP_NAMES].map(acl2);
  return IMPORTING_NOTHING.has(name) ? [] : world.get(IMPORTS, keyword(name));
}

/** Packages import much the same thousands of symbols, so all that any has imported are kept in order, and picked from. */
let everImported: readonly Sym[] = [];
const byName = (a: Sym, b: Sym): number => (a.name < b.name ? -1 : Number(a.name !== b.name));

const KNOWN = 1;
const WANTED = 2;

function sortedWithoutRepeats(symbols: readonly Sym[]): Sym[] {
  const marks = new Uint8Array(symbolsCreated());
  const unknown: Sym[] = [];
  for (const { id } of everImported) marks[id] = KNOWN;
  for (const symbol of symbols) {
    if (marks[symbol.id] === 0) unknown.push(symbol);
    marks[symbol.id] = WANTED;
  }
  if (unknown.length > 0) everImported = everImported.concat(unknown).sort(byName);
  return everImported.filter(({ id }) => marks[id] === WANTED);
}

/** `undefined` if two different symbols share a name. */
export function importsByName(symbols: readonly Sym[]): Imports | undefined {
  const sorted = sortedWithoutRepeats(symbols);
  return sorted.some(({ name }, i) => i > 0 && name === sorted[i - 1].name) ? undefined : sorted;
}

export function importsExactly(name: string, imports: Imports, world: WorldReader): boolean {
  const old = world.get(IMPORTS, keyword(name)) ?? sortedWithoutRepeats(packageImports(name, world) ?? []);
  return old.length === imports.length && old.every((symbol, i) => symbol === imports[i]);
}

export const withPackage = (name: string, imports: Imports, world: World): World => world.put(IMPORTS, keyword(name), imports);
