/** The entry of the thread that reads books for the index. */
import { parentPort } from 'node:worker_threads';
import { directScanner, type Search } from './scan';

export interface ScanRequest {
  readonly id: number;
  readonly file: string;
  readonly search?: Search;
}

parentPort?.on('message', async ({ id, file, search }: ScanRequest) => {
  const result = await (search ? directScanner.search(file, search) : directScanner.summarize(file)).catch((error: unknown) => {
    console.error(`Could not index ${file}:`, error);
  });
  parentPort?.postMessage({ id, result });
});
