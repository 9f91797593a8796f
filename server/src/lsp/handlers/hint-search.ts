import { HintSearch } from '../../features/hint-search';
import type { LspFeature } from '../server';

export const hintSearch: LspFeature = ({ connection, workspace }) => {
  const search = new HintSearch(workspace, (error) => connection.console.error(`The search for hints failed: ${error.stack}`));
  let due: NodeJS.Immediate | undefined;
  const review = (): void => {
    clearImmediate(due);
    due = setImmediate(() => search.review());
  };
  workspace.on('updated', review).on('closed', review).on('disposed', review);
  return {};
};
