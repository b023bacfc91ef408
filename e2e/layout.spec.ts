import { expect, test } from './support/fixtures';

const SCREENS = [
  [360, 740],
  [1024, 768],
  [1366, 768],
];

/** What is past the side of the page or of its panel, where no scroll bar of its own leads; and what has been squeezed. */
function overflows(): string[] {
  const found = document.documentElement.scrollWidth > innerWidth ? ['the page'] : [];
  const panes = document.querySelector('.panes')!;
  if (panes.scrollWidth > panes.clientWidth) found.push('the panels');
  const drawn = '.offstage, .monaco-scrollable-element, .xterm, .breadboard, .visually-hidden';
  for (const element of document.querySelectorAll(
    '.app :is(button, a, input, select, td, dd, [role=timer], .run-label)',
  )) {
    const { left, right, width } = element.getBoundingClientRect();
    if (width === 0 || element.closest(drawn) || !element.checkVisibility()) continue;
    const frame = element.closest('.panel, .app')!;
    let parent = element.parentElement!;
    while (parent !== frame && getComputedStyle(parent).overflowX !== 'auto') parent = parent.parentElement!;
    const edges = frame.getBoundingClientRect();
    if (parent === frame && (left < edges.left - 1 || right > edges.right + 1))
      found.push(element.ariaLabel ?? element.textContent);
  }
  const boxes = (selector: string) =>
    [...panes.querySelectorAll(selector)]
      .map((each) => each.getBoundingClientRect())
      .filter(({ width }) => width > 0);
  if (new Set(boxes('.pane-breadboard .panel-toolbar .button').map(({ top }) => top)).size > 1)
    found.push("the breadboard's toolbar");
  if (boxes('.cpu-name + td').some(({ width }) => width < 80)) found.push("a variable's value");
  return found;
}

for (const address of ['#example=two-cores', '#lesson=1', '?embed&large#lesson=1']) {
  test(`nothing overflows in any view of ${address}`, async ({ app, page }) => {
    await page.goto(app.url + address);
    const views = page.getByRole('group', { name: 'View', exact: true }).getByRole('button');
    await expect(views.first()).toBeVisible();
    if (address.includes('example')) {
      await app.button('CPU').click();
      await app.button('Step over').click();
      await page.getByLabel("The SDK's too").check();
      await expect(page.getByRole('row', { name: /was_down/ })).toBeVisible();
    } else {
      await app.button('PIO inspector').click();
      await app.press('F8');
      await expect(page.locator('.run-label')).toBeVisible();
    }
    for (const large of address.includes('large') ? [true] : [false, true]) {
      if (large && !address.includes('large')) await app.button('Large type').click();
      for (const [width, height] of SCREENS) {
        await page.setViewportSize({ width, height });
        for (const view of await views.all()) {
          await view.dispatchEvent('click');
          const message = `${await view.textContent()} at ${width}×${height}${large ? ' in large type' : ''}`;
          await expect.poll(() => page.evaluate(overflows), { message }).toEqual([]);
        }
      }
    }
  });
}
