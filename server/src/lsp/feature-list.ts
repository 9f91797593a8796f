import { certify } from './handlers/certify';
import { checking } from './handlers/checking';
import { codeActions } from './handlers/code-actions';
import { codeLenses } from './handlers/code-lenses';
import { completion } from './handlers/completion';
import { diagnostics } from './handlers/diagnostics';
import { documents } from './handlers/documents';
import { evaluate } from './handlers/evaluate';
import { formatting } from './handlers/formatting';
import { hintSearch } from './handlers/hint-search';
import { hover } from './handlers/hover';
import { indexing } from './handlers/indexing';
import { navigation } from './handlers/navigation';
import { progress } from './handlers/progress';
import { proofView } from './handlers/proof-view';
import { renaming } from './handlers/rename';
import { semanticTokens } from './handlers/semantic-tokens';
import { settings } from './handlers/settings';
import { status } from './handlers/status';
import { structure } from './handlers/structure';
import { documentSymbols } from './handlers/symbols';
import { usedLemmas } from './handlers/used-lemmas';
import type { LspFeature } from './server';

export const FEATURES: readonly LspFeature[] = [
  settings,
  documents,
  checking,
  diagnostics,
  status,
  progress,
  documentSymbols,
  hover,
  codeActions,
  hintSearch,
  codeLenses,
  proofView,
  evaluate,
  usedLemmas,
  certify,
  indexing,
  navigation,
  renaming,
  completion,
  structure,
  semanticTokens,
  formatting,
];
