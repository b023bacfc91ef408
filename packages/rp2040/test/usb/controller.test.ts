// What is expected is from datasheet 4.1.2.5 and 4.1.2.6, and the descriptions in RP2040.svd.
import { expect, test } from 'vitest';
import { Irq } from '../signals';
import { readConfiguration } from '../../../emulator/src/blocks/usb/descriptors';
import { seeded } from '../random';
import { createRig, MS } from '../system/rig';

const [AVAILABLE, STALL, RESET, DATA1, LAST, FULL] = [0x400, 0x800, 0x1000, 0x2000, 0x4000, 0x8000];
const [ENABLE, DOUBLE, PER_BUFFER, PER_TWO, ON_NAK] = [1 << 31, 1 << 30, 1 << 29, 1 << 28, 1 << 16];
const [EP1_IN, EP1_OUT, EP0_IN_BUFFER, EP1_IN_BUFFER, EP1_OUT_BUFFER] = [0x08, 0x0c, 0x80, 0x88, 0x8c];
const both = (first, second) => first | (second << 16);

function connected() {
  const rig = createRig();
  const { usb } = rig.system;
  const ram = new DataView(rig.memory.buffer, rig.memory.layout.usbRam.offset);
  rig.write('USB.USB_MUXING', 9);
  rig.write('USB.MAIN_CTRL', 1);
  rig.write('USB.SIE_CTRL', 1 << 16);
  usb.driveReset(true);
  usb.driveReset(false);
  rig.write('USB.SIE_STATUS', -1);
  const whole = (reply) => (usb.endTransaction(), reply);
  return {
    ...rig,
    usb,
    poke: (offset, word) => ram.setInt32(offset, word, true),
    peek: (offset) => ram.getInt32(offset, true),
    setup: (data) => whole(usb.setup(0, data)),
    pull: (endpoint = 1) => whole(usb.transmit(0, endpoint)),
    push: (pid, data) => whole(usb.receive(0, 1, { pid, data })),
  };
}

test('IN needs an enabled endpoint, the right address, and a buffer that is available and full', () => {
  const { usb, poke, peek, pull, read, write, irqs } = connected();
  write('USB.INTE', 1 << 4);
  expect(pull()).toBe('silence');
  poke(EP1_IN, ENABLE | PER_BUFFER | ON_NAK | 0x180);
  poke(0x180, 0x030201);
  poke(EP1_IN_BUFFER, AVAILABLE | 3);
  expect([pull(), read('USB.EP_STATUS_STALL_NAK')]).toEqual(['nak', 4]);
  poke(EP1_IN_BUFFER, AVAILABLE | FULL | DATA1 | LAST | 3);
  expect([usb.transmit(5, 1), pull()]).toEqual(['silence', { pid: 1, data: [1, 2, 3] }]);
  expect([peek(EP1_IN_BUFFER), read('USB.BUFF_STATUS'), irqs[Irq.USBCTRL]]).toEqual([
    DATA1 | LAST | 3,
    4,
    true,
  ]);
  expect(read('USB.INTR')).toBe((1 << 19) | (1 << 4) | (1 << 3));
  write('USB.BUFF_STATUS', 4);
  expect(irqs[Irq.USBCTRL]).toBe(false);
});

test('OUT fills the two buffers in turn, and BUFF_STATUS is cleared once for each', () => {
  const { poke, peek, push, read, write } = connected();
  poke(EP1_OUT, ENABLE | DOUBLE | PER_BUFFER | 0x200);
  poke(EP1_OUT_BUFFER, both(AVAILABLE | 64, AVAILABLE | DATA1 | 64));
  expect([push(0, [7]), push(1, [8, 9]), push(0, [1])]).toEqual(['ack', 'ack', 'nak']);
  expect([peek(0x200), peek(0x240), peek(EP1_OUT_BUFFER)]).toEqual([
    7,
    0x0908,
    both(FULL | 1, FULL | DATA1 | 2),
  ]);
  const acknowledge = () => {
    const seen = [read('USB.BUFF_STATUS'), read('USB.BUFF_CPU_SHOULD_HANDLE')];
    write('USB.BUFF_STATUS', 8);
    return seen;
  };
  expect([acknowledge(), acknowledge(), read('USB.BUFF_STATUS')]).toEqual([[8, 0], [8, 8], 0]);
  expect(read('USB.SIE_STATUS') >>> 31).toBe(0);
  poke(EP1_OUT_BUFFER, AVAILABLE | DATA1 | 64);
  push(0, []);
  expect(read('USB.SIE_STATUS') >>> 31).toBe(1);
});

test('an interrupt can wait for both buffers, and RESET goes back to the first', () => {
  const { poke, pull, read } = connected();
  poke(EP1_IN, ENABLE | DOUBLE | PER_TWO | 0x180);
  const step = () => [pull().data.length, read('USB.BUFF_STATUS')];
  poke(EP1_IN_BUFFER, AVAILABLE | FULL | 1);
  expect(step()).toEqual([1, 0]);
  poke(EP1_IN_BUFFER, both(RESET | AVAILABLE | FULL | 2, AVAILABLE | FULL | 3));
  expect(step()).toEqual([2, 0]);
  expect(step()).toEqual([3, 4]);
});

test('EP0 stalls only while armed, and a SETUP packet disarms it', () => {
  const { poke, peek, pull, setup, read, write } = connected();
  poke(EP0_IN_BUFFER, STALL);
  expect(pull(0)).toBe('nak');
  write('USB.EP_STALL_ARM', 1);
  expect(pull(0)).toBe('stall');
  setup([0x80, 6, 0, 1, 0, 0, 18, 0]);
  expect([pull(0), peek(0), peek(4), read('USB.INTR')]).toEqual(['nak', 0x01000680, 18 << 16, 1 << 16]);
});

test('an abort is done when the packet on the wire is, and NAKs until it is withdrawn', () => {
  const { usb, poke, pull, read, write } = connected();
  poke(EP1_IN, ENABLE | 0x180);
  poke(EP1_IN_BUFFER, AVAILABLE | FULL);
  usb.transmit(0, 1);
  write('USB.EP_ABORT', 4 | 8);
  expect(read('USB.EP_ABORT_DONE')).toBe(8);
  usb.endTransaction();
  poke(EP1_IN_BUFFER, AVAILABLE | FULL);
  expect([read('USB.EP_ABORT_DONE'), pull()]).toEqual([12, 'nak']);
  write('USB.EP_ABORT', 0);
  expect(pull()).toEqual({ pid: 0, data: [] });
});

test('frames count in 11 bits, and reading the count clears their interrupt', () => {
  const { read, write, run, irqs } = connected();
  run(2050.5 * MS);
  write('USB.INTE', 1 << 17);
  expect([irqs[Irq.USBCTRL], read('USB.SOF_RD'), irqs[Irq.USBCTRL]]).toEqual([true, 2, false]);
  run(0.49 * MS);
  expect(irqs[Irq.USBCTRL]).toBe(false);
  run(0.02 * MS);
  expect(irqs[Irq.USBCTRL]).toBe(true);
});

test('host mode says that it is not modelled', () => {
  const { write, warnings } = connected();
  write('USB.MAIN_CTRL', 3);
  expect(warnings).toEqual([expect.stringMatching(/MAIN_CTRL.*not modelled/)]);
});

test('whatever the descriptors say, the endpoints are ones that the controller has', () => {
  const random = seeded(1);
  const descriptor = () => {
    const fields = Array.from({ length: random.below(9) }, () => random.pick([0, 0, 2, 3, 10, 0x81, 255]));
    return [fields.length + random.pick([2, 2, 2, 0]), random.pick([4, 5, 0x24]), ...fields];
  };
  const endpoints = Array.from({ length: 3000 }, () => {
    const { serial, polled } = readConfiguration(Array.from({ length: 8 }, descriptor).flat());
    return [...polled, ...(serial ? [serial.in, serial.out] : [])];
  }).flat();
  expect(endpoints.length).toBeGreaterThan(10);
  const isSound = ({ number, packetSize, intervalFrames }) =>
    number < 16 && packetSize > 0 && packetSize <= 64 && intervalFrames > 0;
  expect(endpoints.filter((each) => !isSound(each))).toEqual([]);
});
