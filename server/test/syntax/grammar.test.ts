import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import * as oniguruma from 'vscode-oniguruma';
import { INITIAL, parseRawGrammar, Registry } from 'vscode-textmate';

const syntaxes = path.resolve(__dirname, '../../../syntaxes');

describe('the TextMate grammar', () => {
  let grammar;

  before(async () => {
    await oniguruma.loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
    const file = path.join(syntaxes, 'acl2.tmLanguage.json');
    const registry = new Registry({
      onigLib: Promise.resolve(oniguruma),
      loadGrammar: async () => parseRawGrammar(readFileSync(file, 'utf8'), file),
    });
    grammar = await registry.loadGrammar('source.acl2');
  });

  /** The innermost scope at the last occurrence of `part`, which is on the last line. */
  function scopeOf(text, part) {
    let state = { ruleStack: INITIAL, tokens: [] };
    const lines = text.split('\n');
    for (const line of lines) state = grammar.tokenizeLine(line, state.ruleStack);
    const offset = lines.at(-1).lastIndexOf(part);
    return state.tokens.find((token) => token.endIndex > offset).scopes.at(-1);
  }

  for (const [text, part, scope] of [
    ['(DEFUN rev (x) x)', 'DEFUN', 'storage.type'],
    ['(std::define rev (x) x)', 'rev', 'entity.name.function'],
    ['(defconst *n* 1)', '*n*', 'variable.other.constant'],
    ['(default-car x)', 'default', 'source'],
    ['(in-theory (e/d (a)))', 'e/d', 'support.function'],
    ['(if a nil t)', 'if', 'keyword.control'],
    ['(iffy a)', 'iffy', 'source'],
    ['(f nil)', 'nil', 'constant.language'],
    ['(f :hints)', ':hints', 'entity.other.attribute-name'],
    ['("Subgoal *1/2\'" :use a)', 'Subgoal', 'string.quoted.double.goal-spec'],
    ['(f -1/2 #x1F)', '-1/2', 'constant.numeric'],
    ['(f #x1F)', '1F', 'constant.numeric'],
    ['(1+ x1)', '1+', 'source'],
    ['(f x1)', '1', 'source'],
    ['(f #\\; x)', 'x', 'source'],
    ['(f #\\" x)', 'x', 'source'],
    ['(f |a"b;| x)', 'x', 'source'],
    ['(f a\\"b x)', 'x', 'source'],
    ['"a \\" ;\nb" x', 'b', 'string.quoted.double'],
    ['#{"""a " b"""} x', 'x', 'source'],
    ['#| a #| b |#\nc |# x', 'c', 'comment.block'],
    ['#| a #| b |#\nc |# x', 'x', 'source'],
    ['x ; "y', 'y', 'comment.line'],
    ['#+acl2-par (f)', 'par', 'keyword.control.directive'],
  ]) {
    it(`gives ${part} in ${JSON.stringify(text)} the scope ${scope}`, () => {
      assert.equal(scopeOf(text, part).slice(0, scope.length), scope);
    });
  }

  it('takes a whole Lisp symbol as a word', () => {
    const { wordPattern } = JSON.parse(readFileSync(path.join(syntaxes, 'language-configuration.json'), 'utf8'));
    assert.deepEqual("(a::b-c* '1+)".match(new RegExp(wordPattern, 'g')), ['a::b-c*', '1+']);
  });
});
