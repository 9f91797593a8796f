/** Theories: which rules are enabled. */
import './natives';

export { abbreviatedRuneOf, designatedRunes, requireIfElsewhere, runeOf, runesNamed } from './designators';
export { evaluateTheory } from './expressions';
export { dereferenceAlias, markTheories, NAMED_THEORY, THEORIES_AT } from './facts';
export { addTheoryInvariant, checkTheoryInvariants } from './invariants';
