/** The prover that drives the user's installed ACL2. */
import type { Prover, ProverSession } from '../prover';
import type { Installation } from './child';
import { Pool } from './pool';
import { Acl2Session } from './session';

export { findAcl2 } from '../books';
export { type Certification, certifyBook, type CertifyProgress } from './certify';
export type { Installation } from './child';

export interface Acl2ProverOptions extends Installation {
  /** How many books may have a process that proves. Half as many more may have one that answers questions meanwhile. */
  readonly maxProcesses?: number;
}

const DEFAULT_MAX_PROCESSES = 4;

/** Starts nothing until a book is checked. */
export function createAcl2Prover({ maxProcesses = DEFAULT_MAX_PROCESSES, ...acl2 }: Acl2ProverOptions): Prover {
  const size = Math.max(1, maxProcesses);
  const pools = { provers: new Pool(size), assistants: new Pool(Math.ceil(size / 2)) };
  const sessions = new Set<ProverSession>();
  return {
    name: 'acl2',
    open(location) {
      const session: ProverSession = new Acl2Session(acl2, location, pools, () => sessions.delete(session));
      sessions.add(session);
      return session;
    },
    async dispose() {
      await Promise.all([...sessions].map((session) => session.dispose()));
    },
  };
}
