export {
  counted,
  formatFrequency,
  formatTime,
  listed,
  TIME_SCALE,
  unitFor,
  type Units,
  withUnit,
} from '@pico-playground/base';
export type * from './project';
export type * from './settings-types';
export * from './analyser-settings';
export { boardOf, isPicoW, needsRadio, PICO, PICO_W } from './board';
export { contentBytes } from './bytes';
export { readChecks } from './checks/read';
export type * from './checks/types';
export { cleanCode, decodeSource } from './clean-source';
export { readDiagram, type Connection, type Diagram, type DiagramPart } from './diagram';
export { writtenWords, type SpelledFeed } from './feed-words';
export { checkFileName, isClutter, marksToolFolder } from './file-names';
export { forWokwi } from './for-wokwi';
export { editableText, exactContent, projectFromFiles, withoutClutter } from './from-files';
export { placeInJson } from './json/document';
export { firmwareFile, isWokwiChip, mainFile, projectKind, pythonDrive } from './kind';
export { namedLesson, withChecksOf } from './lesson';
export { MAX_BUILD_STEP_MS, oversizedSources, overlongBuild, SizeBudget } from './limits';
export { followRenames, isChecked } from './follow-renames';
export { fromFragment, toFragment } from './link';
export { explainPasting } from './pasted';
export { formatProblem, InputError } from './problems';
export type { PythonDrive } from './python-layout';
export { readSettings } from './settings';
export { fromStored, toStored, type StoredProject } from './stored';
export {
  DEFAULT_TERMINAL,
  echoOf,
  LINE_ENDINGS,
  type TerminalSettings,
  withLineEnding,
} from './terminal-settings';
export { cleanText, decodeText } from './text';
export { projectTitle } from './title';
export { updateDiagram } from './update-diagram';
export { updateSettings } from './update-settings';
export { foreignProgram, keypadLabels, sameCircuit, serialMonitor } from './wokwi';
export { fromZip, toZip } from './zip';
