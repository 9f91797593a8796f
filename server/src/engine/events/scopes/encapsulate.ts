/**
 * `encapsulate`.
 *
 * The first pass admits and proves every event, the local ones too, and its world is thrown away. The second starts
 * again with the signature's functions undefined, and admits only what is not local, on the first pass's word.
 */
import { Refusal } from '../../logic/errors';
import { acl2, car, Cons, elements, equal, listOf, NIL, type Sym, type Value } from '../../logic/values';
import { Global, type World } from '../../logic/world';
import { learnDefinition } from '../../prover/tau';
import { cellsOf, isDistinct, listAt, refuse } from '../arguments';
import type { EventContext, EventHandler, Expansions } from '../context';
import { setting, withDefaultsOf } from '../defaults';
import { checkNewName, introduce } from '../names';
import { withConstraint } from './constraint';
import { checkWitness, declareConstrained, parseSignature, type Signature } from './signatures';
import { admitEach } from './wrappers';

/** The outlines of the encapsulates admitted so far, newest first. */
const ENCAPSULATES = new Global<Value>('encapsulates', NIL);

const LOCAL = acl2('LOCAL');

const DECISIVE_SETTINGS = [
  'DEFUN-MODE',
  'RULER-EXTENDERS',
  'VERIFY-GUARDS-EAGERNESS',
  'MEASURE-FUNCTION',
  'WELL-FOUNDED-RELATION',
];

/** What must be the same for an encapsulate to be redundant. */
const outlineOf = (event: Cons, world: World): Value =>
  listOf([
    ...DECISIVE_SETTINGS.map((name) => setting(name, world) ?? NIL),
    ...elements(event.cdr).map((part) => (car(part) === LOCAL ? LOCAL : part)),
  ]);

/** The second pass alone. The caller answers for it that the events are consistent with the signatures. */
export function constrain(
  event: Cons,
  signatures: readonly Signature[],
  events: readonly Cons[],
  world: World,
  context: EventContext,
): World {
  const names = signatures.map(({ name }) => name);
  const declared = signatures.reduce(
    (current, signature) =>
      introduce(signature.name, 'function', event, declareConstrained(signature, current, context), context),
    world,
  );
  const introduced: Sym[] = [];
  const scope = {
    constrained: [...context.constrained, ...names],
    outside: context.outside ?? (names.length > 0 ? world : undefined),
  };
  const inner: EventContext = { ...context, ...scope, proofs: 'reload', inEncapsulate: true, local: undefined, introduced };
  const exported = withDefaultsOf(world, admitEach(events, declared, inner));
  context.introduced.push(...introduced);
  if (names.length === 0) return exported;
  return names.reduce(
    (current, name) => learnDefinition(name, current, context.effort),
    withConstraint(names, introduced, exported),
  );
}

function firstPass(signatures: readonly Signature[], events: readonly Cons[], world: World, context: EventContext): Expansions {
  for (const { name, cell } of signatures) checkNewName(name, 'function', cell, world, context);
  const expansions: Expansions = { replaying: false, entries: [] };
  const witnessed = admitEach(events, world, {
    ...context,
    inEncapsulate: true,
    local: context.local && 'outside',
    introduced: [],
    expansions,
  });
  for (const signature of signatures) checkWitness(signature, witnessed);
  context.expansions?.entries.push(...expansions.entries);
  return { replaying: true, entries: expansions.entries };
}

export const encapsulate: EventHandler = (event, world, context) => {
  const [, signaturesCell, ...events] = cellsOf(event);
  if (events.length === 0) refuse('ENCAPSULATE needs a list of signatures, which may be empty, and at least one event.');
  const signatures = listAt(signaturesCell, 'The signatures').map(parseSignature);
  if (!isDistinct(signatures.map(({ name }) => name))) refuse('Two signatures have the same name.', signaturesCell);
  const [outline, earlier] = [outlineOf(event, world), world.global(ENCAPSULATES)];
  if (elements(earlier).some((other) => equal(other, outline))) return world;
  const onePass = context.proofs === 'reload' || (context.booting && context.proofs === 'skip');
  const expansions = onePass ? context.expansions : firstPass(signatures, events, world, context);
  const count = context.introduced.length;
  let exported: World;
  try {
    exported = constrain(event, signatures, events, world, { ...context, expansions });
  } catch (error) {
    if (error instanceof Refusal && !onePass)
      error.message += ' This is in the second pass of the ENCAPSULATE, which leaves out its local events.';
    throw error;
  }
  // One that makes no name is never redundant: its point is its proofs or its settings.
  return context.booting || context.introduced.length === count
    ? exported
    : exported.setGlobal(ENCAPSULATES, new Cons(outline, exported.global(ENCAPSULATES)));
};
