/** LLVM's types, laid out as the data layout of thumbv6m-none-eabi has them. */

interface Layout {
  /** In bytes, with padding: the distance between two of them in an array. */
  size: number;
  align: number;
}

type ScalarType = Layout & { kind: 'integer' | 'float' | 'pointer'; bits: number };
type SequenceType = Layout & { kind: 'array' | 'vector'; element: Type; length: number };
type StructType = Layout & { kind: 'struct'; fields: Type[]; offsets: number[] };
export type Type = ScalarType | SequenceType | StructType;

const MAX_SCALAR_ALIGN = 8;

export function alignUp(value: number, align: number): number {
  return Math.ceil(value / align) * align;
}

function powerOfTwoBytes(bits: number): number {
  return 2 ** Math.ceil(Math.log2(Math.ceil(bits / 8)));
}

export function scalarType(kind: ScalarType['kind'], bits: number): ScalarType {
  const align = Math.min(powerOfTwoBytes(bits), MAX_SCALAR_ALIGN);
  return { kind, bits, align, size: alignUp(Math.ceil(bits / 8), align) };
}

export function arrayType(element: Type, length: number): SequenceType {
  return { kind: 'array', element, length, size: element.size * length, align: element.align };
}

export function vectorType(element: Type, length: number): SequenceType {
  const size = powerOfTwoBytes(bitsOf(element) * length);
  return { kind: 'vector', element, length, size, align: size === 16 ? MAX_SCALAR_ALIGN : size };
}

export function structType(fields: Type[], packed = false): StructType {
  let size = 0;
  let align = 1;
  const offsets = fields.map((field) => {
    const offset = packed ? size : alignUp(size, field.align);
    if (!packed) align = Math.max(align, field.align);
    size = offset + field.size;
    return offset;
  });
  return { kind: 'struct', fields, offsets, align, size: alignUp(size, align) };
}

/** Stands for `void`, `label` and `metadata` too: none of them takes any room. */
export const VOID = structType([]);
export const BOOLEAN = scalarType('integer', 1);
export const POINTER = scalarType('pointer', 32);

export function isScalar(type: Type): type is ScalarType {
  return 'bits' in type;
}

/** The width of a scalar or a whole vector. */
export function bitsOf(type: Type): number {
  if (isScalar(type)) return type.bits;
  return type.kind === 'vector' ? bitsOf(type.element) * type.length : type.size * 8;
}

/** The type and byte offset of a field or element. */
export function memberOf(type: Type, index: number): { type: Type; offset: number } {
  if (type.kind === 'struct') return { type: type.fields[index], offset: type.offsets[index] };
  if (isScalar(type)) throw new Error('A scalar has no members.');
  return { type: type.element, offset: type.element.size * index };
}

export function memberCount(type: Type): number {
  if (isScalar(type)) return 0;
  return type.kind === 'struct' ? type.fields.length : type.length;
}

/** A vector's element, or else the type itself. */
export function laneOf(type: Type): Type {
  return type.kind === 'vector' ? type.element : type;
}
