import type { Goal, ProcessName } from './results';

const PROCESSES: Readonly<Record<ProcessName, string>> = {
  hint: 'hint',
  preprocess: 'preprocessing',
  simplify: 'simplification',
  'eliminate-destructors': 'destructor elimination',
  fertilize: 'fertilization',
  generalize: 'generalization',
  'eliminate-irrelevance': 'irrelevance',
  push: 'pushed for induction',
};

export function describeGoal({ process, outcome, hint, induction }: Goal, checkpoint: boolean): string {
  const step = induction?.scheme === undefined ? process && PROCESSES[process] : `induction ${induction.name}`;
  const hinted = hint?.length ? `hint ${hint.join(' ')}` : undefined;
  return [checkpoint && 'checkpoint', outcome, hinted, hinted && process === 'hint' ? undefined : step]
    .filter(Boolean)
    .join(', ');
}
