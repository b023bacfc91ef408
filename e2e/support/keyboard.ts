import type { Page } from '@playwright/test';

const MAX_STOPS = 250;

/** Runs in the page. */
function createTour() {
  const CONTROLS = 'a[href], button, input, select, textarea, summary, [tabindex="0"], [role=slider]';
  /** One stop serves each of these, and keys of its own go further. */
  const COMPOSITES = '[role=tablist], .monaco-editor, .decoder-rows, .keypad';
  const stops = new Map<Element, string>();

  /** The ring may be drawn on the element, or on its panel. */
  const lookOf = (element: Element): string =>
    [element, element.closest('.panel-body'), element.closest('.panel')]
      .flatMap((each) => (each ? [getComputedStyle(each), getComputedStyle(each, '::after')] : []))
      .map((style) => [style.outlineStyle, style.boxShadow, style.borderColor, style.backgroundColor])
      .join();
  const nameOf = (element: Element): string => element.outerHTML.slice(0, 120);

  return {
    /** False once the focus is back at a stop that it has been to. */
    async note(): Promise<boolean> {
      // A tab list passes the focus on to its tab, in a task of its own.
      await new Promise((resolve) => setTimeout(resolve));
      const element = document.activeElement!;
      if (stops.has(element)) return false;
      if (element !== document.body)
        stops.set(element, element.checkVisibility({ visibilityProperty: true }) ? lookOf(element) : '');
      return true;
    },
    report() {
      const isRound = document.activeElement === [...stops.keys()][0];
      (document.activeElement as HTMLElement).blur();
      const groupOf = (element: Element): Element => element.closest(COMPOSITES) ?? element;
      const reached = new Set([...stops.keys()].map(groupOf));
      const missed = [...document.querySelectorAll(CONTROLS)].filter(
        (each) =>
          each.checkVisibility({ visibilityProperty: true }) &&
          !each.matches(':disabled, [inert] *, [aria-hidden=true] *, [data-radix-focus-guard]') &&
          !reached.has(groupOf(each)),
      );
      const unmarked = [...stops].filter(([element, look]) => look === '' || look === lookOf(element));
      return { isRound, missed: missed.map(nameOf), unmarked: unmarked.map(([element]) => nameOf(element)) };
    },
  };
}

/** Presses Tab until the focus comes round. Lists the controls that it missed, and the stops that did not show it. */
export async function tabRound(
  page: Page,
): Promise<{ isRound: boolean; missed: string[]; unmarked: string[] }> {
  const tour = await page.evaluateHandle(createTour);
  for (let stop = 0; stop < MAX_STOPS; stop++) {
    await page.keyboard.press('Tab');
    if (!(await tour.evaluate((each) => each.note()))) break;
  }
  return tour.evaluate((each) => each.report());
}
