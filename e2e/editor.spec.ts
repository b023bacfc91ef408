import { expect, test } from './support/fixtures';
import { squareWave } from './support/projects';

test('files are added, renamed, deleted and brought back', async ({ app, page }) => {
  await app.open(squareWave('Tabs'));
  await app.button('Add a file').click();
  await app.giveName('square.pio');
  await expect(page.getByRole('dialog')).toContainText('There is already a file called square.pio');
  await app.giveName('todo.txt');
  await app.replaceSource('buy resistors');
  await app.tab('square.pio').click();
  await expect(app.source).toContainText('.program square');
  await app.tab('todo.txt').click();

  await app.button('Rename todo.txt').click();
  await app.giveName('README.md');
  await expect(page.getByRole('tabpanel', { name: 'Notes' })).toHaveText('buy resistors');
  await app.button('Delete README.md').click();
  await expect(app.tab('README.md')).toBeHidden();
  await app.button('Undo').click();
  await expect(app.tab('README.md')).toHaveAttribute('aria-selected', 'true');
  await expect(app.source).toHaveText('buy resistors');
});

test('PIO has errors as you type, completion and hover help', async ({ app, page }) => {
  await app.open(squareWave('Language'));
  await app.replaceLine('[2]', 'jmp nowhere');
  await expect(page.locator('.squiggly-error')).toHaveCount(1);
  await app.button('Run').click();
  await expect(page.getByText('Not run: there is an error')).toBeVisible();
  await expect(app.runState).toHaveText('Stopped');
  await expect(app.problems.getByRole('listitem')).toHaveText([/nowhere.*square\.pio:3/]);

  await app.tab('playground.json').click();
  await app.problems.getByRole('button').click();
  await app.press('Shift+End', 'Delete', 'Shift+Home');
  await page.keyboard.type('pul');
  await expect(page.locator('.suggest-widget .monaco-list-row').first()).toContainText('pull');
  await app.press('Tab', 'Escape');
  await expect(app.source).toContainText('pull');
  await expect(app.problems).toBeEmpty();

  // SET is 111, PINS is 000 and the data is 1 (datasheet 3.4.10).
  await app.source.getByText('set', { exact: true }).hover();
  await expect(page.locator('.monaco-hover:visible')).toContainText('0xe001');
  await expect(page.locator('.monaco-hover:visible')).toContainText('1 cycle');
});

test('the state machine form and playground.json follow each other', async ({ app, page }) => {
  await app.open({
    'main.pio': '.program square\nset pins, 1\nset pins, 0\n.program invert\npull\nmov isr, ~osr\npush\n',
  });
  const first = page.getByRole('region', { name: 'PIO0 SM0' });
  await first.getByLabel('Frequency').fill('1 Hz');
  await expect(first).toContainText('The slowest is 1908 Hz');
  await first.getByLabel('Frequency').fill('400 kHz');
  await app.press('Enter');
  await expect(first).toContainText('Divider 312 + 128/256');
  await first.getByLabel('First set pin').selectOption('GP7');

  await app.button('Add a state machine').click();
  const second = page.getByRole('region', { name: 'PIO0 SM1' });
  await expect(second.getByLabel('Program')).toHaveValue('invert');
  await second.getByLabel('Words to feed').fill('0xffff0000, 1');
  await second.getByLabel('Text to feed').fill('A');
  await app.press('Control+Enter');
  await expect(app.lane(7)).toContainText('200 kHz');
  await expect(second.getByRole('listitem')).toHaveText([/0xffffffbe/, /0xfffffffe/, /0x0000ffff 65535/]);

  await app.tab('playground.json').click();
  await app.replaceLine('400000', '"frequencyHz": 50000, "mine": true');
  await expect(first.getByLabel('Frequency')).toHaveValue('50 kHz');
  await expect(second.getByLabel('Words to feed')).toHaveValue('0xffff0000, 1');
  await app.button('Remove PIO0 SM1').click();
  await expect(app.source).not.toContainText('invert');
  await expect(app.source).toContainText('"mine": true');

  await app.replaceSource('{ "stateMachines": 7 }');
  await expect(page.locator('.squiggly-error')).toHaveCount(1);
  await expect(app.button('Show the error')).toBeVisible();
});

test('notes are rendered with no HTML, script or picture of their own', async ({ app, page }) => {
  const readme = [
    '# Lesson &amp; task',
    'Read **this**, then [the code](square.pio) and [more](https://example.org/).',
    '<img src="tracker.png" onerror="document.title = 1"><script>document.title = 1</script>',
    '![wiring](/wiring.png) [press](javascript:void(0))',
  ];
  await app.open({ ...squareWave('Notes'), 'README.md': readme.join('\n\n') });
  const notes = page.getByRole('tabpanel', { name: 'Notes' });
  await expect(notes.getByRole('heading')).toHaveText('Lesson & task');
  await expect(notes.locator('strong')).toHaveText('this');
  await expect(notes.getByRole('link')).toHaveText(['more']);
  await expect(notes.locator('img, script')).toHaveCount(0);
  await app.tab('README.md').click();
  await app.button('the code').click();
  await expect(app.tab('square.pio')).toHaveAttribute('aria-selected', 'true');
});
