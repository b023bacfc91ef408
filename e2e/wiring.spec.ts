import type { Locator } from '@playwright/test';
import { fromZip, readDiagram } from '../packages/project/src/index';
import { expect, test } from './support/fixtures';
import type { Playground } from './support/playground';

const LAMP = `from machine import Pin
from time import sleep_ms
button = Pin(18, Pin.IN, Pin.PULL_UP)
led = Pin(22, Pin.OUT)
while True:
    led.value(not button.value())
    sleep_ms(5)
`;

const pin = (app: Playground, end: string): Locator => app.page.locator(`[data-pin="${end}"]`);

async function saved(app: Playground, item = 'Download as zip') {
  const { bytes } = await app.download(() => app.choose('Project', item));
  return readDiagram(fromZip(bytes)).diagram;
}

const wiresOf = ({ connections }) => connections.map(([from, to]) => `${from} ${to}`);

test('a button and an LED are wired on an empty board, and pressing one lights the other', async ({
  app,
  page,
}) => {
  await app.open({ 'main.py': LAMP });
  const circuit = page.getByRole('group', { name: /^Circuit/ });
  for (const name of ['LED', 'Resistor', 'Pushbutton']) {
    await app.button('Add part').click();
    await page.getByRole('option', { name, exact: true }).click();
  }
  await app.press('Escape');

  await test.step('by two clicks, or by one drag', async () => {
    for (const end of [
      'pico:GP22',
      'r1:1',
      'r1:2',
      'led1:A',
      'led1:C',
      'pico:GND.6',
      'pico:GP18',
      'btn1:1.l',
    ]) {
      await pin(app, end).click();
    }
    await pin(app, 'btn1:2.l').dragTo(pin(app, 'pico:GND.5'));
    await expect(circuit.locator('.wire')).toHaveCount(5);
  });

  await app.run();
  await pin(app, 'pico:GP18').hover();
  await expect(page.getByRole('tooltip')).toContainText(/GP18high, 3.30 VGPIO input, pull-up/);
  await app.button('Add GP18 to the analyser').click();
  await expect(app.lane(18)).toBeVisible();

  await expect(app.part('led1')).toHaveAttribute('data-brightness', '0');
  await app.part('btn1').hover();
  await page.mouse.down();
  await expect(app.part('led1')).toHaveAttribute('data-brightness', '1');
  await page.mouse.up();
  await expect(app.part('led1')).toHaveAttribute('data-brightness', '0');
  await expect(page.locator('[data-warning-for]')).toHaveCount(0);

  await test.step('a dragged part stays on the grid, and goes back', async () => {
    const [, placed] = (await saved(app)).parts;
    const before = (await app.part('led1').boundingBox())!;
    await page.mouse.move(before.x + before.width / 2, before.y + before.height / 3);
    await page.mouse.down();
    await page.mouse.move(before.x + before.width / 2 + 33, before.y + before.height / 3 - 21, { steps: 3 });
    await page.mouse.up();
    const diagram = await saved(app, 'Download for Wokwi');
    const [pico, led] = diagram.parts;
    // From the Pico's first pin to the LED's anode, in tenths of an inch.
    const holes = [(led.left + 25 - 6) / 9.6, (led.top + 42 - 12.75) / 9.6];
    for (const count of holes) expect(count).toBeCloseTo(Math.round(count));
    expect(pico.attrs.env).toMatch(/^micropython/);
    expect(led.left).toBeGreaterThan(placed.left);
    await app.button('Undo in the circuit').click();
    expect((await saved(app)).parts[1]).toEqual(placed);
  });
});

test('the same by keyboard alone, in step with diagram.json', async ({ app, page }) => {
  const start =
    '{\n  // Mine.\n  "owner": "me",\n  "parts": [{ "type": "wokwi-pi-pico", "id": "pico" }]\n}\n';
  await app.open({ 'main.py': LAMP, 'diagram.json': start });
  const choose = async (text: string) => {
    await expect(page.getByRole('listbox')).toBeVisible();
    await page.keyboard.type(text);
    await app.press('Enter');
  };
  await app.button('Add part').press('Enter');
  await choose('led');
  await app.press('Enter', 'Enter');
  await choose('gp22');
  await app.press('ArrowLeft', 'Enter');
  await choose('gnd');
  await app.press('a');
  await choose('pushbutton');
  await app.press('ArrowDown', 'Enter', 'Enter');
  await choose('gp18');
  await app.press('ArrowDown', 'Enter');
  await choose('gnd.5');
  await app.press('Escape', 'd', 'r', 'Delete', 'Control+z', 'Control+Shift+z');
  expect(wiresOf(await saved(app))).toEqual([
    'led1:A pico:GP22',
    'led1:C pico:GND.1',
    'btn1:1.l pico:GP18',
    'btn1:2.l pico:GND.5',
  ]);

  await app.press('Control+Enter');
  await expect(app.runState).toHaveText('Running');
  await app.part('btn1').focus();
  await page.keyboard.down('Space');
  await expect(app.part('led1')).toHaveAttribute('data-brightness', '1');
  await page.keyboard.up('Space');
  await app.press('Control+.');

  await test.step('typing moves the picture, and a broken file is left alone', async () => {
    await app.tab('diagram.json').click();
    await expect(app.source).toContainText(/\/\/.Mine.*"owner".*"btn1"/);
    await app.replaceLine('"owner"', 'oops');
    await expect(app.button('Add part')).toBeDisabled();
    await expect(app.part('btn1')).toBeVisible();
    await app.replaceLine('oops', '');
    await app.replaceLine('wokwi-led', '{ "type": "wokwi-laser", "id": "led1", "left": 200 },');
    await expect(app.part('led1')).toContainText('not supported');
  });
});

test('properties are saved only when finished, and leave the circuit in view', async ({ app, page }) => {
  const parts = [
    { type: 'wokwi-pi-pico', id: 'pico' },
    { type: 'wokwi-led-ring', id: 'ring', left: 150, top: 60 },
  ];
  await app.open({ 'main.py': '', 'diagram.json': JSON.stringify({ parts }) });
  const strip = page.getByRole('group', { name: 'Properties' });
  const ring = async () => (await saved(app)).parts[1];
  const select = async (id: string) => {
    await page.locator(`[data-handle="${id}"]`).focus();
    await expect(strip).toBeVisible();
  };
  await app.part('pico').hover();
  await select('ring');
  const bottomOf = async (locator: Locator) =>
    locator.evaluate((each) => each.getBoundingClientRect().bottom);
  await expect.poll(() => bottomOf(app.part('pico'))).toBeLessThan((await strip.boundingBox())!.y);

  const pixels = strip.getByLabel('Pixels');
  await pixels.clear();
  await pixels.pressSequentially('300\n');
  await expect(strip.getByRole('alert')).toHaveText('Give a whole number from 1 to 256.');
  expect((await ring()).attrs).toEqual({});
  await pixels.fill('99');
  await app.press('Escape');
  await pixels.press('ArrowUp');
  expect((await ring()).attrs).toEqual({ pixels: '17' });

  await test.step('a click elsewhere finishes the text, though it takes the field away', async () => {
    await strip.getByLabel('Part id').fill('halo');
    await app.part('pico').click();
    await select('halo');
  });

  await app.button('Delete').dblclick();
  await expect(app.part('halo')).toHaveCount(0);
  await app.button('Undo in the circuit').click();
  expect(await ring()).toMatchObject({ id: 'halo', attrs: { pixels: '17' } });
});
