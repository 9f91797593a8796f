/** The builtin prover: the engine, hosted on worker threads. */
import { availableParallelism } from 'node:os';
import path from 'node:path';
import type { Prover } from '../prover';
import type { WorkerOptions } from './engine-worker';
import { BuiltinSession } from './session';
import { WorkerPool } from './worker-pool';

const MOST_BOOKS_PROVED_AT_ONCE = 3;
const MOST_HELPERS = 3;
const SPARE_IDLE_SECONDS = 20;

/** The worker's bundle lies beside the running one, unless `workerFile` names it. */
export function createBuiltinProver(options: Partial<WorkerOptions> = {}, willCheck = true): Prover {
  const settled = { workerFile: path.join(__dirname, 'worker.js'), ...options };
  const spare = { idleSeconds: SPARE_IDLE_SECONDS, ...settled };
  const pools = {
    provers: new WorkerPool(MOST_BOOKS_PROVED_AT_ONCE, settled),
    helpers: new WorkerPool(options.helpers ?? Math.min(MOST_HELPERS, availableParallelism() - 1), { ...spare, yields: true }),
    readers: new WorkerPool(1, spare),
    triers: new WorkerPool(1, settled),
    advisers: new WorkerPool(1, settled),
  };
  if (willCheck) pools.provers.warm();
  return {
    name: 'builtin',
    open: (location) => new BuiltinSession(pools, location),
    dispose: async () => Object.values(pools).forEach((pool) => pool.dispose()),
  };
}
