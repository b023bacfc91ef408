export * from './pio/decode';
export * from './pio/encode';
export * from './pio/table';
export * from './thumb/decode';
export * from './thumb/encode';
export { encodingOf, type ThumbEncoding } from './thumb/encodings';
export { BarrierOption, CONDITIONS, Hint, Op, SpecialRegister } from './thumb/table';
