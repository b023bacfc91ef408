// The rules and their gravity are axe's.
import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './support/fixtures';
import { tabRound } from './support/keyboard';
import { squareWave } from './support/projects';

const OVERLAY = '[role=dialog], [role=menu]';

/** Every rule in the light theme, and contrast again in the dark. */
async function audit(page: Page, within = 'html'): Promise<void> {
  await expect(page.locator(within).first()).toBeVisible();
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    // Sending axe itself takes as long as a scan, so it is sent once.
    const axeSource = (await page.evaluate(() => 'axe' in window)) ? ';' : undefined;
    const axe = new AxeBuilder({ page, axeSource })
      .setLegacyMode()
      .include(within)
      .options({ resultTypes: ['violations'] });
    const { violations } = await (colorScheme === 'dark' ? axe.withRules('color-contrast') : axe).analyze();
    const grave = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
      );
    expect.soft(grave, `${within}, ${colorScheme}`).toEqual([]);
  }
}

async function auditOverlay(page: Page): Promise<void> {
  await audit(page, OVERLAY);
  await page.keyboard.press('Escape');
  await expect(page.locator(OVERLAY)).toHaveCount(0);
}

async function expectTabToGoRound(page: Page): Promise<void> {
  // The parts' handles come with the circuit's editor, which loads when it is first wanted.
  const circuit = page.getByRole('group', { name: /^Circuit/ });
  if (await circuit.isVisible()) {
    await circuit.focus();
    await expect(page.locator('.part-handle').first()).toBeAttached();
  }
  await page.getByRole('button', { name: 'Share' }).focus();
  expect.soft(await tabRound(page)).toEqual({ isRound: true, missed: [], unmarked: [] });
}

test('the bench, its menus and its dialogs', async ({ app, page }) => {
  await app.open();
  await app.run();
  await app.button('Decode WS2812').click();
  await app.button('Pause').click();
  await app.button('Table').click();
  await app.tab('State machines').click();
  await expect(page.locator('.decoder-rows tbody tr').first()).toBeVisible();
  await audit(page);
  await expectTabToGoRound(page);
  await expect(app.saveState, 'passing through the editor types nothing').toHaveText('Example');

  for (const name of ['Examples', 'Lessons', /^Pins:/, /^GP22 rises/, 'Add a file']) {
    const opener = page.getByRole('button', { name });
    await opener.press('Enter');
    await auditOverlay(page);
    await expect(opener).toBeFocused();
  }
  await app.button('Add part').press('Enter');
  await auditOverlay(page);
  await app.choose('Project', 'My projects');
  await auditOverlay(page);
});

test('a failed lesson and the PIO inspector', async ({ app, page }) => {
  await page.goto(`${app.url}#lesson=1`);
  await app.button('Check').press('Enter');
  await app.button('Step from here').first().press('Enter');
  await expect(page.getByTestId('pio-sentence')).toContainText('set pins');
  await expectTabToGoRound(page);
  await app.replaceLine('set pins, 0', 'set pins, 0 [60]');
  await expect(app.problems).toContainText('31');
  await audit(page);
  await page.getByRole('button', { name: /^GP16 is/ }).press('Enter');
  await auditOverlay(page);
});

test('the CPU view', async ({ app, page }) => {
  await page.goto(`${app.url}#example=two-cores`);
  await app.button('CPU').press('Enter');
  await app.button('Step over').press('Enter');
  await expect(page.getByRole('list', { name: 'Call stack' })).toContainText('main.c');
  await audit(page);
  await app.tab('Variables').focus();
  for (const name of ['Disassembly', 'Memory', 'Peripherals', 'Map']) {
    await app.press('ArrowRight');
    await expect(page.getByRole('tabpanel', { name }).getByRole('row').first()).toBeVisible();
    await audit(page, '.cpu-view');
  }
  await expectTabToGoRound(page);
});

test('Tab indents in the editor, and leaves it after Escape', async ({ app, page }) => {
  const editor = page.locator('.monaco-editor:focus-within');
  await app.open(squareWave('Keys'));
  await app.button('Maximise Editor').focus();
  await expect(app.source).toBeVisible();
  await app.press('Shift+Tab', 'Home', 'Tab');
  await expect(app.source.locator('.view-line').first()).toHaveText(/^\s+\.program/);
  await expect(editor).toHaveCount(1);
  await app.press('Escape', 'Tab');
  await expect(app.button('Maximise Editor')).toBeFocused();
});
