/** Whether a Python program can still reach a fix, going by its text alone. */
import type { Project } from '@pico-playground/project';
import type { Reachability, Fix } from './context';

const ANYTHING =
  /\bmem(8|16|32)\b|\b(getattr|eval|input)\s*\(|(?<!\.)\bexec\s*\(|^\s+\S.*\bStateMachine\s*\(/m;
const FIXES: Record<Exclude<Fix, 'enable'>, RegExp> = {
  connect: /\balt\s*=|\.init\s*\(|^\s+\S.*\b(Pin|PWM)\s*\(.*\b(OUT|freq)\b/m,
  direction: /\.exec\s*\(|\.init\s*\(/,
  flag: /\.irq\s*\(|\.exec\s*\(|\.restart\s*\(|\.init\s*\(/,
  read: /\.get\b|\bDMA\b|\.restart\s*\(|\.init\s*\(/,
};
const ENABLING = /^.*\.active\b(?!\s*\(\s*(0|False)?\s*\)).*/gm;

/** `starts` is how often the program has enabled a state machine so far. */
export function pythonReachability(project: Project, fix: Fix, starts: number): Reachability {
  const text = [...project]
    .flatMap(([path, source]) => (path.endsWith('.py') && typeof source === 'string' ? source : []))
    .map((source) =>
      source.replace(/("""|''')[^]*?\1|("[^"\n]*"|'[^'\n]*')|#.*/g, (_, __, string) => string ?? ''),
    )
    .join('\n')
    .replace(/^\s*\n/gm, '');
  // Without that, it is being typed at the prompt.
  if (!/StateMachine|state_machine/.test(text) || ANYTHING.test(text)) return 'unknown';
  if (fix !== 'enable') return FIXES[fix].test(text) ? 'unknown' : 'never';
  // A line that is not indented runs once.
  const lines = text.match(ENABLING) ?? [];
  return lines.length <= starts && lines.every((line) => /^[\w.]+\([^()]*\)\s*$/.test(line))
    ? 'never'
    : 'unknown';
}
