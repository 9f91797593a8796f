/** The packages of a world. A package is its name and the symbols that it imports. */
import { COMMON_LISP_NAMES } from './common-lisp-names';
import { acl2, keyword, Sym } from './values';
import { Property, type World, type WorldReader } from './world';

/** Kept under the keyword with the package's name. */
const IMPORTS = new Property<ReadonlyMap<string, Sym> | undefined>('package-imports', undefined);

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

/** No two different `imports` may share a name. */
export function withPackage(name: string, imports: readonly Sym[], world: World): World {
  const byName = new Map<string, Sym>();
  for (const symbol of imports) byName.set(symbol.name, symbol);
  return world.put(IMPORTS, keyword(name), byName);
}
