/** What the thing under the pointer means at that place in the book. */
import { parseGoalSpec, sameGoal } from '../../../shared/src/goal-spec';
import { describeGoal } from '../../../shared/src/goal-text';
import { HINT_KEYWORDS } from '../../../shared/src/hint-keywords';
import type { Span } from '../../../shared/src/results';
import { formsAtOffset, indexAtOffset, isKeyword } from '../syntax/form-queries';
import type { Form, StringForm, SymbolForm } from '../syntax/forms';
import type { OpenBook } from '../workspace/open-book';
import { nameMarkdown } from './name-markdown';
import { codeBlock, inlineCode } from './plain-text';
import { type HintSite, hintSites } from './static-checks';

export interface HoverText {
  readonly markdown: string;
  readonly span: Span;
}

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

async function markdownFor(open: OpenBook, around: readonly Form[], form: Form): Promise<string | undefined> {
  if (form.kind === 'symbol' && form.packageName !== 'KEYWORD') {
    // A prover that cannot run has said so already, once.
    const info = await open.session.describe(open.book, form.start, form).catch(() => undefined);
    return info && nameMarkdown(info);
  }
  const site = (form.kind === 'string' || isKeyword(form)) && siteOf(around[0], around.at(-2));
  if (!site) return undefined;
  return form.kind === 'string' ? goalMarkdown(open, site, form) : keywordMarkdown(form as SymbolForm);
}

export async function hoverAt(open: OpenBook, offset: number): Promise<HoverText | undefined> {
  const around = formsAtOffset(open.book, offset);
  const form = around.at(-1);
  const markdown = form && (await markdownFor(open, around, form));
  return markdown ? { markdown, span: form } : undefined;
}
