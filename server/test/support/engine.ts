import assert from 'node:assert/strict';
import path from 'node:path';
import type { EventResult } from '../../../shared/src/results';
import { Engine, type BookSource, type State } from '../../src/engine';
import { locate } from '../../src/engine/form-result';
import { readText } from '../../src/syntax/reader';

export interface CheckOptions {
  /** The text of each file that `include-book` may find, by its name under `/books`, such as `lists.lisp`. */
  files?: Record<string, string>;
  seconds?: number;
}

function engineWith(files: Record<string, string>) {
  const read = (file: string): BookSource | undefined => {
    const text = files[path.posix.relative('/books', file)];
    return text === undefined
      ? undefined
      : { path: file, directory: path.posix.dirname(file), encoding: 'utf8', forms: readText(text).forms };
  };
  return new Engine({
    readBook({ name, kind, directory }) {
      const file = path.posix.resolve(directory, name);
      const book = read(kind === 'ld' ? file : `${file}.lisp`);
      return book ? { ...book, portcullis: read(`${file}.acl2`) } : { missing: `There is no book ${name}.` };
    },
  });
}

/** Runs a book in the builtin engine as ACL2's loop would: a form that fails adds nothing. */
export function run(
  text: string,
  { files = {}, seconds = 20 }: CheckOptions = {},
): { results: EventResult[]; state: State; engine: Engine } {
  const engine = engineWith(files);
  let state = engine.initialState();
  const results = readText(text).forms.map((form) => {
    const admission = engine.admit(state, form, { directory: '/books', encoding: 'utf8', seconds });
    const result = engine.prove(admission, { formulas: true, seconds });
    state = engine.stateAfter(admission, result.status);
    return locate(result, form);
  });
  return { results, state, engine };
}

/** The result of each form. */
export const check = (text: string, options?: CheckOptions) => run(text, options).results;

export const statuses = (text: string, options?: CheckOptions) => check(text, options).map(({ status }) => status);

function assertAllOk(results: EventResult[]) {
  const bad = results.findIndex(({ status }) => status !== 'ok');
  assert.equal(bad, -1, `form ${bad + 1}: ${results[bad]?.problems[0]?.message}`);
}

/** The result of the last form. All the others must succeed. */
export function checkLast(text: string, options?: CheckOptions): EventResult {
  const results = check(text, options);
  assertAllOk(results.slice(0, -1));
  return results[results.length - 1];
}

/** The world after forms that must all succeed. */
export function worldAfter(text: string, options?: CheckOptions) {
  const { results, state } = run(text, options);
  assertAllOk(results);
  return state.world;
}

/** The goals of all of a form's proofs, by name, each formula on one line. */
export const goalsOf = ({ proofs }: EventResult): [string, string][] =>
  proofs.flatMap(({ goals }) => goals.map(({ name, formula }): [string, string] => [name, formula.replace(/\s+/g, ' ')]));
