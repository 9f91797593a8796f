import { readFileSync, statSync } from 'node:fs';
import { IS_NODE_20 } from '../provers/builtin/bindings';
import { startHelperProcess } from '../provers/builtin/helper/process';
import { withSmallHeap } from '../provers/builtin/v8-flags';
import { runCachedBundle } from '../provers/cached-bundle';
import type { run } from './main';

/** A book with less than both is mostly done before a helper is ready. */
const BYTES_WORTH_HELP = 2400;
const EVENTS_WORTH_HELP = 10;

function isWorthHelp(file: string): boolean {
  const { size } = statSync(file);
  // A pipe has no size, and what is read from it is gone.
  return size >= BYTES_WORTH_HELP || (size > 0 && readFileSync(file, 'utf8').split('(def').length > EVENTS_WORTH_HELP);
}

/** A guess, since the arguments have yet to be parsed: the helper then loads while we do. */
function isHelpLikely(args: readonly string[]): boolean {
  const isBuiltin = args.includes('builtin') || args.includes('--prover=builtin');
  if (!IS_NODE_20 || args[0] !== 'check' || !isBuiltin || args.includes('--no-helper')) return false;
  try {
    return isWorthHelp(args[args.length - 1]);
  } catch {
    return false;
  }
}

const args = process.argv.slice(2);
const headStart = isHelpLikely(args) ? startHelperProcess() : undefined;

export const bundle = runCachedBundle<{ run: typeof run }>('command', withSmallHeap);
bundle.exports.run(args, headStart);
