/** Clause identifiers for computed hints. `hints.lisp` in the prelude declares these functions. */
import { formatGoalSpec, parseGoalSpec } from '../../../../../shared/src/goal-spec';
import { defineNative } from '../../eval';
import { NIL } from '../../logic/values';
import { goalIdOfValue, goalIdToValue } from './goal-values';

defineNative('PARSE-CLAUSE-ID', (text) => {
  const id = typeof text === 'string' ? parseGoalSpec(text) : undefined;
  return id ? goalIdToValue(id) : NIL;
});

defineNative('STRING-FOR-TILDE-@-CLAUSE-ID-PHRASE', (id) => formatGoalSpec(goalIdOfValue(id)));
