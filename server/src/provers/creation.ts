/** Makes the prover that was chosen. */
import { createAcl2Prover } from './acl2';
import { withBuiltinAdvice } from './advised';
import { createBuiltinProver } from './builtin';
import type { ChosenProver } from './choice';
import { createNoProver, createUnavailableProver } from './none';
import type { Prover } from './prover';

export function createProver({ name, executable, systemBooks, reason }: ChosenProver): Prover {
  if (name === 'none') return createNoProver();
  if (name === 'builtin') return createBuiltinProver({ systemBooks });
  if (executable === undefined) return createUnavailableProver(name, reason);
  return withBuiltinAdvice(createAcl2Prover({ executable, systemBooks }), () => createBuiltinProver({ systemBooks }, false));
}
