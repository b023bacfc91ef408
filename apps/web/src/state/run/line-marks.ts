/** What the debuggers show in the editor: breakpoints, and the lines that are being run. Any language will do. */
import type { Project } from '@pico-playground/project';
import { create } from 'zustand';
import { useRun } from './run-store';
import { onEdited, onOpened, showFile, useWorkspace } from '../workspace/workspace';
import { followLine } from './follow-lines';

export interface FileLine {
  file: string;
  line: number;
}

export interface LineHighlight extends FileLine {
  /** `current` is the machine or core being looked at, `other` any other, and `stalled` a current one that waits. */
  tone: 'current' | 'other' | 'stalled';
  /** Shown after the line's text, such as "SM0". */
  label?: string;
}

interface LineMarks {
  /** In the files as they now stand. */
  breakpoints: FileLine[];
  /** These two are by owner, and in the files as they were run. */
  highlights: Record<string, LineHighlight[]>;
  /** Breakpoints that have no code to stop at. */
  unbound: Record<string, FileLine[]>;
  /** A line that the editor should scroll to, leaving the cursor and the focus where they are. */
  revealed?: FileLine;
}

export const useLineMarks = create<LineMarks>(() => ({ breakpoints: [], highlights: {}, unbound: {} }));

export const isSameLine = (a: FileLine, b: FileLine): boolean => a.file === b.file && a.line === b.line;

function follow<Place extends FileLine>(places: Place[], before: Project, after: Project): Place[] {
  return places.flatMap((place) => {
    const text = before.get(place.file);
    const renamed = (): string | undefined =>
      [...after.keys()].find((path) => !before.has(path) && after.get(path) === text);
    const file = after.has(place.file) ? place.file : renamed();
    const edited = file && after.get(file);
    if (typeof text !== 'string' || typeof edited !== 'string') return [];
    const line = followLine(text, edited, place.line);
    return line === undefined ? [] : [{ ...place, file, line }];
  });
}

/** Lines of the files that were run, as lines of the files in the editor. */
export function linesAsEdited<Place extends FileLine>(places: Place[]): Place[] {
  const { project } = useWorkspace.getState();
  return follow(places, useRun.getState().build?.project ?? project, project);
}

/** The breakpoints as lines of the files that were run, which may have been edited since. */
export function breakpointsAsRun(): FileLine[] {
  const { project } = useWorkspace.getState();
  return follow(useLineMarks.getState().breakpoints, project, useRun.getState().build?.project ?? project);
}

export function toggleBreakpoint({ file, line }: FileLine): void {
  const { breakpoints } = useLineMarks.getState();
  const others = breakpoints.filter((each) => !isSameLine(each, { file, line }));
  useLineMarks.setState({
    breakpoints: others.length < breakpoints.length ? others : [...others, { file, line }],
  });
}

function setOwned<Key extends 'highlights' | 'unbound'>(
  key: Key,
  owner: string,
  lines: LineMarks[Key][string],
): void {
  const all = useLineMarks.getState()[key];
  if (JSON.stringify(all[owner] ?? []) !== JSON.stringify(lines))
    useLineMarks.setState({ [key]: { ...all, [owner]: lines } });
}

/** Replaces an owner's highlights. The same again costs nothing. */
export function highlightLines(owner: string, lines: LineHighlight[]): void {
  setOwned('highlights', owner, lines);
}

/** Moves a breakpoint to the line where it will stop. Both are lines of the files that were run. */
export function moveBreakpoint(from: FileLine, line: number): void {
  const [old, moved] = linesAsEdited([from, { file: from.file, line }]);
  if (!moved || isSameLine(old, moved)) return;
  const others = useLineMarks
    .getState()
    .breakpoints.filter((each) => !isSameLine(each, old) && !isSameLine(each, moved));
  useLineMarks.setState({ breakpoints: [...others, moved] });
}

/** Replaces the breakpoints that an owner has found no code for. They are drawn hollow. */
export function markUnbound(owner: string, lines: FileLine[]): void {
  setOwned('unbound', owner, lines);
}

/** Opens a file of the run and scrolls to a line. The focus stays, so that a step button can be pressed again. */
export function revealLine(place: FileLine): void {
  const [revealed] = linesAsEdited([place]);
  if (!revealed) return;
  if (useWorkspace.getState().activeFile !== revealed.file) showFile(revealed.file);
  useLineMarks.setState({ revealed });
}

onOpened(() => useLineMarks.setState({ breakpoints: [], highlights: {}, unbound: {} }));

onEdited((now, before) => {
  const { breakpoints } = useLineMarks.getState();
  if (now.project !== before.project && breakpoints.length > 0) {
    const moved = follow(breakpoints, before.project, now.project);
    if (JSON.stringify(moved) !== JSON.stringify(breakpoints)) useLineMarks.setState({ breakpoints: moved });
  }
});
