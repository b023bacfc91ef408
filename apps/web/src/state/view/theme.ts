import { create } from 'zustand';
import { preferences } from '../../platform/storage/preferences';

export type Theme = 'light' | 'dark';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function preferredTheme(): Theme {
  const chosen = preferences.getItem('theme');
  if (chosen === 'light' || chosen === 'dark') return chosen;
  return systemIsDark.matches ? 'dark' : 'light';
}

export const useTheme = create<{ theme: Theme }>(() => ({ theme: preferredTheme() }));

function apply(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ theme });
}

/** Follows the system until the visitor chooses. */
export function startTheme(): void {
  apply(preferredTheme());
  systemIsDark.addEventListener('change', () => apply(preferredTheme()));
}

export function chooseTheme(theme: Theme): void {
  preferences.setItem('theme', theme);
  apply(theme);
}

/** A style variable's present value, for Monaco and xterm, which take their colours from script. */
export function styleValue(name: string): string {
  const value = getComputedStyle(document.documentElement).getPropertyValue(name).trim();
  // The CSS minifier shortens colours, and Monaco wants all six digits.
  return value.replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
}
