import { lessons } from '../packages/examples/src/course';
import { expect, test } from './support/fixtures';
import { Playground } from './support/playground';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test('a new student does a lesson: fail, step, step back, fix, pass, share', async ({
  app,
  page,
  browser,
}) => {
  const status = page.getByTestId('check-status');
  const checks = page.getByRole('region', { name: 'Checks' });
  await app.open();
  await app.choose('Lessons', /^1\. Set and delay/);

  await test.step('fail', async () => {
    await app.button('Show hint 1 of 3').click();
    await expect(page.getByRole('list', { name: 'Hints' }).getByRole('listitem')).toHaveCount(1);
    // The usual first try forgets the instruction's own cycle.
    await app.replaceLine('set pins, 0', '    set pins, 0 [7]');
    await app.replaceLine('set pins, 1', '    set pins, 1 [2]');
    await app.button('Check').click();
    await expect(status).toHaveText('3 of 4 passed');
    await expect(checks.getByRole('definition')).toHaveText([
      'GP16 low for 7 µs ± 1% each time',
      'low for 8 µs',
    ]);
    await expect(page.getByRole('region', { name: 'Logic analyser' })).toContainText('low for 8 µs');
  });

  await test.step('step, and step back', async () => {
    const sentence = page.getByTestId('pio-sentence');
    await app.button('Step from here').click();
    await expect(app.runState).toHaveText('Paused');
    // The pin fell at 3 µs, and should have risen 7 µs later.
    await expect.poll(() => app.timeNs()).toBe(10_000);
    await expect(sentence).toContainText(/set pins, 0 .*delay: cycle 7 of 7/);
    await app.press('F8');
    await expect.poll(() => app.timeNs()).toBe(11_000);
    await app.press('Shift+F7');
    await expect.poll(() => app.timeNs()).toBe(10_000);
    await expect(sentence).toContainText(/delay/i);
    await expect(page.getByRole('region', { name: 'Logic analyser' })).toContainText('low for 8 µs');
  });

  await test.step('fix and pass', async () => {
    await app.replaceLine('set pins, 0', '    set pins, 0 [6]');
    await expect(status).toHaveText('Changed since the last check');
    await app.button('Check').click();
    await expect(status).toHaveText('All 4 passed');
  });

  await test.step('share: the link passes for someone else, and is not their progress', async () => {
    await app.button('Share').click();
    await expect(app.button('Embed…')).toBeVisible();
    const other = new Playground(await browser.newPage(), app.url);
    await other.page.goto(await page.evaluate(() => navigator.clipboard.readText()));
    await other.button('Check').click();
    await expect(other.page.getByTestId('check-status')).toHaveText('All 4 passed');
    await other.button('Lessons').click();
    await expect(other.page.getByRole('menu')).toContainText('0 of 14 passed');
    await other.page.close();
  });

  await test.step('the next lesson, and back after a reload', async () => {
    await app.button('Next lesson').click();
    await expect(page).toHaveURL(/#lesson=02-wrap$/);
    await page.reload();
    await app.choose('Lessons', /^1\. Set and delay.*Passed$/);
    await expect(app.source).toContainText('[6]');
  });
});

test("a pass counts by the lesson's present checks, whichever the work holds", async ({ app, page }) => {
  const [{ project }] = lessons;
  const checks = [{ name: 'Easy', for: '10us', expect: [{ type: 'length', max: 32 }] }];
  const settings = { ...JSON.parse(project.get('playground.json')), checks };
  await app.open({ ...Object.fromEntries(project), 'playground.json': JSON.stringify(settings) });
  await app.replaceLine('set pins, 1', '    set pins, 1 [2]');
  await app.button('Check').click();
  await expect(app.button("Use the lesson's checks")).toBeVisible();
  const passed = page.getByRole('navigation', { name: 'Lesson' }).getByRole('img', { name: 'Passed' });
  await expect(passed).toHaveCount(0);

  await app.replaceLine('set pins, 0', '    set pins, 0 [6]');
  await app.button('Check').click();
  await expect(passed).toBeVisible();
  await app.button("Use the lesson's checks").click();
  await expect(page.getByTestId('check-status')).toHaveText(/^All \d passed/);
});

test("a teacher's task in a course page runs nothing of its own, keeps nothing, and can be cancelled", async ({
  app,
  page,
  context,
}) => {
  const hour = { name: 'An hour', for: '60min', expect: [{ type: 'length', max: 2 }] };
  const link = app.linkTo({
    'main.pio': '.program wave\nset pins, 1\nset pins, 0\n',
    'playground.json': JSON.stringify({ analyser: { pins: [0] }, checks: [hour] }),
    'README.md': [
      '# Homework',
      '## Task',
      '<iframe src="/frame"></iframe><style>@import "/style";</style><svg onload="alert(1)"/>',
      '## Hints',
      '- ![picture](/picture.png) <img src="/tag.png"> [script](javascript:alert(1)) [data](data:text/html,x)',
    ].join('\n\n'),
  });
  await page.goto(link.replace('#', '?embed&large#'));
  await expect(app.source).toHaveCSS('font-size', /^1[78]/);
  await expect(app.button('Project')).toHaveCount(0);
  await app.button('Show hint 1 of 1').click();
  await expect(page.locator('.notes')).toContainText('<img src="/tag.png">');
  await expect(page.locator('.notes').locator('img, iframe, style, svg[onload], a')).toHaveCount(0);

  await app.button('Check').click();
  await expect(page.getByTestId('check-status')).toHaveText('Check 1 of 1…');
  await app.button('Cancel').click();
  await expect.poll(() => page.workers().filter((worker) => worker.url().includes('checker'))).toEqual([]);

  await app.replaceLine('set pins, 0', 'set pins, 0 [9]');
  await expect(app.source).toContainText('[9]');
  const kept = await page.evaluate(async () => [localStorage.length, (await indexedDB.databases()).length]);
  expect(kept).toEqual([0, 0]);
  const [tab] = await Promise.all([context.waitForEvent('page'), app.button('Open in full').click()]);
  const full = new Playground(tab, app.url);
  await expect(full.saveState).toHaveText('Saved');
  await expect(full.source).toContainText('[9]');
});
