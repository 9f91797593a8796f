import { type EvaluationAnswer, type Selection, ServerCommand } from '../../../../shared/src/protocol';
import { evaluateAt, expandMacroAt } from '../../features/evaluate';
import type { OpenBook } from '../../workspace/open-book';
import { toRange, toSpan } from '../convert';
import type { LspFeature } from '../server';

export const evaluate: LspFeature = ({ onCommand, workspace }) => {
  const answer =
    (feature: typeof evaluateAt) =>
    async (open: OpenBook, { range }: Selection): Promise<EvaluationAnswer | undefined> => {
      const { document } = open;
      const { version } = document;
      const seconds = workspace.settings.secondsPerEvent;
      const found = await feature(open, { span: toSpan(document, range), seconds, signal: open.newEvaluation() });
      return found && document.version === version
        ? { range: toRange(document, found.span), ok: found.ok, text: found.text }
        : undefined;
    };
  onCommand(ServerCommand.evaluate, answer(evaluateAt));
  onCommand(ServerCommand.expandMacro, answer(expandMacroAt));
  return {};
};
