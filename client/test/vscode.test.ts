import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Browser } from 'playwright-core';
import { ENDLESS_PROOF, EXAMPLE } from '../../server/test/support/books';
import { findProgram, requireAcl2, requireOptional } from '../../server/test/support/optional';
import { eventually, scratchFolder } from '../../server/test/support/scratch';
import { CodeServer, installCodeServer } from './support/code-server';
import { launchBrowser, Workbench } from './support/workbench';

const USER_SETTINGS = {
  'workbench.startupEditor': 'none',
  'window.autoDetectColorScheme': true,
  'security.workspace.trust.startupPrompt': 'always',
  'editor.minimap.enabled': false,
  'files.autoSave': 'off',
  'git.enabled': false,
};

const MORE_FAILURES = `(in-package "ACL2")
(defun twice (x) (* 2 x))
(defthm twice-grows
  (implies (natp x) (< x (twice x))))
; (twice 21) (and a b)
`;

async function becomes(look: () => Promise<unknown>, expected: unknown): Promise<void> {
  await eventually('the editor to catch up', async () => isDeepStrictEqual(await look(), expected), 20).catch(() => {});
  assert.deepEqual(await look(), expected);
}

describe('the packaged extension in VS Code', function () {
  this.timeout(240_000);
  // A click can land while VS Code is moving things about.
  this.retries(1);
  let server: CodeServer;
  let browser: Browser;
  let window: Workbench;

  before(async function () {
    this.timeout(600_000);
    const executable = requireOptional(this, 'Chromium', findProgram('chromium', 'chromium-browser', 'google-chrome'));
    server = await CodeServer.start(requireOptional(this, 'code-server', installCodeServer()), USER_SETTINGS);
    browser = await launchBrowser(executable);
  });

  afterEach(async function () {
    if (this.currentTest?.state === 'failed') await window?.screenshot('failure');
    await window?.close();
  });

  after(async () => {
    await browser?.close();
    await server?.stop();
  });

  async function openFolder(
    files: Record<string, string>,
    settings: object,
    { trusted = true, light = false } = {},
  ): Promise<string> {
    const folder = scratchFolder({ ...files, '.vscode/settings.json': JSON.stringify(settings) });
    window = await Workbench.open(browser, server.url, folder, light ? 'light' : 'dark');
    await window.trust(trusted);
    return folder;
  }

  for (const [prover, label] of Object.entries({ builtin: 'builtin', acl2: 'installed' })) {
    it(`goes from a failed proof to a proved one by a click and a name, with the ${prover} prover`, async function () {
      if (prover === 'acl2') requireAcl2(this);
      await openFolder({ 'sums.lisp': EXAMPLE }, { 'acl2.prover': prover }, { light: prover === 'acl2' });
      await window.run('Explorer: Focus on Outline View');
      await window.openFile('sums.lisp');
      await window.statusBecomes(`ACL2 (${label}): 1 failed`);
      await becomes(() => window.gutter(), ['ok', 'ok', 'ok', 'ok', 'failed', 'assumed']);
      await becomes(
        () => window.lenses(),
        ["Goal': add :use hint", "Subgoal *1/4': add :use hint", 'Other hints…', 'Show proof'],
      );

      await window.page.locator('.sidebar .pane-header').first().click();
      await window.showOutlineOf('sum-odds-is-square');
      const cases = async () => (await window.outline()).filter((name) => /^Subgoal \*1\/\d$/.test(name));
      await becomes(cases, ['Subgoal *1/4', 'Subgoal *1/3', 'Subgoal *1/2', 'Subgoal *1/1']);
      assert.equal(await window.page.locator('.outline-pane .outline-element-decoration:visible').count(), 1);
      await window.screenshot(`${prover}-failed`);

      const hover = await window.hover('(equal (square n) (+', 'square');
      assert.match(hover, /Guard: \(NATP N\)\s+Guards: verified\s+Definition: disabled\s+Executable counterpart: enabled/);
      await window.screenshot(`${prover}-hover`);
      await window.page.keyboard.press('Escape');

      await window.page.locator('.codelens-decoration a', { hasText: "Subgoal *1/4'" }).click();
      await eventually('the hint', async () => (await window.editorText()).includes(`:hints (("Subgoal *1/4'" :use ())))`));
      await window.page.getByText(/^Ln 24, Col 34$/).waitFor();
      await window.page.keyboard.type('square-step', { delay: 40 });
      await window.statusBecomes(`ACL2 (${label}): all proved`);
      assert.ok((await window.editorText()).includes(`:hints (("Subgoal *1/4'" :use (square-step))))`));
      await becomes(() => window.gutter(), ['ok', 'ok', 'ok', 'ok', 'ok', 'ok']);
      await becomes(() => window.lenses(), []);
      await window.showOutlineOf('sum-odds-is-square');
      await eventually('the hint to show in the Outline', () =>
        window.page.locator('.outline-pane', { hasText: 'hint :use' }).count(),
      );
      await window.screenshot(`${prover}-proved`);
    });
  }

  for (const [prover, label] of Object.entries({ builtin: 'builtin', acl2: 'installed' })) {
    it(`shows checkpoints, a tried hint, a counterexample and a running proof in the proof view, with the ${prover} prover`, async function () {
      if (prover === 'acl2') requireAcl2(this);
      const files = { 'sums.lisp': EXAMPLE, 'twice.lisp': MORE_FAILURES, 'long.lisp': ENDLESS_PROOF };
      await openFolder(files, { 'acl2.prover': prover, 'acl2.hintSearchSeconds': 60 }, { light: prover === 'acl2' });
      const { page, proofView: view } = window;
      const titleBecomes = (name: string) => view.getByRole('heading', { name, exact: true }).waitFor();
      await window.openFile('sums.lisp');
      await page.keyboard.press('Control+b');
      await page.locator('.codelens-decoration a', { hasText: 'Show proof' }).click();
      await titleBecomes('SUM-ODDS-IS-SQUARE');
      await becomes(
        () => view.locator('.checkpoint h2').allInnerTexts(),
        ["Goal' before induction", "Subgoal *1/4' under induction"],
      );
      await view.locator('.tried button').first().waitFor();
      await window.screenshot(`${prover}-view-checkpoints`);

      await window.clickOn('(defthm square-step', 'square-step');
      await titleBecomes('SQUARE-STEP');
      await page.keyboard.press('Control+F8');
      await titleBecomes('SUM-ODDS-IS-SQUARE');
      await view.getByRole('button', { name: 'Show in tree' }).last().click();
      await view.locator(`[data-goal="Subgoal *1/4'"] pre .changed`).first().waitFor();
      await window.screenshot(`${prover}-view-tree`);

      await view.getByRole('tab', { name: /Checkpoints/ }).click();
      const clickCall = (name: string) => view.locator('.checkpoint .function', { hasText: name }).first().click();
      await clickCall('SUM-ODDS');
      await view.getByRole('menuitem', { name: 'Induct on this call' }).waitFor();
      await window.screenshot(`${prover}-view-menu`);
      await view.getByRole('menuitem', { name: 'Go to SUM-ODDS' }).click();
      await page.getByText(/^Ln 8, Col 8$/).waitFor();
      await view.getByRole('button', { name: 'Pinned' }).waitFor();
      await view.locator('.tried button').first().click();
      await window.statusBecomes(`ACL2 (${label}): all proved`);
      await view.locator('.state', { hasText: 'proved' }).waitFor();
      await titleBecomes('SUM-ODDS-IS-SQUARE');
      await window.screenshot(`${prover}-view-proved`);
      await view.getByRole('button', { name: 'Pinned' }).click();

      await window.run('View: Toggle Primary Side Bar Visibility');
      await window.openFile('twice.lisp');
      await window.clickOn('(defthm twice-grows', 'twice-grows');
      assert.match(await view.locator('.counterexample').innerText(), /^Counterexample\s+x = 0\s+The conjecture is false/);
      await window.clickOn('; (twice 21)', '21');
      await page.keyboard.press('Alt+Enter');
      await becomes(() => window.inlineNotes(), ['⇒ 42']);
      await window.screenshot(`${prover}-view-counterexample`);

      await window.openFile('long.lisp');
      await window.clickOn('(thm (implies', 'thm');
      await view.locator('.latest').waitFor();
      await window.screenshot(`${prover}-view-running`);
      await view.getByRole('button', { name: 'Stop' }).click();
      await view.locator('.state', { hasText: 'stopped' }).waitFor();

      await window.openFile('twice.lisp');
      await window.clickOn('; (twice 21)', 'and');
      await window.run('ACL2: Expand Macro at the Cursor');
      await eventually('the expansion', async () => (await window.editorText()).includes('(IF A B NIL)'));
      await window.screenshot(`${prover}-expansion`);
    });
  }

  it('takes a first-time user through the walkthrough, by the buttons of the proof view', async () => {
    await openFolder({}, { 'acl2.prover': 'builtin' });
    const { page, proofView: view } = window;
    await page.keyboard.press('Control+b');
    await window.run('Welcome: Open Walkthrough');
    await window.pick('Your first proof with ACL2');
    await page.getByRole('button', { name: 'Open the Example', exact: true }).click();
    await window.statusBecomes('ACL2 (builtin): 1 failed');
    await window.screenshot('walkthrough');
    await page.getByText('See where the proof is stuck').click();
    await page.getByRole('button', { name: 'Go to Next Checkpoint', exact: true }).click();
    await view.getByRole('group', { name: "Add a hint for Subgoal *1/4'" }).getByRole('button', { name: ':use' }).click();
    await page.getByText(/^Ln 24, Col 34$/).waitFor();
    await page.keyboard.type('square-step', { delay: 40 });
    await view.locator('.state', { hasText: 'proved' }).waitFor();
    await window.screenshot('walkthrough-proved');
  });

  it('offers other hints, switches the prover, reloads a changed book and certifies', async function () {
    requireAcl2(this);
    const files = {
      'lib.lisp': '(in-package "ACL2")\n(defund next (n) (+ n 1))\n',
      'top.lisp': '(in-package "ACL2")\n(include-book "lib")\n(defthm next-grows (< n (next n)))\n',
    };
    const folder = await openFolder(files, { 'acl2.prover': 'builtin' });
    await window.openFile('top.lisp');
    await window.statusBecomes('ACL2 (builtin): 1 failed');
    await window.page.locator('.codelens-decoration a', { hasText: 'Other hints' }).click();
    await window.chooseAction('Add hint ("Goal" :in-theory (enable ...))');
    await window.page.getByText(/^Ln 4, Col 38$/).waitFor();
    await window.page.keyboard.type('next', { delay: 40 });
    await window.statusBecomes('ACL2 (builtin): all proved');

    await window.statusItem.click();
    await window.screenshot('menu');
    await window.pick('Installed ACL2');
    await window.statusBecomes('ACL2 (installed): all proved');

    writeFileSync(path.join(folder, 'lib.lisp'), files['lib.lisp'].replace('(+ n 1)', '(- n 1)'));
    await window.statusBecomes('ACL2 (installed): out of date');
    await becomes(() => window.gutter(), []);
    await window.screenshot('reload');
    await window.page.locator('.notification-toast').getByRole('button', { name: 'Reload' }).click();
    await window.statusBecomes('ACL2 (installed): 1 failed');

    await window.openFile('lib.lisp');
    await window.run('ACL2: Certify Book');
    await window.page.locator('.notification-toast', { hasText: 'lib.lisp is certified' }).waitFor();
    assert.ok(existsSync(path.join(folder, 'lib.cert')));
  });

  it('starts no program that an untrusted workspace names', async () => {
    const elsewhere = scratchFolder();
    const program = path.join(elsewhere, 'acl2');
    writeFileSync(program, '#!/bin/sh\ntouch "$0.ran"\n', { mode: 0o755 });
    await openFolder({ 'sums.lisp': EXAMPLE }, { 'acl2.prover': 'acl2', 'acl2.executable': program }, { trusted: false });
    await window.openFile('sums.lisp');
    await window.statusBecomes('ACL2 (builtin): 1 failed');
    assert.ok(!existsSync(`${program}.ran`));

    await window.run('Workspaces: Manage Workspace Trust');
    await window.page
      .getByRole('button', { name: /^Trust\b/ })
      .first()
      .click();
    await eventually('the program to run once trusted', () => existsSync(`${program}.ran`));
  });
});
