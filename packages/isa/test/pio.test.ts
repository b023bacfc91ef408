// pioasm checks the table through the assembler's tests, and the chip's tests have a model that does not use it.
import { expect, test } from 'vitest';
import {
  decodePio,
  delayOf,
  Destination,
  encodePio,
  IrqAction,
  irqFlagOf,
  JmpCondition,
  PioOp,
  relocatePio,
  sideOf,
  Source,
} from '../src';

// The words are pioasm's.
test.each([
  ['jmp x-- 3', 0x0043, { op: PioOp.Jmp, condition: JmpCondition.XDecrement, address: 3 }],
  ['in pins, 32', 0x4000, { op: PioOp.In, source: Source.Pins, bitCount: 32, destination: undefined }],
  ['out exec, 16', 0x60f0, { op: PioOp.Out, destination: Destination.Exec, bitCount: 16 }],
  ['mov exec, x', 0xa081, { op: PioOp.Mov, destination: Destination.Exec, source: Source.X }],
  ['mov osr, null', 0xa0e3, { op: PioOp.Mov, destination: Destination.Osr, source: Source.Null }],
  ['pull ifempty', 0x80e0, { op: PioOp.Pull, ifFullOrEmpty: true, block: true }],
  ['irq wait 4 rel', 0xc034, { op: PioOp.Irq, irqAction: IrqAction.Wait, index: 4, relative: true }],
  ['nop [31]', 0xbf42, { op: PioOp.Mov, form: 'nop' }],
])('%s', (_, word, operands) => {
  expect(decodePio(word)).toMatchObject({ reserved: false, ...operands });
});

test("version 1's instructions keep their forms, and are run as version 0 runs them", () => {
  expect(decodePio(0x20e0)).toMatchObject({ form: 'wait', reserved: true });
  expect(decodePio(0xa061)).toMatchObject({ form: 'mov', reserved: true });
  expect(decodePio(0x8018)).toMatchObject({ form: 'put', op: PioOp.Push, reserved: false });
});

test('a relative flag wraps within its group of four', () => {
  expect([0, 1, 2, 3].map((machine) => irqFlagOf(decodePio(0xc016), machine))).toEqual([6, 7, 4, 5]);
});

test('side-set takes its bits from the delay', () => {
  const timing = (word, sideSetBits, sideSetOptional) =>
    [sideOf, delayOf].map((read) => read(word, { sideSetBits, sideSetOptional }));
  expect(timing(0xbb42, 0, false)).toEqual([undefined, 27]);
  expect(timing(0xbb42, 2, false)).toEqual([3, 3]);
  expect(timing(0xbb42, 2, true)).toEqual([1, 3]);
  expect(timing(0xab42, 2, true)).toEqual([undefined, 3]);
});

test('words are put together, and only jumps are relocated', () => {
  expect(encodePio('set', { destination: Destination.Pindirs, data: 1 })).toBe(0xe081);
  expect([0x1143, 0x001f, 0xe003].map((word) => relocatePio(word, 4))).toEqual([0x1147, 0x0003, 0xe003]);
});
