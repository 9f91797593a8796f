/** Strings, symbols and packages. */
import { Refusal } from '../../logic/errors';
import { internIn, isPackage, packageImports } from '../../logic/packages';
import { PRIMITIVES } from '../../logic/primitives';
import { show } from '../../logic/printer';
import { COERCE, PKG_IMPORTS, PKG_WITNESS } from '../../logic/symbols';
import { Char, listOf, NIL, Sym, type Value } from '../../logic/values';
import { Blocked, currentWorld, setting, type Routine } from '../machine';
import { checkLength, length } from './lists';

const text = (x: Value): string => (typeof x === 'string' ? x : '');
const coerce = PRIMITIVES.get(COERCE) as Routine;
const WITNESS = 'ACL2-PKG-WITNESS';

/** Of a package that is yet to be defined, the logic says nothing. */
function knownPackage(fn: Sym, name: string): string {
  if (isPackage(name, currentWorld())) return name;
  throw setting().logical
    ? new Blocked(fn)
    : new Refusal(`${fn.name} needs a known package, and there is no package ${show(name)}.`);
}

function importsOf(name: Value): Value {
  if (typeof name !== 'string') return NIL;
  return listOf(packageImports(knownPackage(PKG_IMPORTS, name), currentWorld()) ?? []);
}

/** The logic gives "" the witness of the ACL2 package, but ACL2's prover does not evaluate that call. */
function witnessOf(name: Value): Sym {
  const isDefault = typeof name !== 'string' || (name === '' && !setting().logical);
  return Sym.of(isDefault ? 'ACL2' : knownPackage(PKG_WITNESS, name), WITNESS);
}

export const TEXT_NATIVES: Record<string, Routine> = {
  COERCE: (x, type) => {
    checkLength(typeof x === 'string' ? x.length : length(x));
    return coerce(x, type);
  },
  'STRING-APPEND': (x, y) => {
    checkLength(text(x).length + text(y).length);
    return text(x) + text(y);
  },
  CHAR: (x, n) => {
    const index = (typeof n === 'number' || typeof n === 'bigint') && n > 0 ? Number(n) : 0;
    return index < text(x).length ? Char.of(text(x).charCodeAt(index)) : NIL;
  },
  'INTERN-IN-PACKAGE-OF-SYMBOL': (name, witness) =>
    typeof name === 'string' && witness instanceof Sym ? internIn(witness.packageName, name, currentWorld()) : NIL,
  'PKG-WITNESS': witnessOf,
  'PKG-IMPORTS': importsOf,
};
