/** A book's status in a few words. */
import type { BookStatus, EventState } from '../../shared/src/protocol';
import type { ProverName } from '../../shared/src/results';

export const PROVER_LABELS: Readonly<Record<ProverName, string>> = { builtin: 'builtin', acl2: 'installed', none: 'no prover' };

export interface StatusText {
  /** The name of one of VS Code's icons. */
  readonly icon: string;
  readonly words: string;
}

export function statusText({ prover, fault, busy, changedFiles, events }: BookStatus): StatusText {
  const count = (...states: EventState[]): number => events.filter(({ state }) => states.includes(state)).length;
  if (fault !== undefined) return { icon: 'error', words: 'cannot run' };
  if (prover === 'none') return { icon: 'circle-slash', words: '' };
  if (changedFiles.length > 0) return { icon: 'warning', words: 'out of date' };
  if (busy)
    return { icon: 'loading~spin', words: `${events.length - count('pending', 'running', 'unchecked')}/${events.length}` };
  if (count('failed', 'timeout') > 0) return { icon: 'error', words: `${count('failed', 'timeout')} failed` };
  if (count('unsupported') > 0) return { icon: 'question', words: `${count('unsupported')} unsupported` };
  if (count('ok') < events.length) return { icon: 'debug-pause', words: `${count('ok')}/${events.length} checked` };
  return { icon: 'check', words: events.length > 0 ? 'all proved' : '' };
}
