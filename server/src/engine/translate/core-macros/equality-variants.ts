/**
 * The list operations that take `:test`. In the logic each is its `-equal` function. With `eq` or `eql` it runs as a
 * function with a stronger guard, and a call that does nothing imposes that guard on the logical side too.
 */
import { Refusal } from '../../logic/errors';
import { FUNCTION } from '../../logic/facts';
import { quotedPart, show } from '../../logic/printer';
import { acl2, elements, keyword, list, NIL, type Sym, type Value } from '../../logic/values';
import type { WorldReader } from '../../logic/world';
import { form, formOf, nest, quote } from '../forms';
import { letForm, returnLast } from './control';
import { macro, type CoreMacro, type CoreMacros } from './core-macro';

const TEST = keyword('TEST');
const EQ = quote(acl2('EQ'));

/** The name of the function that runs, unless that is the `-equal` one. */
function executableName(stem: string, test: Value | undefined, world: WorldReader): string | undefined {
  const name = test === undefined ? 'EQL' : ['EQ', 'EQL', 'EQUAL'].find((known) => acl2(known) === quotedPart(test));
  if (!name) throw new Refusal(`The :test is 'eq, 'eql or 'equal, not ${show(test ?? NIL)}.`);
  const executable = `${stem}-${name}-EXEC`;
  // While the prelude boots, the function may be yet to come.
  return world.get(FUNCTION, acl2(executable)) ? executable : undefined;
}

const bindAll = (names: readonly Sym[], values: readonly Value[], body: Value): Value =>
  letForm(
    names.map((name, index) => list(name, values[index])),
    body,
  );

const checkedCall = (stem: string, executable: string, names: readonly Sym[]): Value =>
  form('PROG2$', formOf(`${executable}$GUARD-CHECK`, names), formOf(`${stem}-EQUAL`, names));

function fixedArity(name: string, parameters: string, stem: string = name.replace('$', '')): [string, CoreMacro][] {
  const names = parameters.toUpperCase().split(' ').map(acl2);
  const expand = (args: Value[], test: Value | undefined, world: WorldReader): Value => {
    const executable = executableName(stem, test, world);
    if (!executable) return formOf(`${stem}-EQUAL`, args);
    return bindAll(names, args, returnLast('MBE1-RAW', formOf(executable, names), checkedCall(stem, executable, names)));
  };
  return [
    [name, macro(`${parameters} &key test`, (args, _call, world) => expand(args.slice(0, -1), args.at(-1), world))],
    [`${name.replace('$', '')}-EQ`, macro(parameters, (args, _call, world) => expand(args, EQ, world))],
  ];
}

function anyArity(stem: string, empty: Value | undefined): [string, CoreMacro][] {
  const expand = (args: Value[], test: Value | undefined, world: WorldReader): Value => {
    const executable = executableName(stem, test, world);
    if (args.length < 2) {
      const only = args[0] ?? empty;
      if (only === undefined) throw new Refusal(`${stem}$ needs at least one list.`);
      return only;
    }
    if (!executable) return nest(`${stem}-EQUAL`, args);
    const names = args.map((_, index) => acl2(`X${index}`));
    const pair = [acl2('L1'), acl2('L2')];
    const logic = (names as Value[]).reduceRight((rest, first) =>
      bindAll(pair, [first, rest], checkedCall(stem, executable, pair)),
    );
    return bindAll(names, args, returnLast('MBE1-RAW', nest(executable, names), logic));
  };
  const withTest = macro('&rest args', ([rest], _call, world) => {
    const args = elements(rest);
    return args.at(-2) === TEST ? expand(args.slice(0, -2), args.at(-1), world) : expand(args, undefined, world);
  });
  return [
    [`${stem}$`, withTest],
    [`${stem}-EQ`, macro('&rest args', ([args], _call, world) => expand(elements(args), EQ, world))],
  ];
}

/** Alone among these, it takes strings too. */
function removeDuplicates(sequence: Value, test: Value | undefined, world: WorldReader): Value {
  const x = acl2('X');
  const isString = form('STRINGP', x);
  const onEither = (fn: string): Value =>
    form('IF', isString, form('COERCE', form(fn, form('COERCE', x, quote(acl2('LIST')))), quote(acl2('STRING'))), form(fn, x));
  const executable = executableName('REMOVE-DUPLICATES', test, world);
  const logic = (value: Value): Value => bindAll([x], [value], onEither('REMOVE-DUPLICATES-EQUAL'));
  if (!executable) return logic(sequence);
  const check = form(`${executable}$GUARD-CHECK`, x);
  const listsOnly = executable.includes('-EQ-');
  const checked = form('PROG2$', listsOnly ? check : form('OR', isString, check), logic(x));
  return bindAll([x], [sequence], returnLast('MBE1-RAW', listsOnly ? form(executable, x) : onEither(executable), checked));
}

export const EQUALITY_VARIANT_MACROS: CoreMacros = {
  ...Object.fromEntries([
    ...fixedArity('MEMBER', 'x l'),
    ...fixedArity('ASSOC', 'x alist'),
    ...fixedArity('RASSOC', 'x alist'),
    ...fixedArity('SUBSETP', 'x y'),
    ...fixedArity('INTERSECTP', 'x y'),
    ...fixedArity('NO-DUPLICATESP', 'x'),
    ...fixedArity('REMOVE', 'x l'),
    ...fixedArity('REMOVE1', 'x l'),
    ...fixedArity('POSITION', 'x seq'),
    ...fixedArity('SET-DIFFERENCE$', 'l1 l2'),
    ...fixedArity('ADD-TO-SET', 'x lst'),
    ...fixedArity('PUT-ASSOC', 'name val alist'),
    ...fixedArity('REMOVE-ASSOC', 'x alist'),
    ...fixedArity('REMOVE1-ASSOC', 'key alist'),
    ...fixedArity('DELETE-ASSOC', 'key alist', 'REMOVE1-ASSOC'),
    ...anyArity('UNION', NIL),
    ...anyArity('INTERSECTION', undefined),
  ]),
  'REMOVE-DUPLICATES': macro('x &key test', ([x, test], _call, world) => removeDuplicates(x, test, world)),
  'REMOVE-DUPLICATES-EQ': macro('x', ([x], _call, world) => removeDuplicates(x, EQ, world)),
};
