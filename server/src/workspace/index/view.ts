/** What a name means at a place in a book. */
import { type BuiltIn, builtIns } from './built-ins';
import type { Definition, Written } from './definitions';
import { definitionsNamed, type IndexedBook, type Library, type Located } from './library';

export interface Meaning {
  /** Several when the name is defined redundantly, or constrained and given a witness. The book's own come first. */
  readonly definitions: readonly Located[];
  readonly builtIn?: BuiltIn;
  /** False when it hangs on a package whose imports are unknown. */
  readonly certain: boolean;
}

export interface View extends IndexedBook {
  readonly library: Library;
}

export const inScope = ({ scope }: Definition, offset: number): boolean =>
  !scope || (scope.start <= offset && offset <= scope.end);

/** A documentation topic often shares its name with a function, which is then what the name means. */
function withoutTopics(found: Located[]): Located[] {
  const logical = found.filter(({ definition }) => definition.kind !== 'topic');
  return logical.length > 0 ? logical : found;
}

export function meaningOf({ file, summary, library }: View, symbol: Written, offset: number): Meaning {
  const own = definitionsNamed(summary, symbol.name).filter((definition) => inScope(definition, offset));
  const candidates = [...own.map((definition) => ({ file, definition })), ...library.named(symbol.name)];
  const builtIn = builtIns().get(symbol.name);
  for (const answer of [true, undefined]) {
    const certain = answer === true;
    const definitions = withoutTopics(
      candidates.filter(({ definition }) => library.packages.same(symbol, definition) === answer),
    );
    const logical = definitions.some(({ definition }) => definition.kind !== 'topic');
    const ofAcl2 = builtIn && library.packages.same(symbol, { name: symbol.name, packageName: 'ACL2' });
    if (builtIn && (ofAcl2 === answer || (!logical && definitions.length > 0 && ofAcl2 !== false)))
      return { definitions: [], builtIn, certain: ofAcl2 === true };
    if (definitions.length > 0) return { definitions, certain };
  }
  return { definitions: [], certain: true };
}

/** What there is to say of a meaning, whether it is ACL2's or a book's. */
export const factsOf = ({ builtIn, definitions }: Meaning): Pick<Definition, 'kind' | 'parameters'> | undefined =>
  builtIn ?? (definitions.find(({ definition }) => definition.parameters) ?? definitions[0])?.definition;
