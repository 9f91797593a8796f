/** Forms as written: the reader's output. Packages are not resolved and nothing is evaluated. */
import type { Problem, Span } from '../../../shared/src/results';

export type Form = ListForm | SymbolForm | NumberForm | StringForm | CharacterForm | PrefixedForm | InvalidForm;

export interface ListForm extends Span {
  readonly kind: 'list';
  readonly items: readonly Form[];
  /** What follows the dot of a dotted list. */
  readonly tail?: Form;
  /** False when the reader had to supply the closing parenthesis. */
  readonly closed: boolean;
}

export interface SymbolForm extends Span {
  readonly kind: 'symbol';
  /** After case folding and escapes. */
  readonly name: string;
  /** The package prefix, if one is written; `KEYWORD` for `:name`. */
  readonly packageName?: string;
}

/** Not necessarily in lowest terms; the denominator is positive. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export interface NumberForm extends Span {
  readonly kind: 'number';
  readonly real: Fraction;
  readonly imaginary?: Fraction;
}

export interface StringForm extends Span {
  readonly kind: 'string';
  /** After escapes, as text: the book's encoding turns it into ACL2's bytes. */
  readonly value: string;
}

export interface CharacterForm extends Span {
  readonly kind: 'character';
  readonly code: number;
}

/** `'x`, `` `x ``, `,x`, `,@x`, `#'x`, `#.x` and `#!pkg x`. */
export type Prefix = 'quote' | 'backquote' | 'comma' | 'comma-at' | 'function' | 'read-constant' | 'package';

export interface PrefixedForm extends Span {
  readonly kind: 'prefixed';
  readonly prefix: Prefix;
  readonly form: Form;
  /** For the `package` prefix. */
  readonly packageName?: string;
}

/** Text that stands where a form should, and cannot be read as one. */
export interface InvalidForm extends Span {
  readonly kind: 'invalid';
}

/** One thing that ACL2's loop would read and run. A keyword command such as `:pe foo` is the list `(:pe foo)`. */
export interface TopLevelForm extends Span {
  readonly form: Form;
  readonly keywordCommand: boolean;
  /** False when a syntax error lies inside: such a form fails without reaching a prover. */
  readonly readable: boolean;
}

/** How the text is stored on disk, which decides the bytes that ACL2 sees. */
export type Encoding = 'utf8' | 'latin1';

export interface ParsedText {
  readonly text: string;
  readonly forms: readonly TopLevelForm[];
  /** Comments, and forms that `#+` or `#-` leave out. */
  readonly comments: readonly Span[];
  readonly problems: readonly Problem[];
}
