export type { InspectedBlock, InspectedMachine } from './inspection';
export type { InstructionSpan } from './lane';
export type { ListedInstruction } from './listing';
export { projectPrograms } from '../source/pio/project-programs';
export type { Inspection } from './queries';
export { breakpointMask, mapSources, type SourceMap, stoppingLine } from '../source/pio/source-map';
export type { SourceProgram } from '../source/pio/source-program';
export { counted } from '@pico-playground/project';
export { bitOf, hexWord, levelName, numeral } from './wording';
