/** What is wrong with a book, as far as its text alone can show. */
import { describeForm, innerEvents } from '../../syntax/event-heads';
import { headName, isKeyword, keywordName, keywordValue, withoutPackagePrefix } from '../../syntax/form-queries';
import type { Form, ListForm, ParsedText } from '../../syntax/forms';
import { oncePerForm, originalOf } from '../../syntax/text-changes';
import { hintListProblems, ruleOptionProblems } from './hint-checks';
import { findHints, type HintSite, type SiteOptions } from './hint-sites';
import type { StaticProblem } from './report';
import { withSyntaxFix } from './syntax-fixes';

export { type HintSite, hintSites, type HintUse } from './hint-sites';
export type { Fix, StaticProblem } from './report';

export interface StaticOptions {
  /** Custom hint keywords known from elsewhere, such as included books; each with its colon. */
  readonly customKeywords?: Iterable<string>;
}

/** Parts of the library that bring no custom hint keyword with them, but for the one of arithmetic-5. */
const PLAIN_LIBRARIES = /^(std|arithmetic(-\d)?|ihs|xdoc|ordinals|sorting|textbook|data-structures)\//;

/** What the book's own events say about how to take its hints. */
class BookFacts implements SiteOptions {
  readonly ownMacros = new Set<string>();
  readonly customKeywords: Set<string>;
  moreKeywords = false;
  programMode = false;
  eagerGuards = true;

  constructor(
    readonly text: string,
    known: readonly string[],
  ) {
    this.customKeywords = new Set(known.map((keyword) => keyword.toLowerCase()));
  }

  /** False if the form is of no kind that could say anything. */
  learn(form: Form, nested: boolean): boolean {
    if (form.kind !== 'list') return false;
    const [head, first] = form.items;
    const name = isKeyword(head) ? head.name : headName(form);
    let says = true;
    if (name === 'DEFMACRO' && first?.kind === 'symbol') this.ownMacros.add(first.name);
    else if (name === 'INCLUDE-BOOK' && isPlainLibrary(form)) this.customKeywords.add(':dynamic-e/d');
    else if (name === 'INCLUDE-BOOK') this.moreKeywords = true;
    // A package other than ACL2's comes from a portcullis, which may include any book.
    else if (name === 'IN-PACKAGE') this.moreKeywords ||= describeForm(form).name !== 'ACL2';
    else if (name === 'LD') this.moreKeywords = true;
    else if (name === 'PROGRAM' || name === 'LOGIC') this.programMode = name === 'PROGRAM' || (nested && this.programMode);
    else if (name === 'SET-VERIFY-GUARDS-EAGERNESS')
      this.eagerGuards = !(first?.kind === 'number' && first.real.numerator === 0n);
    else says = false;
    for (const event of innerEvents(form)) says = this.learn(event, true) || says;
    return says;
  }
}

function isPlainLibrary(include: ListForm): boolean {
  return keywordName(keywordValue(include, 'DIR')) === 'SYSTEM' && PLAIN_LIBRARIES.test(describeForm(include).name ?? '');
}

/** What a book says of itself only ever excuses a hint. So a form that is right with nothing known is right in any book. */
const traitsOf = oncePerForm(({ form, readable }, text: string) => {
  const facts = new BookFacts(text, []);
  const mayBeWrong = readable && formProblems(form, facts).length > 0;
  return { mayBeWrong, teaches: facts.learn(withoutPackagePrefix(form), false) };
});

/** The reader's problems and those of hints, in the order of the text. */
export function staticProblems(book: ParsedText, options: StaticOptions = {}): StaticProblem[] {
  const declared = [...book.text.matchAll(/add-custom-keyword-hint\s+(:[^\s()]+)?/gi)].map((match) => match[1]);
  const facts = new BookFacts(book.text, [...(options.customKeywords ?? []), ...declared.filter(Boolean)]);
  facts.moreKeywords = !declared.every(Boolean);
  const found: StaticProblem[] = [];
  for (const top of book.forms) {
    const { mayBeWrong, teaches } = traitsOf(top, book.text);
    if (!mayBeWrong && !teaches) continue;
    const { programMode, eagerGuards } = facts;
    const { form } = originalOf(top);
    facts.learn(withoutPackagePrefix(form), false);
    for (const problem of mayBeWrong ? formProblems(top.form, facts) : []) found.push(problem);
    // Settings of the defaults end with the `encapsulate` or `defsection` that holds them.
    if (/^(ENCAPSULATE|DEFSECTION)$/.test(headName(form) ?? '')) Object.assign(facts, { programMode, eagerGuards });
  }
  return [...book.problems.map((problem) => withSyntaxFix(book.text, problem)), ...found].sort(
    (a, b) => a.span.start - b.span.start,
  );
}

function formProblems(form: Form, facts: BookFacts): StaticProblem[] {
  const { sites, rules } = findHints(form, facts);
  return [...sites.flatMap((site) => siteProblems(site, facts)), ...rules.flatMap((rule) => ruleOptionProblems(rule, facts))];
}

function siteProblems({ value, use }: HintSite, facts: BookFacts): StaticProblem[] {
  if (use === 'unknown') return [];
  const problems = hintListProblems(value, facts);
  if (use === 'read') return problems;
  return problems.map((problem) => ({
    ...problem,
    severity: 'warning',
    message: `${problem.message} For now ACL2 does not read these hints.`,
  }));
}
