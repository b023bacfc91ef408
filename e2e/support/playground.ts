import { readFile } from 'node:fs/promises';
import { expect, type Locator, type Page, type Worker } from '@playwright/test';
import { toFragment } from '../../packages/project/src/index';

export type Files = Record<string, string | Uint8Array>;

/** The page, in the words of someone who uses it. */
export class Playground {
  readonly title: Locator;
  readonly saveState: Locator;
  readonly runState: Locator;
  readonly clock: Locator;
  readonly source: Locator;
  readonly terminal: Locator;
  readonly problems: Locator;
  readonly errors: Locator;
  readonly buildBar: Locator;
  readonly buildStatus: Locator;

  constructor(
    readonly page: Page,
    readonly url: string,
  ) {
    this.title = page.getByTestId('project-title');
    this.saveState = page.getByTestId('save-state');
    this.runState = page.getByTestId('run-state');
    this.clock = page.getByRole('timer');
    this.source = page.locator('.monaco-editor .view-lines');
    this.terminal = page.locator('.xterm-rows');
    this.problems = page.getByRole('list', { name: 'Problems' });
    this.buildBar = page.getByRole('group', { name: 'Build' });
    this.buildStatus = page.getByTestId('build-status');
    this.errors = page.locator('.messages').getByRole('alert');
  }

  /** Without files, opens whatever a plain visit does. */
  async open(files?: Files): Promise<void> {
    await this.page.goto(files ? this.linkTo(files) : this.url);
    await expect(this.title).toBeVisible();
  }

  linkTo(files: Files): string {
    return `${this.url}#${toFragment(new Map(Object.entries(files)))}`;
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  tab(name: string): Locator {
    return this.page.getByRole('tab', { name, exact: true });
  }

  part(id: string): Locator {
    return this.page.locator(`[data-part-id="${id}"]`);
  }

  /** The analyser's measurements of a pin. */
  lane(pin: number): Locator {
    return this.page.getByTestId(`lane-GP${pin}`);
  }

  async choose(menu: string, item: string | RegExp): Promise<void> {
    await this.button(menu).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  async run(): Promise<void> {
    await this.button('Run').click();
    // Its text may already say how the program has ended.
    await expect(this.runState).toHaveAttribute('data-state', 'running');
  }

  async timeNs(): Promise<number> {
    return Number((await this.clock.textContent())!.replace(/\D/g, ''));
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async replaceSource(text: string): Promise<void> {
    await this.source.click();
    await this.press('ControlOrMeta+a', 'Delete');
    await this.page.keyboard.insertText(text);
  }

  /** Replaces the first line on show that holds `text`. */
  async replaceLine(text: string, line: string): Promise<void> {
    await this.source
      .locator('.view-line', { hasText: text })
      .first()
      .click({ position: { x: 2, y: 8 } });
    await this.press('Shift+End', 'Delete');
    await this.page.keyboard.insertText(line);
  }

  /** Fills in the name that a dialog asks for. */
  async giveName(name: string): Promise<void> {
    await this.page.getByRole('textbox', { name: 'Name', exact: true }).fill(name);
    await this.press('Enter');
  }

  async drop(files: Files): Promise<void> {
    const encoded = Object.entries(files).map(([name, data]) => [name, Buffer.from(data).toString('base64')]);
    const dataTransfer = await this.page.evaluateHandle((entries) => {
      const transfer = new DataTransfer();
      for (const [name, data] of entries) {
        transfer.items.add(new File([Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0))], name));
      }
      return transfer;
    }, encoded);
    await this.page.dispatchEvent('main', 'dragenter', { dataTransfer });
    await expect(this.page.getByText('Drop to open')).toBeVisible();
    await this.page.dispatchEvent('main', 'drop', { dataTransfer });
  }

  async download(start: () => Promise<void>): Promise<{ name: string; bytes: Buffer }> {
    const [download] = await Promise.all([this.page.waitForEvent('download'), start()]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }

  async myProjects(): Promise<Locator> {
    await this.choose('Project', 'My projects');
    return this.page.getByRole('dialog', { name: 'My projects' });
  }

  simulatorWorker(): Worker {
    return this.page.workers().findLast((worker) => worker.url().includes('simulator'))!;
  }
}
