import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { HINT_KEYWORDS } from '../../../shared/src/hint-keywords';
import { SUPPORTED_COMMANDS } from '../../src/engine/commands';
import { SUPPORTED_EVENTS, SUPPORTED_RULE_CLASSES } from '../../src/engine/events';
import { FUNCTION } from '../../src/engine/logic/facts';
import { acl2 } from '../../src/engine/logic/values';
import { initialWorld } from '../../src/engine/prelude';
import { commands } from '../../src/engine/prover/builder';
import { isMacro } from '../../src/engine/translate/macros';
import { statuses } from '../support/engine';
import { ROOT } from '../support/scratch';

const page = readFileSync(path.join(ROOT, 'docs', 'builtin-prover.md'), 'utf8');

/** The names in backquotes under a heading. */
function listed(heading: string): string[] {
  const section = page.split(/^#+ /m).find((part) => part.startsWith(`${heading}\n`)) ?? '';
  const names = [...section.matchAll(/`([^`]+)`/g)].map(([, name]) => name.toUpperCase()).filter((name) => name !== '!');
  assert.ok(names.length > 0, `nothing under ${heading}`);
  return names.sort();
}

const sorted = (names: Iterable<string>) => [...names].map((name) => name.toUpperCase()).sort();

describe('docs/builtin-prover.md', () => {
  it('lists just the events, commands and rule classes that the engine has', () => {
    assert.deepEqual(listed('Events'), sorted(SUPPORTED_EVENTS));
    assert.deepEqual(listed('Commands'), sorted(SUPPORTED_COMMANDS));
    assert.deepEqual(listed('Rule classes'), sorted(SUPPORTED_RULE_CLASSES.map((name) => `:${name}`)));
    assert.deepEqual(listed('Proof-builder commands'), sorted(commands().keys()));
  });

  it('lists every hint keyword, and each is used in a case that succeeds or is meant to fail', () => {
    assert.deepEqual(listed('Hints'), sorted(HINT_KEYWORDS.keys()));
    const folder = path.join(ROOT, 'test-fixtures', 'specification');
    const cases = readdirSync(folder).map((book) => readFileSync(path.join(folder, book), 'utf8').replace(/;.*/g, ''));
    assert.deepEqual(
      [...HINT_KEYWORDS.keys()].filter((keyword) => !cases.some((text) => text.includes(`${keyword} `))),
      [],
    );
  });

  it('names only macros and functions that the prelude has', () => {
    const world = initialWorld();
    const isMissing = (name: string) => !isMacro(acl2(name), world) && !world.get(FUNCTION, acl2(name));
    assert.deepEqual([...listed('Macros for events'), ...listed('Metafunctions')].filter(isMissing), []);
  });

  it('is right about what is unsupported', () => {
    const forms = [
      '(defstobj box)',
      `(thm (equal (apply$ 'car (list x)) (car x)))`,
      '(defun sum (xs) (loop$ for x in xs sum x))',
      '(defattach too-many-ifs-pre-rewrite too-many-ifs-pre-rewrite-builtin)',
      `(defthm same (equal '1 '1) :rule-classes :rewrite-quoted-constant)`,
      `(make-event '(:or (defun f (x) x) (defun g (x) x)))`,
      '(defun-sk some-cons () (exists x (consp x)) :constrain t)',
      '(verify (equal x x))',
    ];
    assert.deepEqual(
      forms.filter((form) => statuses(form)[0] !== 'unsupported'),
      [],
    );
  });
});
