/** The packages of a world. A package is its name and the symbols that it imports. */
import { COMMON_LISP_NAMES } from './common-lisp-names';
import { acl2, keyword, Sym } from './values';
import { Property, type World, type WorldReader } from './world';

type Imports = ReadonlyMap<string, Sym>;

/** Kept under the keyword with the package's name. */
const IMPORTS = new Property<Imports | undefined>('package-imports', undefined);

const IMPORTING_NOTHING = new Set(['KEYWORD', 'COMMON-LISP', 'ACL2-PC', 'ACL2-INPUT-CHANNEL', 'ACL2-OUTPUT-CHANNEL']);

export const isPackage = (name: string, world: WorldReader): boolean =>
  name === 'ACL2' || IMPORTING_NOTHING.has(name) || world.get(IMPORTS, keyword(name)) !== undefined;

/** The symbol that `name` reads as in the package. */
export function internIn(packageName: string, name: string, world: WorldReader): Sym {
  if (packageName === 'ACL2') return acl2(name);
  const imported = IMPORTING_NOTHING.has(packageName) ? undefined : world.get(IMPORTS, keyword(packageName))?.get(name);
  return imported ?? Sym.of(packageName, name);
}

/** Sorted, for a package made by `defpkg`; `undefined` when there is no such package. */
export function packageImports(name: string, world: WorldReader): readonly Sym[] | undefined {
  if (name === 'ACL2') return [...COMMON_LISP_NAMES].map(acl2);
  if (IMPORTING_NOTHING.has(name)) return [];
  const imports = world.get(IMPORTS, keyword(name));
  return imports && [...imports.keys()].sort().map((key) => imports.get(key)!);
}

/** `undefined` if two different symbols share a name. */
export function importsByName(symbols: readonly Sym[]): Imports | undefined {
  const byName = new Map<string, Sym>();
  for (const symbol of symbols) {
    const other = byName.get(symbol.name);
    if (other === undefined) byName.set(symbol.name, symbol);
    else if (other !== symbol) return undefined;
  }
  return byName;
}

export function importsExactly(name: string, imports: Imports, world: WorldReader): boolean {
  const old = world.get(IMPORTS, keyword(name)) ?? importsByName(packageImports(name, world) ?? [])!;
  return old.size === imports.size && [...old.values()].every((symbol) => imports.get(symbol.name) === symbol);
}

export const withPackage = (name: string, imports: Imports, world: World): World => world.put(IMPORTS, keyword(name), imports);
