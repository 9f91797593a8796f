import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { findProgram, requireOptional } from '../../server/test/support/optional';
import { eventually, ROOT } from '../../server/test/support/scratch';
import type { EventView, FromView, ToView } from '../../shared/src/proof-view';
import type { Goal } from '../../shared/src/results';
import { pageHtml } from '../src/proof-view/page';
import { launchBrowser } from './support/workbench';

const goal = (name: string, parent: number | undefined, formula: string, more: Partial<Goal> = {}): Goal => ({
  ...{ name, parent, formula, outcome: 'failed', process: 'simplify', runes: [] },
  ...more,
});

const GOALS = [
  goal('Goal', undefined, '(IMPLIES (P X) (EQUAL (F (G X)) X))'),
  goal('Subgoal 2', 0, '(IMPLIES (P X) (Q X))', { outcome: 'proved', runes: ['(:REWRITE P-Q . 1)'] }),
  goal("Subgoal 2'", 1, '(Q X)', { outcome: 'proved' }),
  goal('Subgoal 1', 0, '(IMPLIES (P X) (EQUAL (F (H X)) X))', { induction: { name: '*1', scheme: '(:P X)' } }),
  goal('[1]Goal', undefined, '(P X)', { forcedBy: [{ goal: "Subgoal 2'", rune: '(:REWRITE P-Q . 1)', target: '(Q X)' }] }),
];

function failedEvent(goals: Goal[], more: Partial<EventView> = {}): EventView {
  const checkpoints = [{ goal: 3, underInduction: false }];
  return {
    ...{ key: 'claim', kind: 'defthm', name: 'CLAIM', prover: 'builtin', state: 'failed', age: 'current', messages: [] },
    proofTitles: ['Theorem CLAIM'],
    proofIndex: 0,
    proof: { purpose: 'theorem', status: 'failed', goals, checkpoints, runes: [] },
    writtenHints: {},
    hints: [{ label: ':use', keyword: ':use', value: '()' }],
    suggestions: [],
    searching: false,
    ...more,
  };
}

describe("the proof view's page", () => {
  let browser: Browser;
  let page: Page;
  let sent: FromView[];
  let errors: string[];

  const post = (message: ToView) => page.evaluate((data) => void dispatchEvent(new MessageEvent('message', { data })), message);
  const show = (event: EventView) => post({ type: 'show', event, pinned: false });
  const lastSent = (type: FromView['type']) => eventually(type, () => sent.findLast((message) => message.type === type));
  const rows = () => page.locator('.goal .name').allTextContents();
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  before(async function () {
    browser = await launchBrowser(
      requireOptional(this, 'Chromium', findProgram('chromium', 'chromium-browser', 'google-chrome')),
    );
  });
  after(() => browser?.close());

  beforeEach(async () => {
    [sent, errors] = [[], []];
    page = await browser.newPage({ viewport: { width: 500, height: 600 } });
    page.on('pageerror', ({ message }) => errors.push(message));
    await page.exposeFunction('toEditor', (message: FromView) => sent.push(message));
    await page.addInitScript('window.acquireVsCodeApi = () => ({ postMessage: toEditor })');
    await page.route('**/*', (route) => {
      const file = path.basename(route.request().url());
      if (file === 'page') return route.fulfill({ contentType: 'text/html', body: pageHtml('view.js', 'view.css') });
      return route.fulfill({
        contentType: `text/${file.endsWith('css') ? 'css' : 'javascript'}`,
        body: readFileSync(path.join(ROOT, 'dist', file)),
      });
    });
    await page.goto('http://127.0.0.1/page');
    await lastSent('ready');
  });
  afterEach(async () => {
    await page.close();
    assert.deepEqual(errors, []);
  });

  it('opens on the checkpoints, and offers hints for a subterm by keyboard', async () => {
    await show(failedEvent(GOALS));
    assert.deepEqual(await page.locator('.checkpoint pre').allTextContents(), [GOALS[3].formula]);
    await page.locator('.checkpoint pre').focus();
    await press('ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowRight', 'Enter');
    assert.deepEqual(await lastSent('askTermHints'), {
      type: 'askTermHints',
      goal: 'Subgoal 1',
      term: { text: '(F (H X))', bound: [] },
    });
    const hints = ['Expand', 'Induct'].map((label) => ({ label, keyword: `:${label.toLowerCase()}`, value: '(f (h x))' }));
    await post({ type: 'termHints', term: '(F (H X))', hints });
    await page.getByRole('menuitem', { name: 'Induct' }).waitFor();
    await press('ArrowDown', 'Enter');
    assert.deepEqual(await lastSent('addHint'), { type: 'addHint', goal: 'Subgoal 1', hint: hints[1] });
    await page.getByRole('menu').waitFor({ state: 'detached' });
  });

  it('lets text be selected without opening a menu', async () => {
    await show(failedEvent(GOALS));
    const { x, y, width, height } = (await page.locator('.checkpoint .term').first().boundingBox())!;
    await page.mouse.move(x + 1, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width - 1, y + height / 2, { steps: 3 });
    await page.mouse.up();
    assert.equal(await page.evaluate(() => String(getSelection())), GOALS[3].formula);
    assert.equal(await page.getByRole('menu').count(), 0);
  });

  it('shows changes, schemes, origins and runes in a tree that works by keyboard', async () => {
    await show(failedEvent(GOALS));
    await page.getByRole('button', { name: 'Show in tree' }).click();
    assert.deepEqual(await rows(), ['Goal', 'Subgoal 2', 'Subgoal 1', '[1]Goal']);
    assert.deepEqual(await page.locator('pre .changed').allTextContents(), ['(H X)']);
    assert.match(await page.locator('[data-goal="Subgoal 1"]').innerText(), /Induction scheme for \*1\s+\(:P X\)/);
    await press('End', 'Enter', 'Tab', 'Tab', 'Enter');
    assert.equal(await page.locator(':focus').getAttribute('data-goal'), "Subgoal 2'");
    await press('ArrowLeft', 'ArrowLeft', 'Enter');
    assert.deepEqual(await rows(), ['Goal', 'Subgoal 2', 'Subgoal 1', '[1]Goal']);
    await page.locator('[data-goal="Subgoal 2"] .rune').click();
    assert.deepEqual(await lastSent('goToDefinition'), { type: 'goToDefinition', name: 'P-Q' });
  });

  it('keeps folds and scroll among 5,000 goals, across updates and visits to other events', async () => {
    const many = (count: number) => [
      ...GOALS,
      ...Array.from({ length: count }, (_, i) => goal(`Subgoal 1.${i + 1}`, 3, `(P ${i})`)),
    ];
    const scrollTop = () => page.locator('main').evaluate((main) => main.scrollTop);
    await show(failedEvent(many(5000)));
    await page.getByRole('tab', { name: 'All goals (5005)' }).click();
    await page.locator('[data-goal="Subgoal 2"] .twistie').click();
    await page.locator('[data-goal="Subgoal 1.2500"] .name').click();
    await page.evaluate(() => new Promise(requestAnimationFrame));
    const before = await scrollTop();
    assert.ok(before > 50_000);
    await show(failedEvent(many(5100)));
    assert.equal(await scrollTop(), before);
    await show(failedEvent(GOALS, { key: 'other' }));
    await show(failedEvent(many(5100)));
    const seen = await page.locator('[data-goal="Subgoal 1.2500"] pre').boundingBox();
    assert.ok(seen && seen.y > 0 && seen.y < 600);
    assert.equal(await page.locator('[data-goal="Subgoal 2\'"]').count(), 1);
    assert.equal(await page.locator('.formula').count(), 2);
  });

  it("shows a book's text as text, and runs no script but its own", async () => {
    const markup = '<img src=x onerror=alert(1)><b>';
    await show(
      failedEvent(GOALS.with(3, goal('Subgoal 1', 0, `(F "${markup}" |${markup}|)`)), { name: markup, messages: [markup] }),
    );
    assert.equal((await page.locator('body').innerText()).split(markup).length - 1, 4);
    assert.equal(await page.locator('img, b').count(), 0);
    await page.evaluate(() =>
      document.body.append(Object.assign(document.createElement('script'), { text: 'document.title = "ran"' })),
    );
    assert.equal(await page.title(), 'ACL2 Proof');
  });
});
