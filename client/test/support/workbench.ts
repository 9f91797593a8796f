/** A VS Code window, used by mouse and keyboard as a person would. */
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { type Browser, chromium, type FrameLocator, type Locator, type Page } from 'playwright-core';
import { eventually, ROOT } from '../../../server/test/support/scratch';

const SCREENSHOTS = path.join(ROOT, '.cache', 'screenshots');

export function launchBrowser(executablePath: string): Promise<Browser> {
  const offline = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];
  return chromium.launch({ executablePath, args: ['--disable-gpu', ...offline] });
}

const plain = (text: string) => text.replace(/\u00a0/g, ' ').trim();

export class Workbench {
  private constructor(readonly page: Page) {}

  static async open(browser: Browser, url: string, folder: string, colorScheme: 'light' | 'dark' = 'dark'): Promise<Workbench> {
    const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, colorScheme });
    await context.route(
      (target) => target.hostname !== '127.0.0.1',
      (route) => route.abort(),
    );
    const page = await context.newPage();
    page.setDefaultTimeout(60_000);
    await page.goto(`${url}/?folder=${encodeURIComponent(folder)}`);
    await page.locator('.explorer-folders-view .monaco-list-row').first().waitFor();
    return new Workbench(page);
  }

  /** Answers the question that VS Code asks about a new folder. */
  async trust(trusted: boolean): Promise<void> {
    await this.page
      .locator('.monaco-dialog-box')
      .getByRole('button', { name: trusted ? /^Yes, I trust/ : /^No, I don't/ })
      .click();
  }

  async openFile(name: string): Promise<void> {
    await this.page.locator('.explorer-folders-view .monaco-list-row', { hasText: name }).dblclick();
    await this.page.locator(`.monaco-editor[data-uri$="${name}"] .view-line`).first().waitFor();
  }

  async pick(label: string): Promise<void> {
    await this.page.locator('.quick-input-list .monaco-list-row', { hasText: label }).first().click();
  }

  async run(command: string): Promise<void> {
    await this.page.keyboard.press('F1');
    await this.page.locator('.quick-input-box input').fill(`>${command}`);
    await this.pick(command);
  }

  get proofView(): FrameLocator {
    return this.page.frameLocator('iframe.webview[src*="extensionId=acl2-lsp"]').frameLocator('#active-frame');
  }

  async clickOn(line: string, word: string): Promise<void> {
    const { x, y } = await this.pointAt(line, word);
    await this.page.mouse.click(x, y);
  }

  get statusItem(): Locator {
    return this.page.locator('.statusbar-item[id$="acl2.status"]');
  }

  async statusBecomes(text: string): Promise<void> {
    await eventually(`the status "${text}"`, async () => plain(await this.statusItem.innerText()) === text, 90);
  }

  /** The texts of elements from top to bottom, since VS Code keeps rows in no particular order. */
  private async textsDownwards(selector: string): Promise<string[]> {
    const rows = await this.page
      .locator(selector)
      .evaluateAll((all) =>
        all.map((element) => ({ top: element.getBoundingClientRect().top, text: element.textContent ?? '' })),
      );
    return rows.sort((a, b) => a.top - b.top).map(({ text }) => plain(text));
  }

  async editorText(): Promise<string> {
    return (await this.textsDownwards('.editor-instance .view-line')).join('\n');
  }

  outline(): Promise<string[]> {
    return this.textsDownwards('.outline-pane .monaco-list-row .label-name');
  }

  /** Unfolds one event in the Outline, and no other. */
  async showOutlineOf(event: string): Promise<void> {
    await this.page.locator('.outline-pane .monaco-list-row').first().hover();
    const collapseAll = this.page.locator('.sidebar .action-label[aria-label="Collapse All"]');
    if (await collapseAll.isVisible()) await collapseAll.click();
    const twistie = this.page
      .locator('.outline-pane .monaco-list-row', { hasText: event })
      .locator('.monaco-tl-twistie.collapsed');
    await twistie.click({ modifiers: ['Alt'] });
  }

  /** In the menu of code actions, which ignores clicks until the pointer has moved over it. */
  async chooseAction(title: string): Promise<void> {
    const box = (await this.page.locator('.action-widget .monaco-list-row', { hasText: title }).boundingBox())!;
    await this.page.mouse.move(box.x + 60, box.y + box.height / 2, { steps: 4 });
    await this.screenshot('actions');
    await this.page.mouse.click(box.x + 60, box.y + box.height / 2);
  }

  /** The text that decorations put after lines. */
  async inlineNotes(): Promise<string[]> {
    const contents = await this.page
      .locator('.editor-instance .view-line span')
      .evaluateAll((all) => all.map((span) => getComputedStyle(span, '::after').content));
    return contents.filter((content) => content.startsWith('"')).map((content) => plain(content.slice(1, -1)));
  }

  lenses(): Promise<string[]> {
    return this.textsDownwards('.codelens-decoration a');
  }

  /** The names of the icons in the gutter, from the top. */
  async gutter(): Promise<string[]> {
    const icons = await this.page
      .locator('.glyph-margin-widgets > div')
      .evaluateAll((all) =>
        all.map((icon) => ({ top: icon.getBoundingClientRect().top, image: getComputedStyle(icon).backgroundImage })),
      );
    return icons.sort((a, b) => a.top - b.top).flatMap(({ image }) => /([a-z]+)\.svg/.exec(image)?.[1] ?? []);
  }

  /** The middle of `word`, in the first line that holds `line`. */
  async pointAt(line: string, word: string): Promise<{ x: number; y: number }> {
    const row = this.page.locator('.editor-instance .view-line', { hasText: line }).first();
    // A line has no box at the moment when the editor draws it anew.
    const box = (await eventually(`the line "${line}"`, () => row.locator('> span').boundingBox()))!;
    const text = (await row.textContent())!.replace(/\u00a0/g, ' ');
    return { x: box.x + (box.width * (text.indexOf(word) + word.length / 2)) / text.length, y: box.y + box.height / 2 };
  }

  async hover(line: string, word: string): Promise<string> {
    const { x, y } = await this.pointAt(line, word);
    await this.page.mouse.move(x, y, { steps: 3 });
    const hover = this.page.locator('.monaco-editor .monaco-hover:not(.hidden)', { has: this.page.locator('li') });
    return plain(await hover.innerText());
  }

  async screenshot(name: string): Promise<void> {
    mkdirSync(SCREENSHOTS, { recursive: true });
    await this.page.screenshot({ path: path.join(SCREENSHOTS, `${name}.png`), animations: 'disabled' });
  }

  close(): Promise<void> {
    return this.page.context().close();
  }
}
