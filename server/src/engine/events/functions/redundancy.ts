/** Definitions of functions that exist already. */
import { FUNCTION, RECURSION } from '../../logic/facts';
import { sameTerms } from '../../logic/terms';
import { equal, type Sym, type Value } from '../../logic/values';
import type { World } from '../../logic/world';
import type { RulerExtenders } from '../../prover/obligations/rulers';
import { RULER_EXTENDERS } from '../../prover/obligations/termination';
import { refuse, show } from '../arguments';
import type { EventContext } from '../context';
import { INTRODUCTION } from '../names';
import { definitionForms, isExecutable, parseDefinition, type Definition } from './definitions';
import { wantsGuardsVerified } from './guards';
import { chooseMeasures } from './termination';

const writtenBody = (name: Sym, event: Value): Value | undefined =>
  definitionForms(event)
    .map(parseDefinition)
    .find((definition) => definition.name === name)?.bodyCell.car;

/** What differs from the function of the same name, if anything. */
function difference(definition: Definition, world: World): string | undefined {
  const facts = world.get(FUNCTION, definition.name);
  const event = world.get(INTRODUCTION, definition.name)?.event;
  if (!facts?.body) return 'kind';
  if (!sameTerms(facts.formals, definition.formals)) return 'list of formals';
  const written = event === undefined ? undefined : writtenBody(definition.name, event);
  if (facts.body !== definition.body || (written !== undefined && !equal(written, definition.bodyCell.car))) return 'body';
  if (!facts.notExecutable !== isExecutable(definition)) return 'executability';
  return facts.guard !== definition.guard ? 'guard' : undefined;
}

const spelled = (extenders: RulerExtenders): string =>
  extenders === 'all'
    ? extenders
    : extenders
        .map(({ id }) => id)
        .sort()
        .join();

/** A second pass takes the new definition's word for why it terminates, so that must be what was proved. */
function checkSameTermination(definitions: readonly Definition[], world: World, context: EventContext): void {
  const termination = chooseMeasures(definitions, world, { ...context, proofs: 'reload' });
  termination?.functions.forEach(({ name, measure, measured, unstated, extenders }, i) => {
    const old = world.get(RECURSION, name);
    const same =
      old?.clique.length === definitions.length &&
      spelled(world.get(RULER_EXTENDERS, name)) === spelled(extenders) &&
      old.measured.length === measured.length &&
      old.measured.every((formal) => measured.includes(formal)) &&
      (unstated || (old.measure === measure && old.relation === termination.relation));
    if (!same)
      refuse(`${show(name)} is already defined, with another measure, relation or ruler-extenders.`, definitions[i].nameCell);
  });
}

/** `reclassifying` is the same `:program` definitions, now for the logic. Refuses definitions that conflict with the old. */
export function compareWithExisting(
  definitions: readonly Definition[],
  inLogic: boolean,
  world: World,
  context: EventContext,
): 'redundant' | 'reclassifying' {
  const old = world.get(FUNCTION, definitions[0].name)!;
  const reclassifying = inLogic && old.mode === 'program';
  for (const definition of definitions) {
    const differing = world.get(FUNCTION, definition.name)?.mode === old.mode ? difference(definition, world) : 'kind';
    if (!differing || (reclassifying && differing === 'guard')) continue;
    const owner = world.get(INTRODUCTION, definition.name)?.event === undefined ? ' by ACL2 itself' : '';
    refuse(
      `${show(definition.name)} is already defined${owner}${differing === 'kind' ? '' : `, with a different ${differing}`}.`,
      definition.nameCell,
    );
  }
  if (reclassifying) return 'reclassifying';
  if (inLogic && context.proofs !== 'reload') checkSameTermination(definitions, world, context);
  if (inLogic && !old.guardsVerified && wantsGuardsVerified(definitions, world) && context.proofs !== 'reload') {
    refuse(
      `${show(definitions[0].name)} is already defined, without verified guards. Use VERIFY-GUARDS.`,
      definitions[0].nameCell,
    );
  }
  return 'redundant';
}
