/** Objects as a user would type them into the book. */
import { fromBytes } from '../../syntax/encoding';
import type { Encoding } from '../../syntax/forms';
import { QUOTE } from '../logic/symbols';
import type { Clause } from '../logic/terms';
import { Char, Cons, isKeyword, list, NIL, Sym, T, type Value } from '../logic/values';
import type { WorldReader } from '../logic/world';
import { prettyPrint, printValue } from '../translate/printer';
import { clauseToFormula } from '../translate/untranslate';
import { lisp } from '../events/lisp';

/** Strings, characters and names between bars keep their case. */
const CASED_OR_CAPITALS = /("(?:[^"\\]|\\[^])*"|#\\[^][A-Za-z]*|\|(?:[^|\\]|\\[^])*\|)|[A-Z]+/g;

const isUnprintable = (value: Value): value is Char => value instanceof Char && (value.code < 32 || value.code > 126);

export class Writer {
  constructor(
    private readonly packageName: string,
    private readonly encoding: Encoding,
    private readonly world: WorldReader,
  ) {}

  line(value: Value): string {
    return this.typed(printValue(value, this.packageName, this.world));
  }

  block(value: Value): string {
    return this.typed(prettyPrint(value, this.packageName, this.world));
  }

  /** A term with this value. */
  constant(value: Value): string {
    return this.line(termFor(value));
  }

  /** As goals are printed. */
  goal(clause: Clause): string {
    return fromBytes(prettyPrint(clauseToFormula(clause, this.world), this.packageName, this.world), this.encoding);
  }

  private typed(printed: string): string {
    return fromBytes(
      printed.replace(CASED_OR_CAPITALS, (text, cased?: string) => cased ?? text.toLowerCase()),
      this.encoding,
    );
  }
}

const hasUnprintable = (value: Value): boolean =>
  value instanceof Cons ? hasUnprintable(value.car) || hasUnprintable(value.cdr) : isUnprintable(value);

function termFor(value: Value): Value {
  if (isUnprintable(value)) return lisp`(code-char ${value.code})`;
  if (value instanceof Cons && hasUnprintable(value)) return lisp`(cons ${termFor(value.car)} ${termFor(value.cdr)})`;
  const needsQuote = value instanceof Cons || (value instanceof Sym && value !== T && value !== NIL && !isKeyword(value));
  return needsQuote ? list(QUOTE, value) : value;
}
