import { certify } from './handlers/certify';
import { checking } from './handlers/checking';
import { codeActions } from './handlers/code-actions';
import { codeLenses } from './handlers/code-lenses';
import { diagnostics } from './handlers/diagnostics';
import { documents } from './handlers/documents';
import { hover } from './handlers/hover';
import { progress } from './handlers/progress';
import { settings } from './handlers/settings';
import { status } from './handlers/status';
import { documentSymbols } from './handlers/symbols';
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
  codeLenses,
  certify,
];
