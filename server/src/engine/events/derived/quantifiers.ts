/** `defun-sk`. Its usual rules need no proof: a choice function for the body is a witness to all that it adds. */
import { Unsupported } from '../../logic/errors';
import { FUNCTION } from '../../logic/facts';
import { acl2, car, cdr, elements, equal, keyword, NIL, type Cons, type Sym, type Value } from '../../logic/values';
import type { World } from '../../logic/world';
import { cellsOf, flag, option, parseOptions, refuse, show, symbolAt, type Options } from '../arguments';
import type { EventContext, EventHandler } from '../context';
import { setting } from '../defaults';
import { lisp, nameOf, when } from '../lisp';
import { INTRODUCTION, nameLike } from '../names';
import { requestProof } from '../proofs';
import { constrain } from '../scopes/encapsulate';
import { formulaAt } from '../terms';
import { chosen, extensionality, parseChoice, witnessSignature, type Choice } from './choice';

const QUANTIFIER_KEYWORDS = 'QUANT-OK SKOLEM-NAME THM-NAME REWRITE WITNESS-DCLS STRENGTHEN CONSTRAIN VERBOSE';

interface Quantified extends Choice {
  readonly name: Sym;
  readonly universal: boolean;
  readonly declarations: readonly Value[];
  readonly options: Options;
}

function parseQuantified(event: Cons, world: World, context: EventContext): Quantified {
  const [, nameCell, formalsCell, ...rest] = cellsOf(event);
  const name = symbolAt(nameCell, 'The name of a function');
  const formulaCell = rest.find((cell) => car(cell.car) !== acl2('DECLARE'));
  const [quantifier, boundCell, bodyCell, extra] = cellsOf(formulaCell?.car ?? NIL);
  if (!formulaCell || !bodyCell || extra || !['FORALL', 'EXISTS'].includes(nameOf(quantifier.car) ?? '')) {
    refuse('The body of DEFUN-SK has the form (FORALL variables term) or (EXISTS variables term).', formulaCell);
  }
  const options = parseOptions(formulaCell.cdr, QUANTIFIER_KEYWORDS, 'DEFUN-SK');
  const declarations = [
    ...rest.slice(0, rest.indexOf(formulaCell)).map((cell) => cell.car),
    ...elements(option(options, 'WITNESS-DCLS')),
  ];
  return {
    ...parseChoice(boundCell, formalsCell, bodyCell, world, context),
    name,
    universal: nameOf(quantifier.car) === 'FORALL',
    declarations,
    options,
  };
}

/** Arguments of `xargs` that are acted on here, and not passed to the definition. */
const HELD_BACK = ['VERIFY-GUARDS', 'GUARD-HINTS', 'NON-EXECUTABLE'].map(keyword);

const partsOf = ({ declarations }: Quantified): Value[] => declarations.flatMap((declaration) => elements(cdr(declaration)));
const isXargs = (part: Value): boolean => car(part) === acl2('XARGS');

function xargsOf(quantified: Quantified): [Value, Value][] {
  const items = partsOf(quantified)
    .filter(isXargs)
    .flatMap((part) => elements(cdr(part)));
  return items.flatMap((key, i): [Value, Value][] => (i % 2 === 0 ? [[key, items[i + 1] ?? NIL]] : []));
}

function givenName({ name, options }: Quantified, key: string, suffix: string, world: World): Sym {
  const cell = options.get(key);
  return cell && cell.car !== NIL ? symbolAt(cell, `The value of :${key}`) : nameLike(name, `${name.name}${suffix}`, world);
}

const ruleName = (quantified: Quantified, world: World): Sym =>
  givenName(quantified, 'THM-NAME', quantified.universal ? '-NECC' : '-SUFF', world);

function withQuantifier(event: Cons, quantified: Quantified, rule: Value, world: World, context: EventContext): World {
  const { name, free, body, universal, options } = quantified;
  const witness = givenName(quantified, 'SKOLEM-NAME', '-WITNESS', world);
  const xargs = xargsOf(quantified);
  const passed = xargs.filter(([key]) => !HELD_BACK.includes(key as Sym)).flat();
  const definer = acl2(new Map(xargs).get(keyword('NON-EXECUTABLE')) === NIL ? 'DEFUN' : 'DEFUN-NX');
  const extensional = extensionality(witness, { ...quantified, body: universal ? lisp`(not ${body})` : body }, world);
  const strengthened = lisp`(defthm ${nameLike(witness, `${witness.name}-STRENGTHEN`, world)} ${extensional} :rule-classes nil)`;
  const events = lisp`((logic) (set-ignore-ok t) (set-match-free-default :all)
    ${when(flag(options, 'STRENGTHEN'), strengthened)}
    (${definer} ${name} (${free})
      (declare ${partsOf(quantified).filter((part) => !isXargs(part))} (xargs ${passed} :verify-guards nil))
      ${chosen(quantified, lisp`(${witness} ${free})`, body)})
    (in-theory (set-difference-theories (current-theory :here) '((:executable-counterpart ${name}))))
    (defthm ${ruleName(quantified, world)} ${rule}))`;
  const signature = witnessSignature(witness, { ...quantified, free: free.map((_, i) => acl2(`X${i + 1}`)) }, event.cdr as Cons);
  return constrain(event, [signature], cellsOf(events), world, context).put(INTRODUCTION, name, { kind: 'function', event });
}

/** The formula of the rule. One that the user wrote must follow from the usual one. */
function chooseRule(event: Cons, quantified: Quantified, world: World, context: EventContext): Value {
  const { name, free, body, universal, options } = quantified;
  const [holds, cell] = [lisp`(${name} ${free})`, options.get('REWRITE')];
  if (!universal) return cell ? refuse(':REWRITE is only for FORALL.', cell) : lisp`(implies ${body} ${holds})`;
  const usual = lisp`(implies (not ${body}) (not ${holds}))`;
  if (!cell || cell.car === NIL || cell.car === keyword('DEFAULT')) return usual;
  if (cell.car === keyword('DIRECT')) return lisp`(implies ${holds} ${body})`;
  if (context.proofs !== 'prove') return cell.car;
  const trial = withQuantifier(event, quantified, usual, world, { ...context, introduced: [] });
  const formula = formulaAt(cell, trial, context.effort);
  const hints = lisp`((${'Goal'} :use (${ruleName(quantified, world)} ${name}) :in-theory (theory 'minimal-theory)))`;
  requestProof({ purpose: 'corollary', name, conjecture: () => formula, hints }, trial, context);
  return cell.car;
}

function wantsGuardsVerified(quantified: Quantified, world: World): boolean {
  const xargs = new Map(xargsOf(quantified));
  const [asked, eagerness] = [xargs.get(keyword('VERIFY-GUARDS')), setting('VERIFY-GUARDS-EAGERNESS', world) ?? 1];
  const guarded = xargs.has(keyword('GUARD')) || partsOf(quantified).some((part) => car(part) === acl2('TYPE'));
  return asked === undefined ? eagerness === 2 || (eagerness === 1 && guarded) : asked !== NIL;
}

export const defunSk: EventHandler = (event, world, context) => {
  const [, nameCell] = cellsOf(event);
  const name = symbolAt(nameCell, 'The name of a function');
  if (equal(world.get(INTRODUCTION, name)?.event ?? NIL, event)) return world;
  if (world.get(FUNCTION, name)) refuse(`${show(name)} is already defined.`, nameCell);
  const quantified = parseQuantified(event, world, context);
  if (option(quantified.options, 'CONSTRAIN') !== NIL) throw new Unsupported('DEFUN-SK with :CONSTRAIN is not supported.');
  const defined = withQuantifier(event, quantified, chooseRule(event, quantified, world, context), world, context);
  if (!wantsGuardsVerified(quantified, world)) return defined;
  const hints = new Map(xargsOf(quantified)).get(keyword('GUARD-HINTS')) ?? NIL;
  return context.admit(lisp`(verify-guards ${name} :hints ${hints})`, defined, context);
};
