import { isMicroPython, readFirmware } from '@pico-playground/firmware';
import { projectKind } from '@pico-playground/project';
import type { InterpreterFile } from '@pico-playground/simulator';
import { describeError, showError, showInfo } from '../../ui/messages';
import { run } from '../../state/run/runner';
import { keepInterpreter } from '../../platform/storage/interpreters';
import { editSettings, useWorkspace, watchOpenProject } from '../../state/workspace/workspace';

/** Keeps a picked file, and makes it the open project's interpreter. */
export async function addInterpreter(file: InterpreterFile): Promise<void> {
  if (!isMicroPython(readFirmware(file.bytes))) throw new Error("It is not MicroPython's firmware.");
  await keepInterpreter(file);
  editSettings({ interpreter: file.name });
}

/** Keeps dropped firmware. True if the open project now runs on it; otherwise it is for the caller to run. */
export async function adoptInterpreter(file: InterpreterFile): Promise<boolean> {
  const isStillOpen = watchOpenProject();
  try {
    await keepInterpreter(file);
  } catch (error) {
    showError(
      `The browser's storage refused ${file.name}, so projects cannot run on it: ${describeError(error)}`,
    );
    return false;
  }
  if (!isStillOpen() || projectKind(useWorkspace.getState().project) !== 'python') {
    showInfo(`${file.name} is kept in this browser. Any Python project can choose it, above the terminal.`);
    return false;
  }
  editSettings({ interpreter: file.name });
  showInfo(`This project now runs on ${file.name}, which is kept in this browser.`);
  run();
  return true;
}
