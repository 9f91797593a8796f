import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { FUNCTION, RUNES, TABLE } from '../../src/engine/logic/facts';
import { COMMON_LISP_NAMES } from '../../src/engine/logic/common-lisp-names';
import { Effort } from '../../src/engine/logic/effort';
import { reservedKind } from '../../src/engine/logic/reserved-names';
import reserved from '../../src/engine/logic/reserved-names.json';
import { BODY, BUILT_IN_CLAUSES } from '../../src/engine/logic/rules';
import { termsToValue, termToValue } from '../../src/engine/logic/term-values';
import { acl2, car, cdr, Cons, elements, equal, list, listOf, NIL, Sym, type Value } from '../../src/engine/logic/values';
import { evaluateTerm, LIVE_STATE } from '../../src/engine/eval';
import { variable } from '../../src/engine/logic/terms';
import type { World } from '../../src/engine/logic/world';
import { initialWorld } from '../../src/engine/prelude';
import { PRIVATE_PACKAGE } from '../../src/engine/prelude/boot';
import { isMacro } from '../../src/engine/translate/macros';
import { NAMED_THEORY } from '../../src/engine/translate/theories/facts';
import { translateTerm } from '../../src/engine/translate/translate';
import { worldAfter } from '../support/engine';
import { requireAcl2 } from '../support/optional';
import { ourFacts } from './facts';
import { askAcl2, FIXTURES, print, readValues } from './real-acl2';

const world = initialWorld();
const RULE_LISTS = ['rewrite', 'type', 'linear', 'forward', 'recognizer', 'elimination'];
/** All that is compared for a function that has its value but no definition to reason with. */
const SIGNATURE = ['formals', 'outputs', 'mode', 'guard', 'level', 'type'];

/** Their guards speak of ACL2's inner data structures, which the engine does not have. */
const ENGINE_QUERIES = [
  'ENS',
  'RUNEP',
  'ENABLED-RUNEP',
  'DISABLEDP-FN',
  'LOGICAL-NAMEP',
  'META-EXTRACT-FORMULA',
  'STRING-FOR-TILDE-@-CLAUSE-ID-PHRASE',
];

/** `state-p1` is undefined here, with only part of what ACL2 knows of it; and no macro may have a parameter `state`. */
const KNOWN = ['STATE-P1 formals', 'UPDATE-NTH forward', 'META-EXTRACT-GLOBAL-FACT parameters'];

const fixture = (name: string) => readValues(readFileSync(path.join(FIXTURES, name), 'latin1'));
const sorted = (values: Value[]) => values.map(print).sort();

/** The wording of errors is our own, and the state has one name. */
function comparable(value: Value): Value {
  if (!(value instanceof Cons)) return value === acl2('STATE-STATE') ? acl2('STATE') : value;
  if (value.car === acl2('HARD-ERROR') && car(car(value.cdr)) === acl2('QUOTE')) return list(value.car);
  return listOf(elements(value).map(comparable), comparable(lastTail(value)));
}

function lastTail(value: Value): Value {
  while (value instanceof Cons) value = value.cdr;
  return value;
}

function mentionsLackedFunction(value: Value): boolean {
  if (!(value instanceof Cons) || value.car === acl2('QUOTE')) return false;
  const { car: head } = value;
  if (head instanceof Sym && reservedKind(head) === 'function' && !world.get(FUNCTION, head)) return true;
  return elements(value).some(mentionsLackedFunction);
}

/** A rule of ACL2's may be left out only if it is about a function that we lack. */
const isExpected = (rule: Value) => world.get(RUNES, car(cdr(car(rule))) as Sym).length > 0 || !mentionsLackedFunction(cdr(rule));
const isPublic = (rule: Value) => (car(cdr(car(rule))) as Sym).packageName !== PRIVATE_PACKAGE;

const assertNone = (found: string[]) => assert.ok(found.length === 0, `${found.length} differences:\n${found.join('\n')}`);

function differences(name: Sym, world: World, report: Value): string[] {
  const ours = ourFacts(name, world)!;
  const items = elements(report);
  const theirs = new Map(items.flatMap((key, i) => (i % 2 ? [] : [[(key as Sym).name.toLowerCase(), items[i + 1]] as const])));
  const isOpaque =
    world.get(FUNCTION, name) && !world.get(BODY, name) && (theirs.get('body') !== NIL || ours.get('body') !== NIL);
  const aspects = ENGINE_QUERIES.includes(name.name) ? ['formals', 'outputs', 'mode'] : isOpaque ? SIGNATURE : [...ours.keys()];
  return aspects.flatMap((aspect) => {
    let [mine, real] = [ours.get(aspect)!, theirs.get(aspect) ?? acl2('ABSENT')];
    if (RULE_LISTS.includes(aspect))
      [mine, real] = [listOf(elements(mine).filter(isPublic)), listOf(elements(real).filter(isExpected))];
    [mine, real] = [comparable(mine), comparable(real)];
    return equal(mine, real) || KNOWN.includes(`${name.name} ${aspect}`)
      ? []
      : [`${name.name} ${aspect}\n  ours: ${print(mine)}\n  ACL2: ${print(real)}`];
  });
}

describe('the prelude and the installed ACL2', () => {
  let executable: string;
  before(function () {
    executable = requireAcl2(this);
  });

  it('agree on every definition, rule, constant and macro signature', () => {
    const names = Object.values(reserved)
      .flatMap((lines) => lines.join(' ').split(' '))
      .map(acl2);
    const ours = names.filter((name) => ourFacts(name, world));
    assert.ok(ours.length > 700, `only ${ours.length} names`);
    const reports = askAcl2(
      executable,
      ours.map((name) => `(report-facts '${print(name)} state)`),
    );
    assertNone(ours.flatMap((name, i) => differences(name, world, reports[i])));
  });

  for (const file of ['definitions.lsp', 'rules.lsp']) {
    it(`make the same of ${file}`, () => {
      const text = readFileSync(path.join(FIXTURES, file), 'latin1');
      const extended = worldAfter(text);
      const names = readValues(text)
        .map((event) => car(cdr(event)) as Sym)
        .filter((name) => extended.get(FUNCTION, name));
      const reports = askAcl2(
        executable,
        names.map((name) => `(report-facts '${print(name)} state)`),
        `(logic) ${text}`,
      );
      assertNone(names.flatMap((name, i) => differences(name, extended, reports[i])));
    });
  }

  it('agree on the built-in clauses', () => {
    const [theirs] = askAcl2(executable, ['(report-built-in-clauses (w state))']);
    assert.deepEqual(sorted(world.global(BUILT_IN_CLAUSES).map(({ clause }) => termsToValue(clause))), sorted(elements(theirs)));
  });

  it('agree on the named theories', () => {
    const names = ['MINIMAL-THEORY', 'DEFINITION-MINIMAL-THEORY', 'EXECUTABLE-COUNTERPART-MINIMAL-THEORY'];
    const theirs = askAcl2(
      executable,
      names.map((name) => `(report (theory-fn '${name} (w state)))`),
    );
    const ours = names.map((name) =>
      world
        .get(NAMED_THEORY, acl2(name))!
        .runes()
        .map((rune) => rune.toValue()),
    );
    assert.deepEqual(ours.map(sorted), theirs.map(elements).map(sorted));
  });

  it('agree on the tables', () => {
    const names = ['MACRO-ALIASES-TABLE', 'UNTRANS-TABLE', 'INVISIBLE-FNS-TABLE'];
    const theirs = askAcl2(
      executable,
      names.map((name) => `(report (table-alist '${name} (w state)))`),
    );
    const isOurs = (entry: Value) => isMacro(car(entry) as Sym, world) || world.get(FUNCTION, car(entry) as Sym);
    const ours = names.map((name) => elements(world.get(TABLE, acl2(name))!));
    assert.deepEqual(
      ours.map(sorted),
      theirs.map((table) => sorted(elements(table).filter(isOurs))),
    );
  });

  it('agree on the names of Common Lisp', () => {
    const [theirs] = askAcl2(executable, ['(report (pkg-imports "ACL2"))']);
    assert.deepEqual(
      [...COMMON_LISP_NAMES],
      elements(theirs).map((symbol) => (symbol as Sym).name),
    );
  });

  it('expand macros alike', () => {
    const forms = fixture('macro-calls.lsp');
    const theirs = askAcl2(
      executable,
      forms.map((form) => `(report-translation '${print(form)} state)`),
    );
    const ours = forms.map((form) => termToValue(translateTerm(form, world, new Effort())));
    assert.deepEqual(ours.map(print), theirs.map(print));
  });

  it('give the same values for helpers that are written differently', () => {
    const forms = fixture('helper-calls.lsp');
    const theirs = askAcl2(
      executable,
      forms.map((form) => `(report ${print(form)})`),
    );
    const bindings = new Map([[variable(acl2('STATE')), LIVE_STATE]]);
    const ours = forms.map((form) => evaluateTerm(translateTerm(form, world, new Effort()), bindings, world, new Effort()));
    const labelled = (values: Value[]) => values.map((value, i) => `${print(forms[i])} = ${print(value)}`);
    assert.deepEqual(labelled(ours), labelled(theirs));
  });
});
