/** From forms as written to ACL2's objects, remembering where each cons came from. */
import { toBytes } from '../../syntax/encoding';
import { children, type FormPath } from '../../syntax/form-queries';
import type { Encoding, Form, ListForm, PrefixedForm, SymbolForm } from '../../syntax/forms';
import { Refusal, Unsupported, type Culprit } from '../logic/errors';
import { CONSTANT } from '../logic/facts';
import { complex, rational } from '../logic/numbers';
import { internIn, isPackage } from '../logic/packages';
import { show } from '../logic/printer';
import { SKIPPED_EVENT, unknownName } from '../logic/unknown-names';
import { acl2, Char, Cons, NIL, Sym, type Value } from '../logic/values';
import type { WorldReader } from '../logic/world';
import { form as makeForm, quote } from './forms';

export interface ReadContext {
  readonly packageName: string;
  readonly encoding: Encoding;
  readonly world: WorldReader;
}

export interface ReadValue {
  readonly value: Value;
  placeOf(culprit: Culprit): FormPath | undefined;
}

/** There is no object yet to blame, so this names the place itself. */
export class ReadRefusal extends Refusal {
  constructor(
    message: string,
    readonly path: FormPath,
  ) {
    super(message);
  }
}

/** Stands for `,x` or `,@x` until its backquote is expanded. */
class Comma extends Cons {
  constructor(
    operand: Value,
    readonly splices: boolean,
  ) {
    super(operand, NIL);
  }
}

/** The form that builds `template`, or `undefined` when it holds no comma. */
function expandTemplate(template: Value): Value | undefined {
  if (template instanceof Comma) return template.car;
  const items: Value[] = [];
  let rest = template;
  for (; rest instanceof Cons && !(rest instanceof Comma); rest = rest.cdr) items.push(rest.car);
  let built = rest instanceof Comma ? rest.car : undefined;
  for (const item of items.reverse()) {
    const part = expandTemplate(item);
    if (part === undefined && built === undefined) rest = new Cons(item, rest);
    else if (!(item instanceof Comma && item.splices)) built = makeForm('CONS', part ?? quote(item), built ?? quote(rest));
    else built = built === undefined && rest === NIL ? part : makeForm('APPEND', item.car, built ?? quote(rest));
  }
  return built;
}

class Reader {
  /** In parallel, and searched only when there is an error to place. */
  private readonly values: Cons[] = [];
  private readonly forms: Form[] = [];
  private backquotes = 0;

  constructor(
    private readonly root: Form,
    private readonly context: ReadContext,
  ) {}

  read(form: Form, packageName: string): Value {
    switch (form.kind) {
      case 'symbol':
        return this.readSymbol(form, packageName);
      case 'number': {
        const { real, imaginary } = form;
        return complex(
          rational(real.numerator, real.denominator),
          imaginary ? rational(imaginary.numerator, imaginary.denominator) : 0,
        );
      }
      case 'string':
        return toBytes(form.value, this.context.encoding);
      case 'character':
        return Char.of(form.code);
      case 'list':
        return this.remember(this.readList(form, packageName), form);
      case 'prefixed':
        return this.remember(this.readPrefixed(form, packageName), form);
      case 'invalid':
        throw this.refusal('This cannot be read.', form);
    }
  }

  placeOf(culprit: Culprit): FormPath | undefined {
    if ('list' in culprit) {
      const index = this.values.indexOf(culprit.list);
      if (index >= 0) return this.pathOf(this.forms[index]);
    }
    const cell = 'list' in culprit ? culprit.list : culprit.cell;
    for (const [index, form] of this.forms.entries()) {
      let rest: Value = this.values[index];
      for (const item of form.kind === 'list' ? form.items : []) {
        if (rest === cell) return this.pathOf(item);
        rest = (rest as Cons).cdr;
      }
    }
    return undefined;
  }

  private remember(value: Value, form: Form): Value {
    if (value instanceof Cons) {
      this.values.push(value);
      this.forms.push(form);
    }
    return value;
  }

  private readList(form: ListForm, packageName: string): Value {
    let result = form.tail ? this.read(form.tail, packageName) : NIL;
    if (result instanceof Comma && result.splices) throw this.refusal(',@ cannot follow a dot.', form);
    for (let i = form.items.length - 1; i >= 0; i--) result = new Cons(this.read(form.items[i], packageName), result);
    return result;
  }

  private readSymbol(form: SymbolForm, current: string): Sym {
    const packageName = form.packageName === undefined ? current : this.knownPackage(form.packageName, form);
    return internIn(packageName, toBytes(form.name, this.context.encoding), this.context.world);
  }

  private knownPackage(written: string, form: Form): string {
    const { world, encoding } = this.context;
    const name = toBytes(written, encoding);
    if (isPackage(name, world)) return name;
    if (name === 'CL' || name === 'LISP') return 'COMMON-LISP';
    const skipped = world.global(SKIPPED_EVENT);
    if (skipped)
      throw new Unsupported(`The package ${show(name)} may be defined by ${skipped}, which the builtin prover does not support.`);
    throw this.refusal(`There is no package ${show(name)}. Define it with defpkg, in the book's .acl2 file.`, form);
  }

  private readPrefixed(form: PrefixedForm, packageName: string): Value {
    switch (form.prefix) {
      case 'quote':
        return quote(this.read(form.form, packageName));
      case 'function':
        return makeForm('FUNCTION', this.read(form.form, packageName));
      case 'package':
        return this.read(form.form, this.knownPackage(form.packageName ?? packageName, form));
      case 'read-constant':
        return this.constantValue(this.read(form.form, packageName), form);
      case 'backquote': {
        const template = this.readNested(form, packageName, 1);
        if (template instanceof Comma && template.splices) throw this.refusal(',@ cannot follow a backquote directly.', form);
        return expandTemplate(template) ?? quote(template);
      }
      default:
        if (this.backquotes === 0) throw this.refusal('This comma is not inside a backquote.', form);
        return new Comma(this.readNested(form, packageName, -1), form.prefix === 'comma-at');
    }
  }

  private readNested(form: PrefixedForm, packageName: string, change: number): Value {
    this.backquotes += change;
    const value = this.read(form.form, packageName);
    this.backquotes -= change;
    return value;
  }

  private constantValue(name: Value, form: Form): Value {
    const { world } = this.context;
    const known = name instanceof Sym ? world.get(CONSTANT, name) : undefined;
    if (known) return known.value;
    const message = `#. must be followed by a defined constant, which ${show(name)} is not.`;
    const error = unknownName(name instanceof Sym ? name : acl2('#.'), message, world);
    throw error instanceof Refusal ? this.refusal(message, form) : error;
  }

  private refusal(message: string, form: Form): ReadRefusal {
    return new ReadRefusal(message, this.pathOf(form));
  }

  private pathOf(target: Form): FormPath {
    const search = (form: Form): number[] | undefined => {
      if (form === target) return [];
      for (const [index, part] of children(form).entries()) {
        const path = search(part);
        if (path) return [index, ...path];
      }
      return undefined;
    };
    return search(this.root) ?? [];
  }
}

export function formToValue(form: Form, context: ReadContext): ReadValue {
  const reader = new Reader(form, context);
  return { value: reader.read(form, context.packageName), placeOf: (culprit) => reader.placeOf(culprit) };
}
