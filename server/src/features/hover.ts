/** What the thing under the pointer means at that place in the book. */
import { parseGoalSpec, sameGoal } from '../../../shared/src/goal-spec';
import { describeGoal } from '../../../shared/src/goal-text';
import { HINT_KEYWORDS } from '../../../shared/src/hint-keywords';
import type { Span } from '../../../shared/src/results';
import type { Glance } from '../provers/prover';
import { within } from '../provers/waiting';
import { formsAtOffset, indexAtOffset, isKeyword } from '../syntax/form-queries';
import type { Form, StringForm, SymbolForm } from '../syntax/forms';
import type { BookIndex } from '../workspace/index';
import type { OpenBook } from '../workspace/open-book';
import { nameMarkdown } from './name-markdown';
import { nameSummaryAt } from './navigation/name-summary';
import { codeBlock, inlineCode } from './plain-text';
import { type HintSite, hintSites } from './static-checks';

export interface HoverText {
  readonly markdown: string;
  readonly span: Span;
}

/** During a check the prover is waited for only in a short book, where it has little to catch up on. */
const MOST_FORMS_AWAITED = 300;
const PATIENCE_MILLISECONDS = 10;
const MAY_CHANGE = '*The check has not got this far yet, so this may be out of date.*';
const MORE_TO_COME = '*Guards and rules are shown once the check has got this far.*';

/** The list of hints that has `hint` as one of its elements. */
function siteOf(top: Form, hint: Form | undefined): HintSite | undefined {
  return hint && hintSites(top).find(({ value }) => value.kind === 'list' && value.items.includes(hint));
}

function goalMarkdown({ book, verdicts }: OpenBook, { event, purpose }: HintSite, spec: StringForm): string | undefined {
  const id = parseGoalSpec(spec.value);
  const verdict = verdicts[indexAtOffset(book.forms, spec.start)];
  const proof = verdict?.result.proofs.find((made) => made.purpose === purpose && made.span.start === event.start);
  if (!id || !proof) return undefined;
  const index = proof.goals.findIndex(({ name }) => sameGoal(parseGoalSpec(name) ?? id, id));
  const when = verdict?.fresh ? '' : ', before the last edit';
  if (index < 0) return `No goal ${inlineCode(spec.value)} arose in this proof${when}.`;
  const goal = proof.goals[index];
  const checkpoint = proof.checkpoints.some((marked) => marked.goal === index);
  return `${inlineCode(goal.name)}: ${describeGoal(goal, checkpoint)}${when}\n\n${codeBlock(goal.formula)}`;
}

function keywordMarkdown({ name }: SymbolForm): string | undefined {
  const keyword = `:${name.toLowerCase()}`;
  return HINT_KEYWORDS.has(keyword) ? `Hint ${inlineCode(keyword)}\n\n${HINT_KEYWORDS.get(keyword)}` : undefined;
}

/** A prover that cannot run has said so already, once. */
async function meaningOf(open: OpenBook, symbol: SymbolForm): Promise<Glance> {
  const { book, session } = open;
  const describe = async (): Promise<Glance> => ({ info: await session.describe(book, symbol.start, symbol), exact: true });
  const isHurried = open.busy && book.forms.length > MOST_FORMS_AWAITED;
  const answer = isHurried
    ? within(PATIENCE_MILLISECONDS, session.glance?.(book, symbol.start, symbol) ?? describe())
    : describe();
  return (await answer.catch(() => ({ exact: true }))) ?? { exact: false };
}

async function nameHover(open: OpenBook, index: BookIndex, offset: number, symbol: SymbolForm): Promise<HoverText | undefined> {
  const { book } = open;
  const { info, exact } = await meaningOf(open, symbol);
  if (open.book !== book) return undefined;
  const found = info ? { markdown: nameMarkdown(info), span: symbol } : nameSummaryAt(book, index.view(open), offset);
  return found && !exact ? { ...found, markdown: `${found.markdown}\n\n${info ? MAY_CHANGE : MORE_TO_COME}` } : found;
}

function hintMarkdown(open: OpenBook, around: readonly Form[], form: Form): string | undefined {
  const site = (form.kind === 'string' || isKeyword(form)) && siteOf(around[0], around.at(-2));
  if (!site) return undefined;
  return form.kind === 'string' ? goalMarkdown(open, site, form) : keywordMarkdown(form as SymbolForm);
}

export async function hoverAt(open: OpenBook, index: BookIndex, offset: number): Promise<HoverText | undefined> {
  const around = formsAtOffset(open.book, offset);
  const form = around.at(-1);
  if (form?.kind === 'symbol' && form.packageName !== 'KEYWORD') return nameHover(open, index, offset, form);
  const markdown = form && hintMarkdown(open, around, form);
  return markdown ? { markdown, span: form } : nameSummaryAt(open.book, index.view(open), offset);
}
