import { spawnSync } from 'node:child_process';
import { CLI } from '../support/scratch';

export interface Report {
  events: { line: number; kind: string; name?: string; status: string; goals: object[] }[];
  diagnostics: { line: number; column: number; severity: string; code: string; message: string }[];
}

/** One run of the command line on these files, with a report for each. */
export function checkFiles(cwd: string, files: string[], prover: string, ...options: string[]): Report[] {
  const args = [CLI, 'check', '--json', '--prover', prover, ...options, ...files];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: Infinity, timeout: 120_000 });
  const lines = stdout.split('\n').filter(Boolean);
  if (lines.length !== files.length) throw new Error(`${lines.length} reports for ${files.length} files: ${stderr}`);
  return lines.map((line) => JSON.parse(line));
}

export const statusesOf = ({ events }: Report) => events.map(({ status }) => status);
