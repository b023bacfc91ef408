import { gzipSync } from 'node:zlib';
import { fromFragment } from '../packages/project/src/index';
import { expect, test } from './support/fixtures';
import { Playground } from './support/playground';
import { squareWave } from './support/projects';

test('the page shows and runs on under 400 kB, and the terminal catches up when it arrives', async ({
  app,
  page,
}) => {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(/\/(code-editor|xterm|Markdown)-[^/]*$/, (route) => released.then(() => route.continue()));
  const urls = new Set<string>();
  page.context().on('response', (response) => urls.add(response.url()));

  await app.open();
  await expect(page.getByLabel('Source')).toContainText('.program wave');
  await app.run();
  await expect(app.lane(2)).toContainText('50 kHz');
  const worker = app.simulatorWorker();
  const imported = await worker.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => name),
  );
  for (const url of imported) urls.add(url);
  expect([...urls].join()).toContain('simulator.worker');
  let bytes = 0;
  for (const url of [...urls].filter((url) => !url.startsWith('blob:')))
    bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
  expect(bytes).toBeLessThan(400_000);

  await expect.poll(() => app.timeNs()).toBeGreaterThan(5e8);
  await app.button('Pause').click();
  release();
  await expect(app.terminal).toContainText('Hello');
  await expect(app.source).toContainText('.program wave');
});

test('over plain http it runs and saves, and Share shows its link', async ({ app: { url }, page }) => {
  const app = new Playground(page, url.replace('127.0.0.1', 'classroom.test'));
  await app.open(squareWave('Plain http'));
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  await app.replaceLine('[2]', 'set pins, 0');
  await expect(app.saveState).toHaveText('Saved');
  await app.run();
  await expect(app.lane(3)).toContainText('50 kHz');
  await app.button('Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  expect(fromFragment(link)?.get('square.pio')).toBe('.program square\nset pins, 1\nset pins, 0\n');
});

test('it runs in an iframe', async ({ app, page }) => {
  await page.route(`${app.url}course.html`, (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: '<link rel="icon" href="data:,"><iframe src="./#example=welcome" width="1200" height="700"></iframe>',
    }),
  );
  await page.goto(`${app.url}course.html`);
  const frame = page.frameLocator('iframe');
  await frame.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(frame.locator('.xterm-rows')).toContainText('Hello');
});

test('the policy holds in the page and in its workers', async ({ app, page, site }) => {
  await app.open();
  await app.run();
  // The same server under another name is another origin.
  const elsewhere = `${app.url.replace('127.0.0.1', 'classroom.test')}icon.svg`;
  const attempt = (url: string) =>
    fetch(url, { mode: 'no-cors' }).then(
      () => 'fetched',
      () => 'refused',
    );
  expect(await page.evaluate(attempt, elsewhere)).toBe('refused');
  expect(await app.simulatorWorker().evaluate(attempt, `${elsewhere}?worker`)).toBe('refused');
  await expect(page.addScriptTag({ content: 'document.title = "inline"' })).rejects.toThrow(
    /Content Security/,
  );
  // What would fail any other test.
  await expect.poll(() => site.violations.length).toBe(3);
  site.violations.length = 0;
});

test('the page links to the licences of what it ships', async ({ app, context }) => {
  await app.open();
  const [licences] = await Promise.all([context.waitForEvent('page'), app.choose('Project', 'Licences')]);
  const terms = {
    'Pico Playground': 'the Pico Playground contributors',
    'Pico SDK': 'Raspberry Pi',
    'libc++': 'LLVM Exceptions',
    newlib: 'Red Hat',
    libgcc: 'RUNTIME LIBRARY EXCEPTION',
    'MicroPython and': 'Damien P. George',
    Codicons: 'Attribution 4.0',
    'monaco-editor': 'Microsoft',
    commander: 'TJ Holowaychuk',
    'workbox-precaching': 'Google',
  };
  for (const [name, words] of Object.entries(terms)) {
    const has = licences.locator('summary', { hasText: name });
    await expect(licences.locator('details', { has })).toContainText(words);
  }
});

test('the theme follows the system until one is chosen', async ({ app, page }) => {
  const editor = page.locator('.monaco-editor').first();
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.open();
  await expect(editor).toHaveCSS('background-color', 'rgb(21, 25, 30)');
  await app.button('Use the light theme').click();
  await expect(editor).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
});
