/** Turns a run into the result that both provers give, with spans in the present text. */
import type { EventResult, Problem, Proof, Span } from '../../../../shared/src/results';
import type { Form, TopLevelForm } from '../../syntax/forms';
import { originalOf, shiftSpan } from '../../syntax/text-changes';
import { culpritOf, eventAt } from './places';
import type { Run } from './replica';
import type { ProofReport } from './transcript';

type Failure = Pick<Run, 'status' | 'death' | 'failedProof' | 'error' | 'loop' | 'output'>;

const LONGEST_MESSAGE = 3000;
const PURPOSES = { theorem: 'proof', termination: 'termination proof', guards: 'guard proof', corollary: 'proof of a corollary' };

const spanOf = ({ start, end }: Span): Span => ({ start, end });
const clipped = (text: string): string => (text.length > LONGEST_MESSAGE ? `${text.slice(0, LONGEST_MESSAGE)} ...` : text);

export function locateProof({ place, ...proof }: ProofReport, root: Form): Proof {
  return { ...proof, ...(place.name ? { eventName: place.name } : {}), span: spanOf(eventAt(root, place)) };
}

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** Errors of the reader and of the host Lisp do not pass through ACL2's own reporting. This only words a known failure. */
function causeOf({ error, loop, output }: Failure): string | undefined {
  if (loop?.length) return `Rewriting went too deep, looping through ${loop.join(', ')}.`;
  if (error?.message) return error.message.replace(/(?<=[.:]) {2}/g, ' ');
  const raw = /\*{5,} ABORTING from raw Lisp[^\n]*\n(?:\*{5,}[^\n]*\n)*([^]*?)(?:\n\*{5,}|$)/.exec(output)?.[1];
  return raw && oneLine(raw).replace(/^Error: (Condition in \S+ \[or a callee\]: )?(\S+-ERROR: )*/, '');
}

function failedProofMessage({ place, purpose, goals, checkpoints }: ProofReport, run: Failure, seconds: number): string {
  const subject = `The ${PURPOSES[purpose]}${place.name ? ` of ${place.name}` : ''}`;
  const opening =
    run.status === 'timeout' ? [`${subject} was stopped after ${seconds} s.`] : [`${subject} failed.`, causeOf(run) ?? []];
  const listed = checkpoints.map(({ goal }) => `${goals[goal].name}\n${goals[goal].formula}`);
  const heading = listed.length > 0 ? [`Key checkpoint${listed.length > 1 ? 's' : ''}:`] : [];
  return [...opening.flat(), ...heading, ...listed].join('\n');
}

export function failureMessage(run: Failure, seconds: number): string {
  if (run.death) return `${run.death} while it ran this form. Checking goes on without the form.`;
  if (run.failedProof) return clipped(failedProofMessage(run.failedProof, run, seconds));
  if (run.status === 'timeout') return `This form was stopped after ${seconds} s.`;
  return clipped(causeOf(run) || oneLine(run.output.slice(-LONGEST_MESSAGE)) || 'ACL2 refused this form.');
}

function problemOf(run: Run, root: Form, seconds: number): Problem {
  const { failedProof, error, death } = run;
  const form = death ? root : failedProof ? eventAt(root, failedProof.place) : error ? culpritOf(root, error) : root;
  return {
    code: failedProof && !death ? 'proof-failed' : 'event-failed',
    severity: 'error',
    message: failureMessage(run, seconds),
    span: spanOf(form),
  };
}

export function resultOf(run: Run, top: TopLevelForm, seconds: number): EventResult {
  const original = originalOf(top);
  const moved = <Item extends { span: Span }>(item: Item): Item => ({
    ...item,
    span: shiftSpan(item.span, top.start - original.start),
  });
  const { status, milliseconds, output, value } = run;
  const evaluated = status === 'ok' && !run.changedWorld && !run.facts.has('proving') && value && value !== ':REDUNDANT';
  return {
    status,
    proofs: run.proofs.map((proof) => moved(locateProof(proof, original.form))),
    problems: status === 'ok' ? [] : [moved(problemOf(run, original.form, seconds))],
    milliseconds,
    output,
    ...(evaluated ? { value } : {}),
  };
}
