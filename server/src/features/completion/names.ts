/** The names that fit at the cursor: the book's own, those of its library, and ACL2's, in that order. */
import path from 'node:path';
import { printedName } from '../../syntax/event-heads';
import { keywordName } from '../../syntax/form-queries';
import { builtIns } from '../../workspace/index/built-ins';
import { type Definition, itemsOf, type NameKind, type Written } from '../../workspace/index/definitions';
import { inScope, type View } from '../../workspace/index/view';
import type { Occurrence, Role } from '../../workspace/index/walker';
import { matchRank, Shortlist } from '../navigation/name-matching';
import type { Cursor } from './cursor';
import type { Suggestion, Suggestions } from './suggestion';

const MOST_NAMES = 150;

/** The kinds that may stand in each role. */
const KINDS: Readonly<Record<Role, readonly NameKind[]>> = {
  call: ['function', 'macro', 'type', 'other'],
  lemma: ['theorem', 'function', 'other'],
  rune: ['theorem', 'function', 'theory', 'macro', 'other'],
  name: ['function', 'theorem', 'macro', 'type', 'theory', 'constant', 'stobj', 'topic', 'other'],
  import: ['function', 'macro', 'constant', 'theorem'],
  data: ['function', 'macro', 'theorem', 'theory'],
  variable: ['constant', 'stobj'],
  unclear: ['constant', 'stobj'],
};

/** In ACL2's short runes, and for the runes that come with a function. */
const OF_FUNCTIONS = /^(DEFINITION|EXECUTABLE-COUNTERPART|TYPE-PRESCRIPTION|INDUCTION|D|E|T|I)$/;

type Facts = Pick<Definition, 'name' | 'kind' | 'parameters' | 'ruleClasses'> &
  Partial<Pick<Definition, 'packageName' | 'definer'>>;

interface Candidate {
  readonly facts: Facts;
  readonly origin: string;
}

/** In `(:linear |)`, only what has such a rule. */
function fits(cursor: Cursor, role: Role): (facts: Facts) => boolean {
  const written = role === 'rune' || role === 'lemma' ? keywordName(itemsOf(cursor.around.at(-2))[0]) : undefined;
  const ruleClass = written === 'R' ? 'REWRITE' : written;
  if (ruleClass === undefined || /INSTANCE|THEOREM|WITH/.test(ruleClass)) return ({ kind }) => KINDS[role].includes(kind);
  const ofFunctions = OF_FUNCTIONS.test(ruleClass);
  return ({ kind, ruleClasses }) =>
    kind === 'function' ? ofFunctions : kind === 'theorem' && (ruleClasses?.includes(ruleClass) ?? !ofFunctions);
}

/** As it must be written in the package. Where that cannot be known, books mostly import ACL2's names and no others. */
function spelling({ packages }: View['library'], symbol: Written, current: string, builtIn: boolean): string {
  const printed = printedName({ kind: 'symbol', name: symbol.name, start: 0, end: 0 });
  const bare = printed.startsWith('|') ? printed : printed.toLowerCase();
  const visible = packages.same(symbol, { name: symbol.name, packageName: current }) ?? builtIn;
  return visible ? bare : `${(packages.home(symbol) ?? symbol.packageName).toLowerCase()}::${bare}`;
}

function variables({ occurrences }: Cursor, standIn: Occurrence): string[] {
  const names = occurrences.flatMap(({ name, variable }) =>
    variable?.kind === 'free' && variable.scope === standIn.variable?.scope ? [name] : [],
  );
  for (let at = standIn.bindings; at; at = at.outer) names.push(at.variable.name);
  return [...new Set(names)].filter((name) => name !== standIn.name);
}

function candidates(view: View, cursor: Cursor, role: Role, typed: string, packageName?: string): Shortlist<Candidate> {
  const shortlist = new Shortlist<Candidate>(MOST_NAMES);
  const fit = fits(cursor, role);
  const offer = (facts: Facts, origin: string, distance: number): void => {
    const rank = matchRank(facts.name, typed);
    if (rank === undefined || !fit(facts)) return;
    if (packageName && view.library.packages.same({ name: facts.name, packageName }, { packageName: 'ACL2', ...facts }) === false)
      return;
    const lessLikely = role === 'lemma' && facts.kind !== 'theorem' ? 3 : 0;
    shortlist.offer({ facts, origin }, 6 * rank + distance + lessLikely);
  };
  const { start } = cursor.span;
  const reach = role === 'call' ? cursor.base + (cursor.around[0]?.end ?? 0) : start;
  const own = view.summary.definitions;
  for (let index = own.length - 1; index >= 0; index--) {
    const definition = own[index];
    const beingProved =
      definition.kind === 'theorem' && definition.start === cursor.base + (itemsOf(cursor.around[0])[1]?.start ?? -1);
    if (definition.start < reach && definition.start !== start && !beingProved && inScope(definition, start))
      offer(definition, '', 0);
  }
  for (const builtIn of builtIns().values()) if (builtIn.everyday) offer(builtIn, 'ACL2', typed === '' ? 2 : 1);
  for (const { file, summary } of view.library.books) {
    for (const definition of summary.definitions) if (!definition.scope) offer(definition, file, typed === '' ? 1 : 2);
  }
  return shortlist;
}

export function nameSuggestions(view: View, cursor: Cursor, standIn: Occurrence): Suggestions {
  if (
    standIn.variable?.declaration.start === standIn.start &&
    standIn.variable.kind !== 'free' &&
    standIn.variable.kind !== 'borrowed'
  )
    return { items: [] };
  const [typed, packageName] = cursor.typed.toUpperCase().split(/::?/).reverse();
  const prefix = cursor.typed.slice(0, cursor.typed.length - typed.length);
  const shortlist = candidates(view, cursor, standIn.role, typed, packageName);
  const named = shortlist.best.map(({ facts, origin }): Suggestion => {
    const symbol = { packageName: 'ACL2', ...facts };
    const bare = spelling(view.library, symbol, symbol.packageName, true);
    const text = prefix ? prefix + bare : spelling(view.library, symbol, standIn.packageName, origin === 'ACL2');
    const shape = facts.parameters ? `(${[bare, ...facts.parameters].join(' ')})` : (facts.definer ?? facts.kind);
    return {
      text,
      kind: facts.kind,
      filter: prefix + bare,
      detail: [shape, path.basename(origin, '.lisp')].filter(Boolean).join(' · '),
    };
  });
  const inTerm = standIn.role === 'variable' || standIn.role === 'unclear';
  const local = inTerm && !prefix ? variables(cursor, standIn).filter((name) => matchRank(name, typed) !== undefined) : [];
  const items = [...local.map((name): Suggestion => ({ text: name.toLowerCase(), kind: 'variable' })), ...named];
  const seen = new Set<string>();
  return { items: items.filter(({ text }) => !seen.has(text) && seen.add(text)), incomplete: shortlist.isCut };
}
