import js from '@eslint/js';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';

// Each folder may import only from those before it in its list.
const SERVER_LAYERS = ['syntax', 'engine', 'provers', 'workspace', 'features', 'lsp', 'cli'];
const ENGINE_LAYERS = ['logic', 'eval', 'translate', 'prover', 'events', 'advice', 'prelude'];

const after = (layers, layer) => layers.slice(layers.indexOf(layer) + 1);
const folders = (names, message) => (names.length ? [{ regex: `^(\\.\\./)+(${names.join('|')})(/|$)`, message }] : []);
const restrict = (files, patterns) => ({ files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } });

const noNode = { regex: `^(node:.*|${builtinModules.join('|')})$`, message: 'This layer has no access to the machine.' };
const noClient = { regex: '(^vscode$|/client/)', message: 'Only the client knows VS Code.' };
const noEditor = { regex: '^(vscode|\\.\\./src/)', message: 'The view knows its editor only by shared/src/proof-view.ts.' };
const noServer = { regex: '/server/', message: 'The client and the server meet in shared/.' };

function serverPatterns(layer) {
  const pure = layer === 'syntax' || layer === 'engine';
  return [...folders(after(SERVER_LAYERS, layer), `${layer}/ imports only from the layers below it.`), noClient, ...(pure ? [noNode] : [])];
}

export default tseslint.config(
  { ignores: ['dist', '.cache', '**/*.generated.js'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] } },
  {
    files: ['*/src/**/*.ts', '*/scripts/**/*.ts', 'client/view/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  restrict('shared/src/**', [noNode, noClient, noServer]),
  restrict('client/src/**', [noServer]),
  restrict('client/view/*.{ts,tsx}', [noNode, noServer, noEditor]),
  SERVER_LAYERS.map((layer) => restrict(`server/src/${layer}/**`, serverPatterns(layer))),
  ENGINE_LAYERS.map((layer) =>
    restrict(`server/src/engine/${layer}/**`, [
      ...serverPatterns('engine'),
      ...folders(after(ENGINE_LAYERS, layer), `engine/${layer}/ imports only from the layers below it.`),
    ]),
  ),
);
