import { sigrok } from '../packages/analyser/test/sigrok';
import { expect, test } from './support/fixtures';

const TRANSMITTER = `.program serial
.side_set 1 opt
    pull side 1 [7]
    set x, 7 side 0 [7]
bit:
    out pins, 1
    jmp x-- bit [6]
`;

const NOTES = '## Hints\nStuck?\n\n1. One\n2. Two\n';

const settings = {
  stateMachines: [
    {
      program: 'serial',
      frequencyHz: 8 * 9600,
      outPins: { base: 4 },
      sideSetBase: 4,
      initialHigh: [4],
      feed: { text: 'Hi, Pico', loop: true, pauseUs: 20_000 },
    },
  ],
  serial: { txPin: 4, baud: 9600 },
  analyser: { trigger: { pin: 4, on: 'falling' }, repeat: false },
};

test('take the offered decoder, search its table, set it wrongly, and export', async ({ app, page }) => {
  await app.open({ 'tx.pio': TRANSMITTER, 'playground.json': JSON.stringify(settings), 'README.md': NOTES });
  await app.button('Show hint 1 of 2').click();
  await app.tab('State machines').click();
  await app.tab('Notes').click();
  await expect(page.getByRole('list', { name: 'Hints' })).toHaveText('One');

  await app.run();
  await app.button('Decode UART').click();
  const lane = page.getByTestId('lane-decoder-0-0');
  await expect(lane).toHaveText('Serial TX on GP4 9600 8N1: 8 results, 0 errors: Hi, Pico');

  await app.button('Table').click();
  await page.getByRole('searchbox', { name: 'Search the results' }).fill('co');
  const rows = page.getByRole('complementary', { name: 'Decoded results' }).locator('tbody tr');
  await expect(rows).toHaveText([/0x63 'c'/]);
  await rows.click();
  await expect(page.getByTestId('analyser-status')).toHaveText('Held');
  await expect(app.button('DMA capture')).toHaveAttribute('aria-pressed', 'true');
  // Six characters of ten bits after the trigger, to within a sample.
  await expect(rows).toContainText(/^6\.2(49|5)\d* ms/);

  const size = page.viewportSize()!;
  await page.setViewportSize({ width: 1024, height: 768 });
  const topOf = async (name: string) => (await app.button(name).boundingBox())!.y;
  await expect.poll(async () => (await topOf('Re-arm')) - (await topOf('Probe'))).toBe(0);
  await page.setViewportSize(size);

  await app.button('Other formats').click();
  const save = (name: RegExp) => app.download(() => page.getByRole('button', { name }).click());
  const session = await save(/^sigrok session/);
  const bytes = sigrok(session.bytes, '-P', 'uart:rx=GP4:baudrate=9600:format=ascii', '-A', 'uart=rx-data');
  expect(bytes.map((line) => line.at(-1)).join('')).toBe('Hi, Pico');
  expect((await save(/^CSV/)).bytes.toString()).toMatch(/^Time \(ns\),GP4\r\n/);
  expect((await save(/^PNG/)).bytes.toString('latin1', 1, 4)).toBe('PNG');
  await app.press('Escape');

  await app.button('Decoders').click();
  await page.getByRole('button', { name: /^Serial TX/ }).click();
  const baud = page.getByRole('textbox', { name: 'Baud' });
  await baud.fill('fast');
  await app.press('Enter');
  await expect(page.getByText('Baud must be a number of bits a second')).toBeVisible();
  await baud.fill('14400');
  await app.press('Enter');
  await expect(lane).toContainText(/14400 8N1: \d+ results, [1-9]\d* errors?/);
  await app.tab('playground.json').click();
  await expect(app.source).toContainText('14400');
});
