import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { DIST, expect, test } from './support/fixtures';
import { buildNextVersion } from './support/next-version';
import { Playground } from './support/playground';
import { CPP_ANSWER, PYTHON_ANSWER, squareWave } from './support/projects';

test.use({ serviceWorkers: 'allow' });

let nextVersion: string;
test.beforeAll(() => buildNextVersion(DIST, (nextVersion = mkdtempSync(join(tmpdir(), 'pico-next-')))));
test.afterAll(() => rmSync(nextVersion, { recursive: true }));

const isNext = (page: Page) => page.locator('script[src*="-next"]').count().then(Boolean);
const offer = (page: Page) => page.locator('.message', { hasText: 'A new version' });
const cachedCode = (page: Page) =>
  page.evaluate(async () => {
    const requests = await (await caches.open((await caches.keys())[0])).keys();
    return requests.map(({ url }) => url).filter((url) => /assets|python|firmware/.test(url));
  });

async function offlineDialog(app: Playground) {
  await app.choose('Project', 'Use offline');
  return app.page.getByRole('dialog', { name: 'Use offline' });
}

test('it works offline, and an update leaves an old tab whole', async ({ app, page, context, site }) => {
  await test.step('one button gets all that a class needs', async () => {
    await app.open();
    const dialog = await offlineDialog(app);
    await expect(dialog.getByRole('listitem').last()).toHaveText('C++Not stored');
    await app.button('Fetch the compilers').click();
    await expect(dialog.getByRole('status')).toHaveText('Ready to work offline.');
    await app.press('Escape');

    const devTools = await context.newCDPSession(page);
    const { installabilityErrors } = await devTools.send('Page.getInstallabilityErrors');
    expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  });

  await test.step('with the network down, the first visit goes on, and so does the next', async () => {
    site.folder = undefined;
    await app.drop(PYTHON_ANSWER);
    await expect(app.source).toContainText('Python says');
    await app.button('Run').click();
    await expect(app.terminal).toContainText('Python says 42');
    await page.goto(`${app.url}?large#example=ws2812`);
    await app.run();
    await expect(app.terminal).toContainText('Showing rainbow');
    await app.button('Stop').click();
  });

  const second = new Playground(await context.newPage(), app.url);
  await test.step('an update is offered, and taking it keeps the work', async () => {
    await second.open(squareWave('Homework'));
    await second.replaceLine('[2]', 'set pins, 0 [7]');
    // Both tabs must have loaded all that they will. A request in the changeover starts the old service worker
    // again, and under a debugger it never stops.
    await expect((await offlineDialog(second)).getByRole('status')).toHaveText('Ready to work offline.');
    await second.press('Escape');
    site.folder = nextVersion;
    await second.page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    await expect(offer(second.page)).toBeVisible({ timeout: 90_000 });
    expect(await isNext(second.page)).toBe(false);

    site.folder = undefined;
    await Promise.all([second.page.waitForEvent('load'), second.button('Reload').click()]);
    expect(await isNext(second.page)).toBe(true);
    await expect(second.source).toContainText('set pins, 0 [7]');
    await expect((await offlineDialog(second)).getByRole('status')).toHaveText('Ready to work offline.');
  });

  await test.step('the old tab gets its own chunks, workers, Python and compiler', async () => {
    await app.drop(PYTHON_ANSWER);
    await expect(app.source).toContainText('Python says');
    await app.button('Run').click();
    await expect(app.terminal).toContainText('Python says 42');
    await app.drop(CPP_ANSWER);
    await expect(app.terminal).toContainText('C++ says 42', { timeout: 120_000 });
    expect(await isNext(page)).toBe(false);
    // The policy allows no data: address here, and it came with the worker's script from the service worker.
    await expect(app.simulatorWorker().evaluate(() => fetch('data:,').then(({ ok }) => ok))).rejects.toThrow(
      'Failed to fetch',
    );
  });

  await test.step('its files go once it has gone', async () => {
    const oldFiles = async () => (await cachedCode(second.page)).filter((url) => !url.includes('-next'));
    expect(await oldFiles()).not.toEqual([]);
    await page.close();
    await second.page.reload();
    await expect.poll(oldFiles).toEqual([]);
  });
});

test('over plain http, a tab that is older than the site says to reload', async ({
  app: { url },
  page,
  site,
}) => {
  const app = new Playground(page, url.replace('127.0.0.1', 'classroom.test'));
  await app.open(PYTHON_ANSWER);
  await app.replaceSource('print("Edited", 6 * 7)');
  await expect(await offlineDialog(app)).toContainText('Over plain http');
  await app.press('Escape');

  site.folder = nextVersion;
  await app.button('Run').click();
  await expect(app.errors.filter({ hasText: 'has been updated' })).toBeVisible();
  await Promise.all([page.waitForEvent('load'), app.button('Reload').click()]);
  await app.button('Run').click();
  await expect(app.terminal).toContainText('Edited 42');
  expect(await isNext(page)).toBe(true);
});

test('an embedded page installs nothing', async ({ app, page }) => {
  await page.goto(`${app.url}?embed`);
  await expect(app.source).toBeVisible();
  await app.run();
  await expect(app.terminal).toContainText('Hello');
  await expect(page.locator('link[rel=manifest]')).toHaveCount(0);
  expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
});
