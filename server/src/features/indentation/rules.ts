/**
 * The column of a line inside a list. ACL2's users have their habits from Emacs, whose versions and settings differ on
 * a few forms. So a rule gives several columns: the first is where a new line goes, and a line that stands in any of
 * them is left where it is.
 */

export interface Element {
  readonly column: number;
  readonly line: number;
  /** In upper case and without a package, if it is an atom. */
  readonly word?: string;
}

export interface OpenList {
  /** Of its parenthesis. */
  readonly column: number;
  readonly elements: Element[];
  readonly parent?: OpenList;
  /** The first element on the last line that has any. */
  lineLeader?: Element;
}

/** How many arguments come before the body. */
const BODY_FORMS: readonly (readonly [RegExp, number])[] = [
  [/^(PROGN|PROGN!)$/, 0],
  [
    /^(LET\*?|B\*|ER-LET\*|FLET|LAMBDA\$?|E?CASE|CASE-MATCH|.*-CASE|WHEN|UNLESS|ENCAPSULATE|VERIFY-GUARDS|WITH-LOCAL-STOBJ|STATE-GLOBAL-LET\*)$/,
    1,
  ],
  [/^(MV\??|DB)-LET$/, 2],
  [/^STOBJ-LET$/, 3],
];
const DEFINER = /^(LOCAL-)?DEF(?!AULT)/;
/** Inside these, events are often written at the margin, as if they stood alone. */
const HOLDS_EVENTS = /^(PROGN|ENCAPSULATE|MUTUAL-RECURSION|DEFSECTION|DEFINES|LOCAL|SKIP-PROOFS|WITH-.*)$/;

const isKeyword = (word: string | undefined): boolean => word?.startsWith(':') === true;

/** Under the first element of the line above; on the second line, under the first argument. */
function aligned({ column, elements, lineLeader }: OpenList): number {
  const [head, first] = elements;
  if (!head || !lineLeader) return column + 1;
  if (lineLeader !== head) return lineLeader.column;
  return head.word !== undefined && first ? first.column : head.column;
}

/** Under the first keyword of the last line that has one, for one more option. */
function underKeyword({ elements }: OpenList): number[] {
  const recent = elements.slice(-20);
  const line = recent.findLast(({ word }) => isKeyword(word))?.line;
  return recent.filter((element) => element.line === line && isKeyword(element.word)).map(({ column }) => column);
}

function preferred(list: OpenList, next: string | undefined): number[] {
  const { column, elements, lineLeader } = list;
  const [head] = elements;
  const word = head?.word ?? '';
  const usual = aligned(list);
  const before = elements.length - 1;
  if (DEFINER.test(word)) return [column + 2, usual, ...(before <= 2 ? [column + 4] : [])];
  const special = BODY_FORMS.find(([pattern]) => pattern.test(word))?.[1];
  if (special !== undefined) {
    if (before < special) return word === 'ENCAPSULATE' ? [column + 2, column + 4, usual] : [column + 4, column + 2, usual];
    const continues = lineLeader && elements.lastIndexOf(lineLeader) > special;
    return continues || (special === 0 && before > 0) ? [usual, column + 2] : [column + 2, usual];
  }
  if (word.startsWith('WITH-')) return [column + 2, usual, column + 4];
  if (word === 'THE' || (word === 'IF' && before >= 2)) return [usual, column + 2];
  if (word.startsWith('"')) return [usual, column + 1];
  // In a list of keywords and values, or of variables, nothing is an argument of the first.
  if (isKeyword(word))
    return isKeyword(next) && before % 2 === 1
      ? [head.column, usual]
      : [usual, head.column, column + 2, ...elements.slice(1, 3).map((item) => item.column)];
  const bindings =
    list.parent?.elements.length && list.parent.elements.length <= 3 && DEFINER.test(list.parent.elements[0].word ?? '');
  return bindings ? [usual, column + 1] : [usual];
}

/** `next` is the word that starts the line, if an atom does. */
export function columnsInside(list: OpenList, next: string | undefined): number[] {
  const [head, first] = list.elements;
  const columns = preferred(list, next);
  if (!head) return columns;
  const options = isKeyword(next) ? underKeyword(list) : [];
  const underFirst = first?.line === head.line ? [first.column] : [];
  const afterKeyword = isKeyword(list.elements.at(-1)?.word) ? [list.elements.at(-1)!.column] : [];
  const alone = !first || first.line !== head.line ? [list.column + 1, list.column + 2] : [];
  return [...columns, ...options, ...underFirst, ...afterKeyword, ...alone, ...(HOLDS_EVENTS.test(head.word ?? '') ? [0] : [])];
}
