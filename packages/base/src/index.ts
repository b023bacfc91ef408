export * from './bits';
export * from './crc';
export * from './hex';
export * from './leb128';
export * from './random';
export * from './suggest';
export * from './wording';
