import { projectKind, pythonDrive } from '@pico-playground/project';
import type { ILinkProvider, Terminal } from '@xterm/xterm';
import { showFile, useWorkspace } from '../../state/workspace/workspace';

const FRAME = /File "\/?([^"]+)", line (\d+)/;

/** Makes each line of a Python traceback that names a file of the project a link to that line. */
export function tracebackLinks(terminal: Terminal): ILinkProvider {
  return {
    provideLinks(y, give) {
      const found = FRAME.exec(terminal.buffer.active.getLine(y - 1)?.translateToString() ?? '');
      if (!found) return give(undefined);
      const [text, pathOnBoard, line] = found;
      const { project } = useWorkspace.getState();
      const file =
        projectKind(project) === 'python' ? pythonDrive(project).projectPath(pathOnBoard) : pathOnBoard;
      if (!project.has(file)) return give(undefined);
      const range = { start: { x: found.index + 1, y }, end: { x: found.index + text.length, y } };
      give([{ text, range, activate: () => showFile(file, { line: Number(line), column: 1 }) }]);
    },
  };
}
