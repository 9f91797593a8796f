/** The requests behind the proof view. */
import { createHash } from 'node:crypto';
import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import type { CheckpointPlace, EventView, ProofPlace, ProofRequests } from '../../../../shared/src/proof-view';
import type { Action } from '../../features/code-actions';
import { insertHintAt } from '../../features/goal-hints';
import { definitionsOfName } from '../../features/navigation/definition';
import { chooseProof, type ChosenProof, eventView } from '../../features/proof-view/event-view';
import { termHints } from '../../features/proof-view/term-hints';
import { suggestionActions } from '../../features/suggestions';
import type { OpenBook } from '../../workspace/open-book';
import { statusOf } from '../../workspace/verdicts';
import { toRangeAfter, toWorkspaceEdit } from '../convert';
import { toLocations } from '../locations';
import type { LspFeature, Server } from '../server';
import { placeCursor } from './code-actions';

type Method = keyof ProofRequests;
type Answer<M extends Method> = ProofRequests[M]['result'] | undefined;

const goalDigests = new WeakMap<object, string>();
const digestOf = (value: unknown): string => createHash('sha1').update(JSON.stringify(value)).digest('base64');

/** Goals are most of a view and are never changed in place, so they are digested once. */
function revisionOf(view: EventView): string {
  const goals = view.proof?.goals;
  if (goals && !goalDigests.has(goals)) goalDigests.set(goals, digestOf(goals));
  return digestOf({ ...view, proof: { ...view.proof, goals: goals && goalDigests.get(goals) } });
}

function checkpointPlaces({ verdicts, document }: OpenBook): CheckpointPlace[] {
  const unproved = verdicts.flatMap((verdict) => (verdict && statusOf(verdict) !== 'ok' ? [verdict.result] : []));
  return unproved.flatMap(({ proofs }) =>
    proofs.flatMap(({ span, goals, checkpoints }, proof) =>
      checkpoints.map(({ goal }) => ({ position: document.positionAt(span.start), proof, goal: goals[goal].name })),
    ),
  );
}

async function apply(server: Server, { document }: OpenBook, { title, edits, selection }: Action): Promise<boolean> {
  const range = selection && toRangeAfter(document, edits, selection);
  const { applied } = await server.connection.workspace.applyEdit({
    label: title,
    edit: toWorkspaceEdit(server, document, edits),
  });
  if (applied && range) await placeCursor(server, document.uri, range);
  return applied;
}

export const proofView: LspFeature = (server) => {
  const { connection, workspace } = server;
  const on = <M extends Exclude<Method, 'acl2/checkpoints'>>(
    method: M,
    answer: (open: OpenBook, chosen: ChosenProof, params: ProofRequests[M]['params']) => Answer<M> | Promise<Answer<M>>,
  ): unknown =>
    connection.onRequest(method, async (params: ProofRequests[M]['params'] & ProofPlace) => {
      const open = workspace.get(params.uri);
      const chosen = open && chooseProof(open, open.document.offsetAt(params.position), params.proof);
      return (chosen && (await answer(open, chosen, params))) ?? null;
    });
  const startOf = ({ book }: OpenBook, { proof, formIndex }: ChosenProof): number => (proof?.span ?? book.forms[formIndex]).start;

  on('acl2/event', (open, chosen, params) => {
    const event = eventView(open, chosen, workspace.chosen.name);
    const revision = revisionOf(event);
    const start = open.document.positionAt(startOf(open, chosen));
    return { start, proof: chosen.proofIndex, revision, ...(revision !== params.revision && { event }) };
  });
  on('acl2/termHints', (open, chosen, { goal, term }) => termHints(open, startOf(open, chosen), goal, term));
  on('acl2/definition', async (open, chosen, { name }) =>
    toLocations(workspace, await definitionsOfName(workspace.index, open, name, startOf(open, chosen))),
  );
  on('acl2/addHint', (open, { proof }, { goal, hint }) => {
    const goalSpec = hint.goal ?? goal;
    const insertion = proof && insertHintAt(open.book, proof, goalSpec, hint);
    if (insertion) return apply(server, open, { title: 'Add hint', ...insertion });
    const why = 'its hint says this already or has a keyword that excludes it, or the event takes no hints that can be edited';
    throw new ResponseError(LSPErrorCodes.RequestFailed, `No ${hint.keyword} hint can be added for "${goalSpec}": ${why}.`);
  });
  on('acl2/applySuggestion', (open, { formIndex }, { title }) => {
    const action = suggestionActions(open, formIndex).find((offered) => offered.title === title);
    if (action) return apply(server, open, action);
    throw new ResponseError(LSPErrorCodes.RequestFailed, 'The book has changed since that was tried.');
  });
  connection.onRequest('acl2/checkpoints' satisfies Method, ({ uri }: ProofPlace) => {
    const open = workspace.get(uri);
    return open ? checkpointPlaces(open) : null;
  });
  return {};
};
