/** The names that the common macros make up from those that they are given, such as `point->x` and `natp-of-size`. */
import { headName, isKeyword, keywordValue, symbolName } from '../../syntax/form-queries';
import type { Form, ListForm, SymbolForm } from '../../syntax/forms';
import { type Introduced, itemsOf, leadingSymbol, type NameKind, positionalItems } from './definitions';

type Maker = (event: ListForm, name: SymbolForm) => Introduced[];

const made = (symbol: SymbolForm, kind: NameKind, pieces: string[], parameters?: string[]): Introduced => ({
  symbol,
  kind,
  pieces,
  parameters,
});

/** The function that an option names, or else the one that is made up by default. */
function optional(list: ListForm, option: string, name: SymbolForm, pieces: string[], parameters = ['x']): Introduced[] {
  const given = keywordValue(list, option);
  if (!given) return [made(name, 'function', pieces, parameters)];
  const symbol = leadingSymbol(given);
  return symbol ? [{ symbol, kind: 'function', parameters }] : [];
}

const fixtype: Maker = (event, name) => [
  ...optional(event, 'PRED', name, [name.name, '-P']),
  ...optional(event, 'FIX', name, [name.name, '-FIX']),
  ...optional(event, 'EQUIV', name, [name.name, '-EQUIV'], ['x', 'y']),
];

/** The constructor stands at `at`; each accessor stands at its field. */
function product(at: SymbolForm, type: string[], fieldList: Form | undefined): Introduced[] {
  const fields = itemsOf(fieldList).flatMap((field) => leadingSymbol(field) ?? []);
  const names = fields.map(({ name }) => name.toLowerCase());
  return [
    type.length === 1 ? { symbol: at, kind: 'type', parameters: names } : made(at, 'function', type, names),
    made(at, 'macro', ['MAKE-', ...type], ['&key', ...names]),
    made(at, 'macro', ['CHANGE-', ...type], ['x', '&key', ...names]),
    ...fields.map((field) =>
      made({ ...at, start: field.start, end: field.end }, 'function', [...type, `->${field.name}`], ['x']),
    ),
  ];
}

const sum: Maker = (event, name) => [
  ...fixtype(event, name),
  ...optional(event, 'KIND', name, [name.name, '-KIND']),
  ...optional(event, 'COUNT', name, [name.name, '-COUNT']),
  made(name, 'macro', [name.name, '-CASE'], ['x', '&rest', 'cases']),
  ...positionalItems(event, 2).flatMap((member) => {
    const [tag] = itemsOf(member);
    if (member.kind !== 'list' || !isKeyword(tag)) return [];
    const fields = keywordValue(member, 'FIELDS') ?? positionalItems(member, 1)[0];
    return product({ ...name, start: tag.start, end: tag.end }, [name.name, `-${tag.name}`], fields);
  }),
];

/** The `deflist` and `defalist` of std take formals and define just the recognizer; those of fty take none. */
const container: Maker = (event, name) => {
  const [formals] = positionalItems(event, 2);
  if (formals?.kind !== 'list') return fixtype(event, name);
  return [{ symbol: name, kind: 'function', parameters: formals.items.flatMap((item) => symbolName(item)?.toLowerCase() ?? []) }];
};

const quantified: Maker = (event, name) => {
  const quantifier = event.items.map(headName).find((head) => head === 'FORALL' || head === 'EXISTS');
  const theorem = leadingSymbol(keywordValue(event, 'THM-NAME'));
  return [
    ...optional(event, 'SKOLEM-NAME', name, [name.name, '-WITNESS']).map((witness) => ({ ...witness, parameters: undefined })),
    theorem
      ? { symbol: theorem, kind: 'theorem' }
      : made(name, 'theorem', [name.name, quantifier === 'EXISTS' ? '-SUFF' : '-NECC']),
  ];
};

const returnTheorems: Maker = (event, name) => {
  const returns = keywordValue(event, 'RETURNS');
  const several = headName(returns) === 'MV';
  return (several ? itemsOf(returns).slice(1) : [returns]).flatMap((specifier) => {
    const [value, type] = itemsOf(specifier);
    if (specifier?.kind !== 'list' || !leadingSymbol(type)) return [];
    const given = leadingSymbol(keywordValue(specifier, 'NAME'));
    if (given) return [{ symbol: given, kind: 'theorem' as const }];
    const pieces = [symbolName(type) ?? 'RETURN-TYPE', '-OF-', name.name, ...(several ? [`.${symbolName(value)}`] : [])];
    return [made({ ...name, start: type.start, end: type.end }, 'theorem', pieces)];
  });
};

const stobj: Maker = (event, name) => {
  const self = name.name.toLowerCase();
  const fields = positionalItems(event, 2).flatMap((field) => {
    const symbol = leadingSymbol(field);
    if (!symbol) return [];
    const array = field.kind === 'list' && headName(keywordValue(field, 'TYPE')) === 'ARRAY';
    const [stem, index] = array ? [`${symbol.name}I`, ['i']] : [symbol.name, []];
    return [
      made(symbol, 'function', [stem], [...index, self]),
      made(symbol, 'function', [`UPDATE-${stem}`], [...index, 'v', self]),
      made(symbol, 'function', [`${symbol.name}P`], ['x']),
      ...(array ? [made(symbol, 'function', [`${symbol.name}-LENGTH`], [self])] : []),
      ...(array ? [made(symbol, 'function', [`RESIZE-${symbol.name}`], ['length', self])] : []),
    ];
  });
  return [made(name, 'function', [name.name, 'P'], ['x']), made(name, 'function', ['CREATE-', name.name], []), ...fields];
};

const abstractStobj: Maker = (event, name) => {
  const exported = itemsOf(keywordValue(event, 'EXPORTS')).flatMap((item) => leadingSymbol(item) ?? []);
  return [
    ...optional(event, 'RECOGNIZER', name, [name.name, 'P']),
    ...optional(event, 'CREATOR', name, ['CREATE-', name.name], []),
    ...exported.map((symbol) => ({ symbol, kind: 'function' as const })),
  ];
};

const fieldsOf: Maker = (event, name) => product(name, [name.name], positionalItems(event, 2)[0]);
const inline: Maker = (_event, name) => [made(name, 'function', [name.name, '$INLINE'])];

const MAKERS: ReadonlyMap<string, readonly Maker[]> = new Map(
  Object.entries({
    'DEFPROD DEFBITSTRUCT': [fixtype, fieldsOf],
    DEFAGGREGATE: [(event, name) => optional(event, 'PRED', name, [name.name, '-P']), fieldsOf],
    'DEFTAGSUM DEFFLEXSUM DEFOPTION DEFTRANSSUM': [sum],
    'DEFLIST DEFALIST DEFSET DEFOMAP': [container],
    'DEFUN-SK DEFUND-SK': [quantified],
    'DEFINE-SK': [quantified, returnTheorems],
    DEFINE: [returnTheorems],
    'DEFUN-INLINE DEFUND-INLINE DEFINLINE DEFINLINED': [inline],
    DEFSTOBJ: [stobj],
    DEFABSSTOBJ: [abstractStobj],
    DEFEQUIV: [(_event, name) => [made(name, 'theorem', [name.name, '-IS-AN-EQUIVALENCE'])]],
  } satisfies Record<string, Maker[]>).flatMap(([heads, makers]) => heads.split(' ').map((head) => [head, makers] as const)),
);

/** May describe the event's own name again, more fully. */
export function madeNames(event: ListForm): Introduced[] {
  const [, name] = event.items;
  if (name?.kind !== 'symbol' || isKeyword(name)) return [];
  return MAKERS.get(headName(event) ?? '')?.flatMap((maker) => maker(event, name)) ?? [];
}
