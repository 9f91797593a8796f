/** The keywords that fit at the cursor, and the fixed words that some of them take. */
import { conflicts, HINT_KEYWORDS, WATERFALL_PROCESSES } from '../../../../shared/src/hint-keywords';
import { children, headName, keywordName } from '../../syntax/form-queries';
import type { Form } from '../../syntax/forms';
import { itemsOf } from '../../workspace/index/definitions';
import type { Suggestion } from './suggestion';

const words = (text: string): string[] => text.split(' ').map((word) => `:${word}`);

const XARGS = words(
  'guard measure hints guard-hints verify-guards mode stobjs well-founded-relation ruler-extenders otf-flg guard-debug ' +
    'measure-debug guard-simplify split-types non-executable normalize type-prescription loop$-recursion',
);
const RULE_CLASSES = words(
  'rewrite linear type-prescription forward-chaining definition compound-recognizer congruence equivalence refinement elim ' +
    'generalize induction meta clause-processor built-in-clause tau-system type-set-inverter well-founded-relation rewrite-quoted-constant',
);
const RULE_CLASS_OPTIONS = words(
  'corollary hints trigger-terms trigger-fns typed-term match-free backchain-limit-lst loop-stopper clique controller-alist ' +
    'install-body pattern condition scheme type-set instructions otf-flg',
);
const RUNE_CLASSES = [...words('definition executable-counterpart type-prescription induction d e t i r'), ...RULE_CLASSES];
const LEMMA_INSTANCES = words('instance functional-instance theorem termination-theorem guard-theorem definition rewrite linear');
const DOCUMENTATION = words('parents short long');

/** The options of library macros that take them as `&rest`, so that their lambda lists do not show them. */
const MACRO_OPTIONS: readonly (readonly [RegExp, readonly string[]])[] = [
  [/^DEFINES?$/, [...words('returns enabled inline prepwork ignore-ok irrelevant-formals-ok'), ...XARGS, ...DOCUMENTATION]],
  [/^(DEFRULED?L?|RULE)$/, [...words('enable disable e/d hints rule-classes prep-lemmas prep-books'), ...HINT_KEYWORDS.keys()]],
  [/^DEFRETD?$/, words('hints hyp fn rule-classes pre-bind otf-flg')],
  [/^DEFUND?-SK$/, words('rewrite quant-ok skolem-name thm-name strengthen constrain')],
  [/^DEFSECTION$/, DOCUMENTATION],
  [/^DEF(LIST|ALIST)$/, words('elt-type key-type val-type true-listp elementp-of-nil pred fix equiv')],
  [/^DEF(PROD|TAGSUM)$/, words('tag layout pred fix equiv count measure')],
];

/** The keyword before `around[depth]` in its list. */
function keywordBefore(around: readonly Form[], depth: number): string | undefined {
  const siblings = around.at(depth - 1) ? children(around.at(depth - 1)!) : [];
  return keywordName(siblings[siblings.indexOf(around.at(depth)!) - 1]);
}

/** The nearest keyword whose value holds the cursor. */
function enclosingOption(around: readonly Form[]): string | undefined {
  for (let depth = -1; -depth < around.length; depth--) {
    const keyword = keywordBefore(around, depth);
    const leads = keywordName(children(around.at(depth - 1)!)[0]) === keyword && !HINT_KEYWORDS.has(`:${keyword?.toLowerCase()}`);
    if (keyword && !leads) return keyword;
  }
  return undefined;
}

/** Whether the list around the cursor is one element of `:hints`. */
export const isInHint = (around: readonly Form[]): boolean =>
  around.length > 3 && keywordBefore(around, -3)?.endsWith('HINTS') === true;

/** Whether a value, not a keyword, is due: keywords and values alternate from the first keyword on. */
function valueIsDue(before: readonly Form[]): boolean {
  let due = false;
  for (const item of before) due = !due && keywordName(item) !== undefined;
  return due;
}

export interface KeywordChoice {
  readonly words: readonly string[];
  /** Whether nothing else may stand here. */
  readonly only: boolean;
}

function atHead(around: readonly Form[], isRune: boolean): readonly string[] {
  const option = enclosingOption(around);
  if (isRune) return RUNE_CLASSES;
  if (option === 'USE' || option === 'BY') return LEMMA_INSTANCES;
  if (option === 'EXPAND') return words('free with lambdas');
  if (option === 'RULE-CLASSES') return RULE_CLASSES;
  return option?.endsWith('HINTS') || option === 'OR' ? [...HINT_KEYWORDS.keys()] : [];
}

function asValue(keyword: string | undefined): readonly string[] {
  if (keyword === 'RULE-CLASSES') return RULE_CLASSES;
  return words({ MODE: 'logic program', 'MATCH-FREE': 'all once', DIR: 'system', EXPAND: 'lambdas' }[keyword ?? ''] ?? '').filter(
    (word) => word !== ':',
  );
}

/** `parameters` are those of the macro whose call holds the cursor. */
export function keywordsAt(
  around: readonly Form[],
  isRune: boolean,
  custom: readonly string[],
  parameters: readonly string[] = [],
): KeywordChoice {
  const items = itemsOf(around.at(-2));
  const before = items.slice(0, items.indexOf(around.at(-1)!));
  const present = items.flatMap((item) => (keywordName(item) ? [`:${keywordName(item)!.toLowerCase()}`] : []));
  const unused = (all: readonly string[], only: boolean): KeywordChoice => ({
    words: [...new Set(all)].filter((word) => !present.includes(word)),
    only,
  });
  const option = enclosingOption(around);
  if (option === 'DO-NOT' && around.at(-2)?.kind === 'list' && around.at(-3)?.kind === 'prefixed')
    return { words: WATERFALL_PROCESSES, only: true };
  if (keywordBefore(around, -2) === 'RULE-CLASSES') return { words: RULE_CLASSES, only: true };
  if (before.length === 0) return { words: atHead(around, isRune), only: false };
  if (around.length > 3 && keywordBefore(around, -3) === 'RULE-CLASSES' && !valueIsDue(before.slice(1)))
    return unused(RULE_CLASS_OPTIONS, true);
  if (valueIsDue(before)) return { words: asValue(keywordName(before.at(-1))), only: false };
  if (
    (isInHint(around) && items[0].kind === 'string') ||
    HINT_KEYWORDS.has(present[0] && keywordName(items[0]) ? present[0] : '')
  ) {
    const allowed = [...HINT_KEYWORDS.keys()].filter((word) => !present.some((other) => conflicts(word, other)));
    return unused([...allowed.filter((word) => word !== ':computed-hint-replacement'), ...custom], true);
  }
  const head = headName(around.at(-2)) ?? '';
  if (head === 'XARGS') return unused(XARGS, true);
  const keys = parameters.includes('&key')
    ? parameters.slice(parameters.indexOf('&key') + 1).filter((name) => !name.startsWith('&'))
    : [];
  const options = MACRO_OPTIONS.find(([pattern]) => pattern.test(head))?.[1] ?? [];
  return unused([...keys.map((name) => `:${name}`), ...options], keys.length > 0 && present.length > 0);
}

export const keywordSuggestion = (text: string, inHint: boolean): Suggestion => ({
  text,
  kind: 'keyword',
  documentation: inHint ? HINT_KEYWORDS.get(text) : undefined,
});
