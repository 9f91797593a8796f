/** Asks ACL2's world what a name means. */
import type { NameInfo } from '../../../../shared/src/results';
import { fromBytes, toBytes } from '../../syntax/encoding';
import type { Encoding, SymbolForm } from '../../syntax/forms';
import { lispBytes } from './lisp';
import type { Replica } from './replica';
import type { LispPath } from './transcript';

type Answer = readonly [kind: string, ...fields: string[]];

const LIMIT_MS = 10_000;

function meaningOf([first, ...rest]: readonly Answer[]): NameInfo | undefined {
  if (!first) return undefined;
  const [kind, name, detail, symbolClass, ...formals] = first;
  const runes = rest.filter(([what]) => what === 'rune').map(([, rune, enabled]) => ({ rune, enabled: Boolean(enabled) }));
  if (kind === 'theorem') return { kind, name, formula: detail, runes };
  if (kind === 'constant') return { kind, name, value: detail };
  if (kind === 'macro') return { kind, name, lambdaList: detail, ...(rest.length > 0 ? { aliasOf: meaningOf(rest) } : {}) };
  if (kind !== 'function') return undefined;
  const enabled = (ruleClass: string): boolean | undefined =>
    runes.find(({ rune }) => rune.startsWith(`(:${ruleClass} `))?.enabled;
  const statuses = { definitionEnabled: enabled('DEFINITION'), executableCounterpartEnabled: enabled('EXECUTABLE-COUNTERPART') };
  return {
    kind,
    name,
    formals,
    guard: detail,
    mode: symbolClass === 'PROGRAM' ? 'program' : 'logic',
    guardsVerified: symbolClass === 'COMMON-LISP-COMPLIANT',
    ...Object.fromEntries(Object.entries(statuses).filter(([, status]) => status !== undefined)),
    ...(enabled('INDUCTION') !== undefined && { suggestsInduction: true }),
  };
}

/** `states` are the one before the top-level form and the form's own; `path` leads to the place within that form. */
export async function lookUp(
  replica: Replica,
  states: readonly [number, number],
  path: LispPath,
  { name, packageName }: SymbolForm,
  encoding: Encoding,
): Promise<NameInfo | undefined> {
  const answers: Answer[] = [];
  const record = (kind: string, fields: readonly string[]): void => {
    answers.push([kind, ...fields.map((field) => fromBytes(field, encoding).trim())]);
  };
  const spelled = [packageName ?? '', name].map((text) => lispBytes(toBytes(text, encoding)));
  const reply = await replica.request(
    `:describe ${states.join(' ')} (${path.join(' ')}) ${spelled.join(' ')}`,
    { text() {}, record },
    AbortSignal.timeout(LIMIT_MS),
  );
  return reply?.ending === 'unchanged' ? meaningOf(answers) : undefined;
}
