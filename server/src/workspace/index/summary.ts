/** What the index keeps of a book: plain data, small beside its text, and independent of any other book. */
import type { Span } from '../../../../shared/src/results';
import { innerEvents, separatorIndex } from '../../syntax/event-heads';
import { headName, isTooDeepToWalk, keywordArguments, keywordName, keywordValue, symbolName } from '../../syntax/form-queries';
import type { Form, ListForm, ParsedText, TopLevelForm } from '../../syntax/forms';
import { originalOf, shiftSpan } from '../../syntax/text-changes';
import { constrainedFunctions, definerOf, type Definition, type Introduced, itemsOf, writtenNames } from './definitions';
import { madeNames } from './made-names';
import { occurrencesIn } from './occurrences';
import { type SymbolList, symbolListOf } from './packages';

/** Its span is that of the string. */
export interface Include extends Span {
  /** With its extension. */
  readonly file: string;
  readonly dir?: string;
  readonly local: boolean;
}

export interface Summary {
  readonly definitions: Definition[];
  readonly includes: Include[];
  /** From `add-include-book-dir`: keyword name and folder. */
  readonly directories: [string, string][];
  /** The imports of each package, by its name, and the constants that may be lists of symbols, by theirs. */
  readonly packages: [string, SymbolList][];
  readonly symbolLists: [string, SymbolList][];
  /** Custom hint keywords, in lower case with their colon. */
  readonly hintKeywords: string[];
  /** Where each `in-package` ends, and what it selects. */
  readonly packageChanges: [number, string][];
}

interface Surroundings {
  readonly packageName: string;
  /** Where a local event would be seen. */
  readonly section: Span;
  readonly local: boolean;
  /** The function that `<fn>` stands for in the name of a `defret`. */
  readonly lastFunction?: string;
}

/** The commonest events, which hold no others and change no setting. */
const PLAIN = new Set(['DEFUN', 'DEFUND', 'DEFTHM', 'DEFTHMD']);
const LOCAL = /^LOCAL(-|$)|^DEF(RULE|THM)D?L$/;
const SECTION = /^((PARTIAL-)?ENCAPSULATE|DEFSECTION|DEFINES?|DEFRULED?L?)$/;
const EVENT_OPTIONS = new Set(['PREPWORK', 'PREP-LEMMAS', 'PREP-BOOKS']);
/** Macros whose arguments include events, beyond those that the outline descends into. */
const HOLDS_EVENTS = /^(DEFRET-MUTUAL.*|DEFTHMS?-.*FLAG.*|DEFTHM-.*|MAKE-EVENT|ER-PROGN|WITH-.*)$/;

/** The events that run as part of `event`. */
function eventsWithin(event: ListForm, head: string): readonly Form[] {
  if (HOLDS_EVENTS.test(head) && definerOf(head)?.layout !== 'theorem')
    return event.items.slice(1).map((item) => (item.kind === 'prefixed' && /quote$/.test(item.prefix) ? item.form : item));
  const options = keywordArguments(event).filter(({ keyword }) => EVENT_OPTIONS.has(keyword.name));
  return [...options.flatMap(({ value }) => itemsOf(value)), ...innerEvents(event)];
}

/** Whether a macro hides `inner` from the rest of the book, as `defrule` does its preparations. */
const isPreparation = (event: ListForm, head: string, inner: Form): boolean =>
  head.startsWith('DEFRULE') && inner.start < (event.items[separatorIndex(event)]?.start ?? event.end);

const emptySummary = (): Summary => ({
  definitions: [],
  includes: [],
  directories: [],
  packages: [],
  symbolLists: [],
  hintKeywords: [],
  packageChanges: [],
});

class Summarizer {
  readonly summary = emptySummary();

  visit(form: Form, around: Surroundings): void {
    if (form.kind === 'prefixed' && form.packageName) return this.visit(form.form, { ...around, packageName: form.packageName });
    const head = headName(form);
    if (form.kind !== 'list' || head === undefined) return;
    if (PLAIN.has(head)) return this.noteNames(form, head, around);
    const here = !around.local && LOCAL.test(head) ? { ...around, local: true } : around;
    this.noteSetting(form, head, here);
    this.noteNames(form, head, here);
    const inner = eventsWithin(form, head);
    if (inner.length === 0) return;
    const lastFunction = head === 'DEFINE' ? symbolName(form.items[1]) : here.lastFunction;
    const section = { start: form.start, end: form.end };
    const visitInner = (event: Form): void => {
      const hidden = SECTION.test(head) && (LOCAL.test(headName(event) ?? '') || isPreparation(form, head, event));
      if (hidden) this.visit(event, { ...here, lastFunction, section, local: true });
      else this.visit(event, { ...here, lastFunction, section: SECTION.test(head) && !here.local ? section : here.section });
    };
    inner.forEach(visitInner);
  }

  private noteSetting(form: ListForm, head: string, { packageName, local }: Surroundings): void {
    const { summary } = this;
    const [, first, second] = form.items;
    if (first?.kind === 'string') {
      if (head === 'IN-PACKAGE') summary.packageChanges.push([form.end, first.value]);
      else if (head === 'DEFPKG') summary.packages.push([first.value, symbolListOf(second, packageName)]);
      else if (head === 'INCLUDE-BOOK' || head === 'LD') {
        const file = head === 'LD' ? first.value : `${first.value}.lisp`;
        summary.includes.push({ file, dir: keywordName(keywordValue(form, 'DIR')), local, start: first.start, end: first.end });
      }
    } else if (first?.kind === 'symbol') {
      if (head === 'ADD-CUSTOM-KEYWORD-HINT' && !local) summary.hintKeywords.push(`:${first.name.toLowerCase()}`);
      else if (/^ADD-INCLUDE-BOOK-DIR!?$/.test(head) && second?.kind === 'string')
        summary.directories.push([first.name, second.value]);
      else if (head === 'DEFCONST') {
        const list = symbolListOf(second, packageName);
        if (list.kind !== 'unknown') summary.symbolLists.push([first.name, list]);
      }
    }
  }

  private noteNames(form: ListForm, head: string, here: Surroundings): void {
    if (head.endsWith('ENCAPSULATE')) return constrainedFunctions(form.items[1]).forEach((name) => this.add(name, head, here));
    const definer = definerOf(head);
    if (!definer) return;
    const made = madeNames(form);
    const written = writtenNames(form, definer).filter(
      ({ symbol }) => !made.some((name) => name.symbol === symbol && !name.pieces),
    );
    const captures = definer.layout === 'macro' ? capturedVariables(form, here.packageName) : undefined;
    for (const name of [...written, ...made]) this.add(name, head, here, captures);
  }

  private add({ symbol, ...facts }: Introduced, head: string, here: Surroundings, captures?: string[]): void {
    const { lastFunction } = here;
    const template = lastFunction && symbol.name.includes('<FN>') ? symbol.name.split(/(<FN>)/) : undefined;
    const pieces = facts.pieces ?? template?.map((piece) => (piece === '<FN>' ? lastFunction! : piece));
    this.summary.definitions.push({
      name: pieces?.join('') ?? symbol.name,
      packageName: symbol.packageName ?? here.packageName,
      start: symbol.start,
      end: symbol.end,
      kind: facts.kind,
      definer: head.toLowerCase(),
      parameters: facts.parameters,
      ruleClasses: facts.ruleClasses,
      pieces,
      captures,
      scope: here.local ? here.section : undefined,
    });
  }
}

function capturedVariables(macro: ListForm, packageName: string): string[] {
  const free = occurrencesIn(macro, packageName).filter(({ role, inTemplate }) => inTemplate && role === 'unclear');
  return [...new Set(free.map(({ name }) => name))];
}

export function packageAt({ packageChanges }: Summary, offset: number): string {
  return packageChanges.findLast(([end]) => end <= offset)?.[1] ?? 'ACL2';
}

/** Stands for the whole book in the summary of one form. */
const WHOLE_BOOK: Span = { start: 0, end: Infinity };

interface FormSummary {
  readonly summary: Summary;
  /** The package that the form was read in. */
  readonly packageName: string;
  readonly onlyDefines: boolean;
}

/** By a form's original, and with its offsets. */
const formSummaries = new WeakMap<TopLevelForm, FormSummary>();

function summaryOfForm({ form }: TopLevelForm, packageName: string): FormSummary {
  const summarizer = new Summarizer();
  if (!isTooDeepToWalk(form)) summarizer.visit(form, { packageName, section: WHOLE_BOOK, local: false });
  const { summary } = summarizer;
  return {
    summary,
    packageName,
    onlyDefines: Object.values(summary).every((list) => list === summary.definitions || list.length === 0),
  };
}

/** The fields are written out because this runs for every later name at each keystroke. */
function moved(definition: Definition, by: number, book: Span): Record<keyof Definition, unknown> & Definition {
  const { name, packageName, kind, definer, parameters, ruleClasses, pieces, captures } = definition;
  const scope = definition.scope === WHOLE_BOOK ? book : definition.scope && shiftSpan(definition.scope, by);
  const { start, end } = shiftSpan(definition, by);
  return { name, packageName, start, end, kind, definer, parameters, ruleClasses, pieces, captures, scope };
}

function append(summary: Summary, { summary: part, onlyDefines }: FormSummary, by: number, book: Span): void {
  for (const definition of part.definitions)
    summary.definitions.push(by === 0 && !definition.scope ? definition : moved(definition, by, book));
  if (onlyDefines) return;
  for (const include of part.includes) summary.includes.push({ ...include, ...shiftSpan(include, by) });
  for (const [end, name] of part.packageChanges) summary.packageChanges.push([end + by, name]);
  for (const directory of part.directories) summary.directories.push(directory);
  for (const imports of part.packages) summary.packages.push(imports);
  for (const list of part.symbolLists) summary.symbolLists.push(list);
  for (const keyword of part.hintKeywords) summary.hintKeywords.push(keyword);
}

const summaries = new WeakMap<ParsedText, Summary>();

export function summaryOf(book: ParsedText): Summary {
  const known = summaries.get(book);
  if (known) return known;
  const summary = emptySummary();
  const whole = { start: 0, end: book.text.length };
  for (const top of book.forms) {
    const original = originalOf(top);
    const packageName = packageAt(summary, top.start);
    let part = formSummaries.get(original);
    if (part?.packageName !== packageName) formSummaries.set(original, (part = summaryOfForm(original, packageName)));
    append(summary, part, top.start - original.start, whole);
  }
  summaries.set(book, summary);
  return summary;
}
