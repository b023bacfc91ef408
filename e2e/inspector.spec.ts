// What each cycle does is worked out from the programs and the datasheet's section 3.4.
import type { Locator, Page } from '@playwright/test';
import { expect, test } from './support/fixtures';
import type { Playground } from './support/playground';

const SHIFTER = `.program shifter
.side_set 1
    pull            side 0
    set x, 2        side 0
again:
    out pins, 1     side 0 [1]
    jmp x-- again   side 1
    wait 1 gpio 9   side 0
`;
const SETTINGS = {
  version: 1,
  stateMachines: [{ program: 'shifter', frequencyHz: 1e6, sideSetBase: 2, outPins: { base: 3, count: 1 } }],
  analyser: { pins: [2, 3] },
};

const sentence = (page: Page): Locator => page.getByTestId('pio-sentence');
const register = (page: Page, name: string): Locator => page.getByRole('group', { name, exact: true });

async function toggleBreakpoint({ page }: Playground, line: number): Promise<void> {
  const number = page.locator('.monaco-editor .line-numbers').getByText(String(line), { exact: true });
  // The gutter is just left of the number.
  await number.hover();
  await expect(async () => {
    const { x, y, height } = (await number.boundingBox())!;
    await page.mouse.move(x - 9, y + height / 2);
    await expect(page.locator('.breakpoint-hint')).toBeVisible({ timeout: 500 });
  }).toPass();
  await page.mouse.down();
  await page.mouse.up();
  await expect(page.locator('.breakpoint')).toBeVisible();
}

/** The text of the line that is lit for the state machine on show. */
const litLine = ({ source }: Playground): Promise<string> =>
  source.evaluate((lines) => {
    const label = document.querySelector('.run-label:not(.run-line-other)')?.getBoundingClientRect();
    const isBeside = ({ top, bottom }: DOMRect) => label && top < label.top + 5 && label.top + 5 < bottom;
    return [...lines.children].find((line) => isBeside(line.getBoundingClientRect()))?.textContent ?? '';
  });

/** Goes to the edge nearest to the right of the waveforms. */
async function pickLastEdge({ page }: Playground): Promise<void> {
  const canvas = page.locator('.analyser-lanes canvas');
  await canvas.hover({ position: { x: 5, y: 5 } });
  await page.getByRole('group', { name: 'Waveforms' }).focus();
  for (const key of ['Escape', 'p', 'Enter']) await page.keyboard.press(key);
}

test('a PIO-only program is fed by hand, stepped, stopped and traced back from an edge', async ({
  app,
  page,
}) => {
  await app.open({ 'main.pio': SHIFTER, 'playground.json': JSON.stringify(SETTINGS) });
  await toggleBreakpoint(app, 7);
  // The breakpoint stays with its instruction when a line is added above it.
  await app.source.click();
  await app.press('ControlOrMeta+Home', 'Enter');
  await app.button('PIO inspector').click();
  await app.button('Go to the first PIO cycle').click();
  await expect(sentence(page)).toHaveText(
    'pull side 0 is stalled: the TX FIFO is empty. Side-set holds GP2 low.',
  );

  await page.getByLabel('Word for the TX FIFO').first().fill('0b101');
  await app.button('Push').click();
  await expect(register(page, 'TX FIFO')).toContainText('00000005');
  await expect(sentence(page)).toContainText('moves 0x00000005 from the TX FIFO to the OSR');
  await app.press('F7');
  await expect.poll(() => litLine(app)).toContain('set');
  await app.press('F7');
  await expect(sentence(page)).toContainText('shifts 1 bit (1) out of the OSR and drives GP3 high');
  await expect(register(page, 'X').locator('code.changed')).toHaveText('2');

  await app.button('Resume').click();
  await expect(sentence(page)).toContainText('jmp x-- again side 1 jumps to line 7, because X is 2.');
  await page.getByRole('button', { name: /^Break at address/, pressed: true }).click();
  await page.getByLabel('Break on a stall').check();
  await app.button('Resume').click();
  await expect(sentence(page)).toContainText('wait 1 gpio 9 side 0 is stalled: GP9 is low.');
  await expect(app.runState).toHaveText('Paused');
  await expect(register(page, 'OSR')).toContainText('3 of 32 out');

  const exec = page.getByRole('textbox', { name: 'Instruction to run at once' });
  await exec.fill('set y, 40 side 0');
  await exec.press('Enter');
  await expect(page.locator('.by-hand').getByRole('alert')).toContainText('31');
  await exec.fill('set y, 7 side 0');
  await exec.press('Enter');
  await expect(register(page, 'Y').locator('code')).toHaveText('7');

  await page.getByRole('button', { name: /^GP9 is low/ }).click();
  await page.getByRole('group', { name: 'Force' }).getByRole('button', { name: 'High' }).click();
  await app.press('Escape');
  await expect(page.getByRole('button', { name: 'GP9 is high, an input, forced' })).toBeVisible();

  // The last edge is side-set's, in the first cycle of the wait: before anything was done by hand.
  await pickLastEdge(app);
  await expect(sentence(page)).toHaveText(
    'wait 1 gpio 9 side 0 is stalled: GP9 is low. Side-set drives GP2 low.',
  );
  await expect(register(page, 'Y').locator('code')).toHaveText('0');
  await expect(page.getByTestId('lane-pio-instructions')).toBeAttached();
});

test('C and Python stop at a line of a program that they load as they run', async ({ app, page }) => {
  await page.goto(`${app.url}#example=hello-pio`);
  await app.tab('flash.pio').click();
  await toggleBreakpoint(app, 10);
  await app.button('Run').click();
  await expect(sentence(page)).toContainText('mov x, osr side 0 reads the OSR and sets X to 1.');
  await expect.poll(() => litLine(app)).toContain('mov');

  await page.goto(`${app.url}#example=python-square-wave`);
  await expect(app.source).toContainText('asm_pio');
  await toggleBreakpoint(app, 13);
  await app.button('Run').click();
  await expect(sentence(page)).toContainText('set(pins, 0)[31] drives GP16 low.');
  await pickLastEdge(app);
  await expect(sentence(page)).toContainText('set(pins, 1)[31] drives GP16 high.');
  await expect.poll(() => litLine(app)).toContain('1)[31]');
});
