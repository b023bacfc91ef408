export type { AnalogueTap } from './analogue';
export * from './attributes';
export { wiredBuses, type WiredBus } from './buses';
export { checkDiagram, type DiagramProblem } from './check';
export { Circuit } from './circuit';
export { controlsOf } from './controls';
export type { CircuitFrame, PadsState, PartInput, PartState } from './frame';
export { Netlist, splitEnd } from './netlist';
export { padFunction } from './pad-function';
export { FLOATING } from './part';
export type { Attrs, PaletteEntry, PartDefinition, PartGroup } from './part';
export { allDefinitions, definitionFor, loadParts, withParts } from './parts';

// What the parts' views share with their models.
export { BREADBOARD_SIZES } from './parts/breadboard';
export * from './parts/inputs/shared';
export * from './parts/outputs/shared';
export type { LedState } from './parts/led';
export { stripLength } from './parts/neopixel';
export { gpioOfPin } from './parts/pico';
export { vccVolts } from './parts/power';
export { resistorOhms } from './parts/resistor';
export type { PixelsState } from './ws2812/chain';
