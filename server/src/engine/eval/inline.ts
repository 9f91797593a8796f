/**
 * JavaScript for the common cases of the commonest functions. `$0` and `$1` stand for the arguments, and `r` is a scratch
 * variable. Where there is a `when`, it implies the function's guard, and all other cases go to the function itself.
 */
import { acl2, type Sym } from '../logic/values';

export interface Inline {
  readonly when?: string;
  readonly code: string;
  /** Whether `code` gives a JavaScript boolean instead of a value. */
  readonly isTest: boolean;
}

const value = (code: string, when?: string): Inline => ({ code, when, isTest: false });
const test = (code: string, when?: string): Inline => ({ code, when, isTest: true });

const NUMBER = "typeof $0==='number'";
const NUMBERS = `${NUMBER}&&typeof $1==='number'`;
const UNSIGNED_WORDS = `${NUMBERS}&&$0>>>0===$0&&$1>>>0===$1`;
const NATURAL_BY_POSITIVE = `${NUMBERS}&&$0>=0&&$1>0`;
/** Exact for safe integers. `%` is slow on those that do not fit a machine word. */
const QUOTIENT = 'Math.floor($0/$1)';
const REMAINDER = `$0<=0x3fffffff?$0%$1:$0-${QUOTIENT}*$1`;
const LIST = '($0 instanceof Cons||$0===NIL)';
/** V8 drops the first test where it has seen only machine words, but would make the others in floating point. */
const safe = (result: string): string => `(((r=${result})|0)===r||r<=${Number.MAX_SAFE_INTEGER}&&r>=${Number.MIN_SAFE_INTEGER})`;

const BY_NAME: Record<string, Inline> = {
  CONSP: test('$0 instanceof Cons'),
  ATOM: test('!($0 instanceof Cons)'),
  ENDP: test('$0===NIL', LIST),
  NULL: test('$0===NIL'),
  CAR: value('r', '(r=$0 instanceof Cons?$0.car:$0===NIL?NIL:undefined)!==undefined'),
  CDR: value('r', '(r=$0 instanceof Cons?$0.cdr:$0===NIL?NIL:undefined)!==undefined'),
  EQUAL: test("typeof $0==='object'?$0===$1||equal($0,$1):$0===$1"),
  EQ: test('$0===$1', '($1 instanceof Sym||$0 instanceof Sym)'),
  EQL: test('$0===$1', `(${NUMBER}||$1 instanceof Sym||$1 instanceof Char)`),
  '=': test('$0===$1', NUMBERS),
  '/=': test('$0!==$1', NUMBERS),
  '<': test('$0<$1', NUMBERS),
  SYMBOLP: test('$0 instanceof Sym'),
  STRINGP: test("typeof $0==='string'"),
  CHARACTERP: test('$0 instanceof Char'),
  INTEGERP: test(`${NUMBER}||typeof $0==='bigint'`),
  RATIONALP: test('true', NUMBER),
  'ACL2-NUMBERP': test('true', NUMBER),
  NATP: test('$0>=0', NUMBER),
  POSP: test('$0>0', NUMBER),
  ZP: test('$0===0', `${NUMBER}&&$0>=0`),
  ZIP: test('$0===0', NUMBER),
  ZEROP: test('$0===0', NUMBER),
  EVENP: test('$0%2===0', NUMBER),
  ODDP: test('$0%2!==0', NUMBER),
  FIX: value('$0', NUMBER),
  IFIX: value('$0', NUMBER),
  NFIX: value('$0>0?$0:0', NUMBER),
  ABS: value('$0<0?0-$0:$0', NUMBER),
  MIN: value('$0<$1?$0:$1', NUMBERS),
  MAX: value('$0>$1?$0:$1', NUMBERS),
  'BINARY-+': value('r', `${NUMBERS}&&${safe('$0+$1')}`),
  // Adding zero turns -0 into 0.
  'BINARY-*': value('r', `${NUMBERS}&&${safe('$0*$1+0')}`),
  'UNARY--': value('0-$0', NUMBER),
  FLOOR: value(QUOTIENT, NATURAL_BY_POSITIVE),
  TRUNCATE: value(QUOTIENT, NATURAL_BY_POSITIVE),
  MOD: value(REMAINDER, NATURAL_BY_POSITIVE),
  REM: value(REMAINDER, NATURAL_BY_POSITIVE),
  'BINARY-LOGAND': value('($0&$1)>>>0', `${NUMBERS}&&($1>>>0===$1||$0>>>0===$0)`),
  'BINARY-LOGIOR': value('($0|$1)>>>0', UNSIGNED_WORDS),
  'BINARY-LOGXOR': value('($0^$1)>>>0', UNSIGNED_WORDS),
  ASH: value('r', `${NUMBERS}&&$1>-31&&$1<31&&${safe('$1<0?Math.floor($0/(1<<-$1)):$0*(1<<$1)')}`),
  'CHAR-CODE': value('$0.code', '$0 instanceof Char'),
  CHAR: value('Char.of($0.charCodeAt($1))', "typeof $0==='string'&&typeof $1==='number'&&$1>=0&&$1<$0.length"),
};

export const INLINES: ReadonlyMap<Sym, Inline> = new Map(Object.entries(BY_NAME).map(([name, inline]) => [acl2(name), inline]));
