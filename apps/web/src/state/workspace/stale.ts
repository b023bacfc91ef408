import {
  isPicoW,
  readDiagram,
  readSettings,
  sameCircuit,
  type Project,
  type Settings,
} from '@pico-playground/project';

/** Whether a file differs that is not `ignored`, or else one of the settings that `pick` gives. */
function differs(
  before: Project,
  after: Project,
  ignored: RegExp,
  pick: (settings: Settings) => unknown,
): boolean {
  if (before === after) return false;
  const picked = (project: Project): string => JSON.stringify(pick(readSettings(project).settings));
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((path) => before.get(path) !== after.get(path) && !ignored.test(path))
    .some((path) => path !== 'playground.json' || picked(before) !== picked(after));
}

/** Whether two versions of a project would run differently. Notes, title, panels' settings and layout do not count. */
export function runsDifferently(before: Project, after: Project): boolean {
  const isRewired =
    before.get('diagram.json') !== after.get('diagram.json') &&
    !sameCircuit(readDiagram(before).diagram, readDiagram(after).diagram);
  return (
    isRewired ||
    differs(before, after, /\.md$|^diagram\.json$/i, (settings) =>
      Object.entries(settings).filter(([name]) => !['title', 'analyser', 'terminal'].includes(name)),
    )
  );
}

/** Whether two versions of a C project would give different code. */
export function compilesDifferently(before: Project, after: Project): boolean {
  const isOtherBoard =
    before.get('diagram.json') !== after.get('diagram.json') &&
    isPicoW(readDiagram(before).diagram) !== isPicoW(readDiagram(after).diagram);
  return isOtherBoard || differs(before, after, /\.md$|^diagram\.json$/i, ({ build }) => [build]);
}
