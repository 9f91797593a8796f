/** The tests of `#+` and `#-`. */
import type { Form } from './forms';

/** Those of ACL2 8.5 on GCL and Linux that books test for. */
const FEATURES = new Set([
  ...['ACL2', 'HONS', 'STATIC-HONS', 'CLTL2', 'ANSI-CL', 'COMMON-LISP', 'COMMON', 'IEEE-FLOATING-POINT'],
  ...['GCL', 'AKCL', 'KCL', 'UNIX', 'LINUX', 'X86_64'],
]);

/** Undefined when `test` is not a feature expression. */
export function featureHolds(test: Form): boolean | undefined {
  if (test.kind === 'symbol') return FEATURES.has(test.name);
  if (test.kind !== 'list') return undefined;
  const [operator, ...operands] = test.items;
  if (!operator) return false;
  const values = operands.map(featureHolds);
  if (operator.kind !== 'symbol' || values.includes(undefined)) return undefined;
  if (operator.name === 'AND') return !values.includes(false);
  if (operator.name === 'OR') return values.includes(true);
  return operator.name === 'NOT' && values.length === 1 ? !values[0] : undefined;
}
