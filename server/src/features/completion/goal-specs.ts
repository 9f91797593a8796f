/** The goals of an event's last proof, as goal-specs. */
import { describeGoal } from '../../../../shared/src/goal-text';
import type { Proof, ProofPurpose } from '../../../../shared/src/results';
import { describeForm } from '../../syntax/event-heads';
import type { ParsedText } from '../../syntax/forms';
import { oncePerForm } from '../../syntax/text-changes';
import type { Verdict } from '../../workspace/verdicts';
import { codeBlock } from '../plain-text';
import { hintSites } from '../static-checks';
import type { Cursor } from './cursor';
import type { Suggestion } from './suggestion';

const MOST_GOALS = 500;

export interface Checked {
  readonly book: ParsedText;
  readonly verdicts: readonly (Verdict | undefined)[];
}

/** Half a hint makes the event fail before any proof, so the last proofs that had goals are kept, by the event's name. */
const remembered = new WeakMap<Checked, ReadonlyMap<string, readonly Proof[]>>();

const nameOf = oncePerForm(({ form }) => describeForm(form).name);

const eventKey = ({ book }: Checked, index: number): string => nameOf(book.forms[index]) ?? `${index}`;

const proofsWithGoals = ({ verdicts }: Checked, index: number): Proof[] | undefined => {
  const proofs = verdicts[index]?.result.proofs.filter(({ goals }) => goals.length > 0);
  return proofs?.length ? proofs : undefined;
};

export function rememberProofs(open: Checked): void {
  const before = remembered.get(open);
  const now = new Map<string, readonly Proof[]>();
  open.book.forms.forEach((_, index) => {
    const fresh = proofsWithGoals(open, index);
    const proofs = fresh ?? (before?.size ? before.get(eventKey(open, index)) : undefined);
    if (proofs) now.set(eventKey(open, index), proofs);
  });
  remembered.set(open, now);
}

function proofFor(open: Checked, { index, around }: Cursor): Proof | undefined {
  const proofs = proofsWithGoals(open, index) ?? remembered.get(open)?.get(eventKey(open, index)) ?? [];
  const site = hintSites(around[0]).find(({ value }) => value === around.at(-3));
  const purpose: ProofPurpose = site?.purpose ?? 'theorem';
  const name = site && describeForm(site.event).name?.replace(/^.*::/, '');
  const alike = proofs.filter((proof) => proof.purpose === purpose);
  return (
    alike.find(({ eventName }) => eventName?.replace(/^.*::/, '') === name) ?? (site?.event === around[0] ? alike[0] : undefined)
  );
}

/** Checkpoints first. */
export function goalSuggestions(open: Checked, cursor: Cursor): Suggestion[] {
  const { goals = [], checkpoints = [] } = proofFor(open, cursor) ?? {};
  const marked = new Set(checkpoints.map(({ goal }) => goal));
  const seen = new Set<string>();
  const found = [...marked, ...goals.keys()]
    .filter((index) => !seen.has(goals[index].name) && seen.add(goals[index].name))
    .slice(0, MOST_GOALS)
    .map((index): Suggestion => {
      const { name, formula } = goals[index];
      return {
        text: `"${name}"`,
        kind: 'goal',
        detail: describeGoal(goals[index], marked.has(index)),
        documentation: formula ? codeBlock(formula) : undefined,
      };
    });
  return seen.has('Goal') ? found : [...found, { text: '"Goal"', kind: 'goal' }];
}
