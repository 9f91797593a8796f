/** What the proof view shows for a place in a book. */
import type { EventView, ProofAge } from '../../../../shared/src/proof-view';
import type { EventResult, Proof, ProofPurpose, ProverName, Span } from '../../../../shared/src/results';
import { failedProofOf } from '../../provers/prover';
import { describeForm } from '../../syntax/event-heads';
import { textOf } from '../../syntax/form-queries';
import { columnOf } from '../../syntax/scanner';
import type { OpenBook } from '../../workspace/open-book';
import { formsStartedBy } from '../../workspace/places';
import { eventState } from '../event-states';
import { hintsOf } from '../goal-hints';
import { HINT_TEMPLATES } from '../hint-edits';
import { suggestionActions } from '../suggestions';

export interface ChosenProof {
  readonly formIndex: number;
  readonly age: ProofAge;
  readonly proofs: readonly Proof[];
  readonly proofIndex: number;
  readonly proof?: Proof;
}

const PURPOSES: Readonly<Record<ProofPurpose, string>> = {
  theorem: 'Theorem',
  termination: 'Termination of',
  guards: 'Guards of',
  corollary: 'Corollary of',
};

const LONGEST_OUTPUT = 50_000;

/** Of the proofs of the innermost event around `offset`, or else of all, the unproved one if there is one. */
function proofAt(proofs: readonly Proof[], offset: number): number {
  const around = proofs.filter(({ span }) => span.start <= offset && offset <= span.end);
  const innermost = around.reduce((most, { span }) => Math.max(most, span.start), -1);
  const candidates = around.length > 0 ? around.filter(({ span }) => span.start === innermost) : proofs;
  return Math.max(0, proofs.indexOf(candidates.findLast(({ status }) => status !== 'proved') ?? candidates[0]));
}

/** Between two forms, the earlier one is meant. */
export function chooseProof(open: OpenBook, offset: number, wanted?: number): ChosenProof | undefined {
  const formIndex = Math.max(0, formsStartedBy(open.book, offset) - 1);
  if (!open.book.forms[formIndex]) return undefined;
  const [verdict, partial] = [open.verdicts[formIndex], open.proofsSoFar(formIndex)];
  const proofs = partial ?? verdict?.result.proofs ?? [];
  const age = partial ? (open.isRunning(formIndex) ? 'running' : 'stopped') : verdict && !verdict.fresh ? 'outdated' : 'current';
  const proofIndex = wanted !== undefined && proofs[wanted] ? wanted : proofAt(proofs, offset);
  return { formIndex, age, proofs, proofIndex, proof: proofs[proofIndex] };
}

/** The view shows a failure's checkpoints and counterexample for itself. */
function messagesOf(result: EventResult | undefined): string[] {
  const opening = (message: string): string => message.split(/\n\n|\nKey checkpoint/)[0];
  return result?.problems.map(({ code, message }) => (code === 'proof-failed' ? opening(message) : message)) ?? [];
}

function titleOf({ purpose, eventName = '', status }: Proof): string {
  return `${PURPOSES[purpose]} ${eventName}`.trim() + (status === 'proved' ? '' : ' (not proved)');
}

function hintTexts({ book }: OpenBook, proof: Proof): Record<string, string> {
  const outdented = (hint: Span): string =>
    textOf(book.text, hint).replace(new RegExp(`\\n {0,${columnOf(book.text, hint.start)}}`, 'g'), '\n');
  return Object.fromEntries([...hintsOf(book, proof)].map(([goal, hint]) => [goal, outdented(hint)]));
}

export function eventView(open: OpenBook, chosen: ChosenProof, prover: ProverName): EventView {
  const { formIndex, age, proofs, proofIndex, proof } = chosen;
  const { kind, name } = describeForm(open.book.forms[formIndex].form);
  const { state, note } = eventState(open, formIndex);
  const result = age === 'running' || age === 'stopped' ? undefined : open.verdicts[formIndex]?.result;
  const isAdvised = result !== undefined && proof !== undefined && failedProofOf(result) === proof;
  const actions = isAdvised ? suggestionActions(open, formIndex) : [];
  return {
    key: `${open.document.uri} ${name ?? formIndex}`,
    kind,
    name,
    prover,
    state,
    age,
    messages: [...messagesOf(result), ...(note ? [note] : []), ...(open.fault ? [open.fault] : [])],
    value: result?.value?.slice(0, LONGEST_OUTPUT),
    output: result?.output?.trim().slice(-LONGEST_OUTPUT) || undefined,
    proofTitles: proofs.map(titleOf),
    proofIndex,
    proof: proof && ({ ...proof, span: undefined } as EventView['proof']),
    writtenHints: proof && age !== 'outdated' ? hintTexts(open, proof) : {},
    hints: HINT_TEMPLATES,
    suggestions: actions.map(({ title, text, suggestion: { kind, outcome, checkpoint } }) => ({
      title,
      text,
      kind,
      outcome,
      checkpoint,
    })),
    searching: isAdvised && open.advice.of(formIndex)?.searching === true,
  };
}
