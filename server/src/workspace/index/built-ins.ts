/** ACL2's own names. `server/scripts/built-in-signatures.ts` writes the table; nothing is unpacked until it is asked for. */
import reserved from '../../engine/logic/reserved-names.json';
import table from './built-in-signatures.json';
import type { NameKind } from './definitions';

export interface BuiltIn {
  readonly name: string;
  readonly kind: NameKind;
  readonly parameters?: readonly string[];
  /** False for ACL2's internals, which take up a name but are not worth offering. */
  readonly everyday: boolean;
}

/** What ACL2 treats as special forms, and the macros whose lambda lists say nothing of their use. */
const SHAPES = [
  'let bindings &rest declarations-and-body',
  'let* bindings &rest declarations-and-body',
  'mv-let variables term &rest declarations-and-body',
  'flet definitions body',
  'lambda formals body',
  'quote object',
  'declare &rest declarations',
  'defun name formals &rest declarations-and-body',
  'defund name formals &rest declarations-and-body',
  'defmacro name lambda-list &rest declarations-and-body',
  'case term &rest clauses',
];

let exported: ReadonlySet<string> | undefined;
let all: ReadonlyMap<string, BuiltIn> | undefined;

export const exportedNames = (): ReadonlySet<string> => (exported ??= new Set(table.exports.join(' ').toUpperCase().split(' ')));

function unpack(): Map<string, BuiltIn> {
  const found = new Map<string, BuiltIn>();
  for (const [kind, lines] of Object.entries(reserved) as [NameKind, string[]][]) {
    for (const name of lines.join(' ').split(' '))
      found.set(name, { name, kind, everyday: kind === 'theorem' || kind === 'theory' || exportedNames().has(name) });
  }
  for (const signature of [...table.signatures.join(',').split(','), ...SHAPES]) {
    const [written, ...parameters] = signature.split(' ');
    const name = written.toUpperCase();
    found.set(name, { name, kind: found.get(name)?.kind ?? 'macro', parameters, everyday: true });
  }
  return found;
}

export const builtIns = (): ReadonlyMap<string, BuiltIn> => (all ??= unpack());
