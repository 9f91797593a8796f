/** The shape of each hint keyword's value. Whether its names exist is for a prover to say. */
import { WATERFALL_PROCESSES } from '../../../../shared/src/hint-keywords';
import { closestWord } from '../../../../shared/src/spelling';
import {
  formKey,
  headName,
  isKeyword,
  isNil,
  keywordArguments,
  keywordName,
  quotedForm,
  symbolName,
} from '../../syntax/form-queries';
import type { Form, ListForm } from '../../syntax/forms';
import { standsAlone } from '../hint-edits/settings';
import { changeTo, edit, enclose, error, type Fix, type StaticProblem } from './report';

type Check = (value: Form) => StaticProblem[];

const wrong = (form: Form, message: string, fix?: Fix): StaticProblem[] => [error('hint-value', form, message, fix)];

/** Stands for something else: a `#.` constant, a dotted list, or a marker such as the `<call>` of `defret`. */
export function isOpaque(form: Form): boolean {
  if (form.kind === 'prefixed') return form.prefix !== 'quote';
  return form.kind === 'list' ? form.tail !== undefined : form.kind === 'symbol' && /^<.+>$/.test(form.name);
}

const unlessOpaque =
  (check: Check): Check =>
  (value) =>
    isOpaque(value) ? [] : check(value);
const must = (test: (value: Form) => boolean, message: string): Check =>
  unlessOpaque((value) => (test(value) ? [] : wrong(value, message)));
const listOf = (element: Check, message: string): Check =>
  unlessOpaque((value) => (value.kind === 'list' ? value.items.flatMap(element) : isNil(value) ? [] : wrong(value, message)));
const oneOrMore =
  (keyword: string, element: Check): Check =>
  (value) =>
    standsAlone(keyword, value) ? element(value) : value.kind === 'list' ? value.items.flatMap(element) : [];

function isNatural(form: Form): boolean {
  return (
    form.kind === 'number' && !form.imaginary && form.real.numerator >= 0n && form.real.numerator % form.real.denominator === 0n
  );
}

const isName = (form: Form): boolean => symbolName(form) !== undefined && !isNil(form) && symbolName(form) !== 'T';
const isConstant = (form: Form): boolean => /^\*.*\*$/.test(symbolName(form) ?? '');
const isBound = (form: Form): boolean => isNil(form) || isNatural(form) || isOpaque(form);

function removeParentheses(list: Form): Fix {
  const edits = [list.start, list.end - 1].map((start) => edit({ start, end: start + 1 }, ''));
  return { title: 'Remove the extra parentheses', edits };
}

const term: Check = unlessOpaque((value) => {
  const head = value.kind === 'list' ? value.items[0] : undefined;
  if (value.kind !== 'list' || !head || head.kind === 'symbol' || isOpaque(head) || headName(head) === 'LAMBDA') return [];
  const fix = value.items.length === 1 ? removeParentheses(value) : undefined;
  return wrong(value, 'A term is needed here, and a call must start with the name of a function or macro.', fix);
});

function substitution(pairs: readonly Form[], example: string): StaticProblem[] {
  const bound = new Set<string>();
  return pairs.flatMap((pair) => {
    if (isOpaque(pair)) return [];
    if (pair.kind !== 'list' || pair.items.length !== 2 || !(isName(pair.items[0]) || isOpaque(pair.items[0]))) {
      const nested = pair.kind === 'list' && pair.items.length > 0 && pair.items.every((item) => item.kind === 'list');
      return wrong(
        pair,
        `Each binding is a list of a name and its replacement, as in ${example}.`,
        nested ? removeParentheses(pair) : undefined,
      );
    }
    const key = formKey(pair.items[0]);
    if (bound.has(key)) return wrong(pair.items[0], 'This name is bound twice in the substitution.');
    bound.add(key);
    return [];
  });
}

const LEMMA = 'A lemma instance is a name, a rune, or a list such as (:instance lemma (x a)).';
/** The most arguments that each takes. */
const NAMED_THEOREMS = new Map(
  Object.entries({ THEOREM: 1, 'GUARD-THEOREM': 2, 'TERMINATION-THEOREM': 2, 'TERMINATION-THEOREM!': 2 }),
);
const LEMMA_HEADS = ['INSTANCE', 'FUNCTIONAL-INSTANCE', ...NAMED_THEOREMS.keys()];

const lemmaInstance: Check = unlessOpaque((value) => {
  if (isName(value)) return [];
  if (value.kind === 'prefixed') {
    return wrong(value, 'A lemma instance is not quoted.', {
      title: 'Remove the quote',
      edits: [edit({ start: value.start, end: value.start + 1 }, '')],
    });
  }
  const head = value.kind === 'list' ? keywordName(value.items[0]) : undefined;
  if (value.kind !== 'list' || head === undefined) {
    return wrong(value, LEMMA, value.kind === 'list' && value.items.length === 1 ? removeParentheses(value) : undefined);
  }
  return compoundInstance(value, head);
});

function compoundInstance(value: ListForm, head: string): StaticProblem[] {
  const [keyword, first, ...rest] = value.items;
  const meant = LEMMA_HEADS.includes(head) ? undefined : closestWord(head, LEMMA_HEADS)?.toLowerCase();
  if (meant) return wrong(keyword, `Unknown kind of lemma instance. Did you mean :${meant}?`, changeTo(keyword, `:${meant}`));
  if (!first) return wrong(value, LEMMA);
  if (head === 'INSTANCE') {
    const pairs = keywordName(rest[0]) === 'EXTRA-BINDINGS-OK' ? rest.slice(1) : rest;
    return [...lemmaInstance(first), ...substitution(pairs, '(:instance lemma (x (cdr a)))')];
  }
  if (head === 'FUNCTIONAL-INSTANCE')
    return [...lemmaInstance(first), ...substitution(rest, '(:functional-instance lemma (f g))')];
  const most = NAMED_THEOREMS.get(head) ?? 1;
  return rest.length < most ? [] : wrong(rest[most - 1], `There are too many arguments after :${head.toLowerCase()}.`);
}

const EXPAND = 'Each thing to expand is a call, (:free (vars) call), (:with rule call) or :lambdas.';

const expansion: Check = unlessOpaque((value) => {
  if (keywordName(value) === 'LAMBDAS') return [];
  if (value.kind !== 'list' || value.items.length === 0) return wrong(value, EXPAND);
  const [head, first, call] = value.items;
  if (!isKeyword(head)) return term(value);
  if (!['FREE', 'WITH'].includes(head.name) || value.items.length !== 3) return wrong(value, EXPAND);
  const variables = listOf(
    must(isName, 'A variable is needed here.'),
    ':free takes a list of variables, as in (:free (x) (f x y)).',
  );
  return [...(head.name === 'FREE' ? variables(first) : []), ...expansion(call)];
});

const isProcess = (form: Form): boolean => form.kind === 'symbol' && WATERFALL_PROCESSES.includes(form.name.toLowerCase());

const processName: Check = unlessOpaque((value) => {
  if (isProcess(value)) return [];
  const meant = value.kind === 'symbol' ? closestWord(value.name.toLowerCase(), WATERFALL_PROCESSES) : undefined;
  const advice = symbolName(value) === 'INDUCT' ? ' To forbid induction, write :do-not-induct t.' : '';
  return wrong(
    value,
    `:do-not knows only ${WATERFALL_PROCESSES.join(', ')}.${advice}`,
    meant ? changeTo(value, meant) : undefined,
  );
});

const doNot: Check = (value) => {
  const message = ":do-not takes a quoted list, as in '(generalize fertilize).";
  const quoted = quotedForm(value);
  if (quoted)
    return isProcess(quoted)
      ? wrong(value, message, enclose('Make it a list', quoted, '(', ')'))
      : listOf(processName, message)(quoted);
  if (value.kind !== 'list') return isNil(value) || isConstant(value) ? [] : processName(value);
  return value.items.length > 0 && value.items.every(isProcess)
    ? wrong(value, message, enclose('Quote the list', value, "'", ''))
    : term(value);
};

const inTheory: Check = (value) => {
  if (value.kind === 'list' || value.kind === 'prefixed') return term(value);
  if (isNil(value) || isConstant(value)) return [];
  const fix = isName(value) ? enclose('Enable it', value, '(enable ', ')') : undefined;
  return wrong(value, ':in-theory takes a theory expression, such as (enable f) or (disable f).', fix);
};

const CASES = ':cases takes a list of one or more terms, as in ((consp x) (null x)).';
const RESTRICT = ':restrict takes a list of rules, each with its substitutions, as in ((rule ((x a) (y b)))).';

const restriction: Check = unlessOpaque((value) => {
  if (value.kind !== 'list' || value.items.length < 2) return wrong(value, RESTRICT);
  const bindings: Check = unlessOpaque((pairs) =>
    pairs.kind === 'list' ? substitution(pairs.items, '((rule ((x a))))') : isNil(pairs) ? [] : wrong(pairs, RESTRICT),
  );
  return value.items.slice(1).flatMap(bindings).slice(0, 1);
});

const bdd: Check = (value) => {
  const options = value.kind === 'list' ? keywordArguments(value, 0).map(({ keyword }) => keyword) : [];
  const unknown = options.find(({ name }) => !['VARS', 'LITERAL', 'PROVE', 'BDD-CONSTRUCTORS'].includes(name));
  if (unknown) return wrong(unknown, 'The options of :bdd are :vars, :literal, :prove and :bdd-constructors.');
  return options.some(({ name }) => name === 'VARS')
    ? []
    : wrong(value, ':bdd takes a list of options that includes :vars, as in (:vars (p q)).');
};

const isOrder = (value: Form): boolean =>
  isNil(value) ||
  (value.kind === 'list' &&
    value.items.every((item) => isOpaque(item) || (item.kind === 'number' && isNatural(item) && item.real.numerator > 0n)) &&
    new Set(value.items.map(formKey)).size === value.items.length);

const isOneOf = (value: Form, ...keywords: string[]): boolean =>
  isNil(value) || symbolName(value) === 'T' || keywords.includes(keywordName(value) ?? '');

const CHECKS = new Map<string, Check>(
  Object.entries({
    ':use': oneOrMore(':use', lemmaInstance),
    ':by': (value: Form) => (isNil(value) ? [] : lemmaInstance(value)),
    ':expand': oneOrMore(':expand', expansion),
    ':in-theory': inTheory,
    ':induct': term,
    ':cases': (value: Form) => (isNil(value) ? wrong(value, CASES) : listOf(term, CASES)(value)),
    ':do-not': doNot,
    ':do-not-induct': must(
      (value) => isOneOf(value, 'OTF', 'OTF-FLG-OVERRIDE') || isName(value),
      ':do-not-induct takes t, nil, :otf, :otf-flg-override or a name.',
    ),
    ':hands-off': oneOrMore(
      ':hands-off',
      must((value) => isName(value) || headName(value) === 'LAMBDA', ':hands-off takes the names of functions.'),
    ),
    ':restrict': (value: Form) => listOf(restriction, RESTRICT)(value).slice(0, 1),
    ':bdd': bdd,
    ':clause-processor': must(
      (value) => isName(value) || (value.kind === 'list' && !isNil(value)),
      ':clause-processor takes a function, or a call of one.',
    ),
    ':nonlinearp': must((value) => isOneOf(value), ':nonlinearp takes t or nil.'),
    ':backchain-limit-rw': must(isBound, ':backchain-limit-rw takes a natural number or nil.'),
    ':reorder': must(isOrder, ':reorder takes a list of different positive integers.'),
    ':case-split-limitations': must(
      (value) => isNil(value) || (value.kind === 'list' && value.items.length === 2 && value.items.every(isBound)),
      ':case-split-limitations takes nil, or a list of two bounds that are each a natural number or nil.',
    ),
    ':rw-cache-state': must((value) => isOneOf(value, 'ATOM', 'DISABLED'), ':rw-cache-state takes :atom, :disabled, t or nil.'),
  }),
);

export const valueProblems = (keyword: string, value: Form): StaticProblem[] =>
  isOpaque(value) ? [] : (CHECKS.get(keyword)?.(value) ?? []);
