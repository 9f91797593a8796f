/** Stand-ins for when there is no prover to run. */
import type { ProverName } from '../../../shared/src/results';
import { type Prover, type ProverSession, ProverUnavailable } from './prover';

function proverThat(name: ProverName, check: ProverSession['check']): Prover {
  const session: ProverSession = { check, describe: async () => undefined, reset: () => {}, dispose: async () => {} };
  return { name, open: () => session, dispose: async () => {} };
}

/** Leaves every form unchecked. */
export function createNoProver(): Prover {
  return proverThat('none', async (book, _options, observer) => {
    book.forms.forEach((_form, index) =>
      observer.finished(index, { status: 'unchecked', proofs: [], problems: [], milliseconds: 0 }),
    );
  });
}

/** Refuses every check, for `reason`. */
export function createUnavailableProver(name: ProverName, reason: string): Prover {
  return proverThat(name, () => Promise.reject(new ProverUnavailable(reason)));
}
