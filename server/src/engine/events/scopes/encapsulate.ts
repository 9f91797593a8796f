/**
 * `encapsulate`.
 *
 * The first pass admits and proves every event, the local ones too, and its world is thrown away. The second starts
 * again with the signature's functions undefined, and admits only what is not local, on the first pass's word.
 */
import { PROVED_INSTANCES } from '../../logic/constraints';
import { Refusal } from '../../logic/errors';
import { FUNCTION } from '../../logic/facts';
import { functionsOf } from '../../logic/term-queries';
import { acl2, car, cdr, Cons, elements, equal, listOf, NIL, Sym, type Value } from '../../logic/values';
import { Property, type World } from '../../logic/world';
import { recordInstances, type InstanceClaim } from '../../prover/hints';
import { learnDefinition } from '../../prover/tau';
import { cellsOf, isDistinct, listAt, refuse } from '../arguments';
import type { EventContext, EventHandler, Expansion, Task } from '../context';
import { setting, withDefaultsOf } from '../defaults';
import { checkNewName, introduce } from '../names';
import { withConstraint } from './constraint';
import { checkWitness, declareConstrained, parseSignature, type Signature } from './signatures';
import { admitEach } from './wrappers';

/** The outlines of the encapsulates admitted so far, newest first. They are spread over names, so that few are read at a time. */
const ENCAPSULATES = new Property<Value>('encapsulates', NIL);

const SECOND_PASS = ' This is in the second pass of the ENCAPSULATE, which leaves out its local events.';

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

function firstPass(signatures: readonly Signature[], events: readonly Cons[], world: World, context: EventContext): World {
  for (const { name, cell } of signatures) checkNewName(name, 'function', cell, world, context);
  const local = context.local && 'outside';
  const witnessed = admitEach(events, world, { ...context, inEncapsulate: true, local, introduced: [] });
  for (const signature of signatures) checkWitness(signature, witnessed);
  return witnessed;
}

/** The functional instances that the first pass proved stay proved, if they speak only of functions that outlive it. */
function withProvedInstances(tasks: readonly Task[], witnessed: World, exported: World): World {
  const survives = ({ origin, formulas }: InstanceClaim): boolean =>
    witnessed.get(PROVED_INSTANCES, origin).some((proved) => proved.formulas === formulas) &&
    [origin, ...functionsOf(...formulas)].every((fn) => exported.get(FUNCTION, fn)?.mode === 'logic');
  const claims = tasks.flatMap((task) => (task.kind === 'proof' ? task.claims : []));
  return recordInstances(claims.filter(survives), exported);
}

function bothPasses(
  event: Cons,
  signatures: readonly Signature[],
  events: readonly Cons[],
  world: World,
  context: EventContext,
): World {
  const { tasks } = context.ledger;
  const [firstTask, entries] = [tasks.length, new Array<Expansion>()];
  const witnessed = firstPass(signatures, events, world, { ...context, expansions: { replaying: false, entries } });
  context.expansions?.entries.push(...entries);
  try {
    const exported = constrain(event, signatures, events, world, { ...context, expansions: { replaying: true, entries } });
    return signatures.length > 0 ? exported : withProvedInstances(tasks.slice(firstTask), witnessed, exported);
  } catch (error) {
    if (error instanceof Refusal) error.message += SECOND_PASS;
    throw error;
  }
}

export const encapsulate: EventHandler = (event, world, context) => {
  const [, signaturesCell, ...events] = cellsOf(event);
  if (events.length === 0) refuse('ENCAPSULATE needs a list of signatures, which may be empty, and at least one event.');
  const signatures = listAt(signaturesCell, 'The signatures').map(parseSignature);
  if (!isDistinct(signatures.map(({ name }) => name))) refuse('Two signatures have the same name.', signaturesCell);
  const outline = outlineOf(event, world);
  const shelf =
    elements(outline)
      .map((part) => car(cdr(part)))
      .findLast((name) => name instanceof Sym) ??
    signatures[0]?.name ??
    NIL;
  if (elements(world.get(ENCAPSULATES, shelf)).some((other) => equal(other, outline))) return world;
  const count = context.introduced.length;
  const onePass = context.proofs === 'reload' || (context.booting && context.proofs === 'skip');
  const exported = (onePass ? constrain : bothPasses)(event, signatures, events, world, context);
  // One that makes no name is never redundant: its point is its proofs or its settings.
  if (context.booting || context.introduced.length === count) return exported;
  return exported.put(ENCAPSULATES, shelf, new Cons(outline, exported.get(ENCAPSULATES, shelf)));
};
