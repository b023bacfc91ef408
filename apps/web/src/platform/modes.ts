/** The modes that the page's address can ask for. */

const MODES = ['embed', 'large'] as const;
export type Mode = (typeof MODES)[number];

/** People join them as they think fit, `?embed?large` too. */
function searchFields(): string[] {
  return location.search.split(/\?|&amp;|&/).filter(Boolean);
}

const nameOf = (field: string): string => field.split('=')[0];

export function hasMode(mode: Mode): boolean {
  return searchFields().some((field) => nameOf(field) === mode);
}

/** This page's address, in just these modes. */
export function pageAddress(modes: Mode[], fragment: string): string {
  const url = new URL(location.href);
  const others = searchFields().filter((field) => !MODES.some((mode) => mode === nameOf(field)));
  url.search = [...others, ...modes].join('&');
  url.hash = fragment;
  return url.href;
}

/** An embedded page is a figure in someone else's, and keeps nothing in the browser. */
export const isEmbedded = hasMode('embed');
