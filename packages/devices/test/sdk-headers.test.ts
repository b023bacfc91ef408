// The descriptions and the generated registers are expected to agree with the SDK's C headers.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { svdPath } from '../build/svd.mjs';
import { blocksOf, BOARDS, headerGpios, RP2040 } from '../src';
import * as registers from '../src/registers.generated';

const source = join(dirname(svdPath('rp2040')), '../..');
const hardware = join(source, 'rp2040/hardware_regs/include/hardware');

/** The macros that are a number, or a product of numbers. */
function macros(...paths: string[]) {
  const text = paths.map((path) => readFileSync(path, 'utf8')).join('\n');
  const definitions = text.matchAll(
    /^#define (\w+) +(?:_u)?\(?((?:0x[\da-f]+|\d+)(?: \* \d+)*)u?\)? *(?:\/\/.*)?$/gm,
  );
  return Object.fromEntries(
    [...definitions].map(([, name, value]) => [name, value.split('*').reduce((a, b) => a * Number(b), 1)]),
  );
}

const sdk = macros(
  join(hardware, 'platform_defs.h'),
  ...readdirSync(join(hardware, 'regs')).map((name) => join(hardware, 'regs', name)),
  join(source, 'common/boot_uf2_headers/include/boot/uf2.h'),
);
const blocks = blocksOf(RP2040);

/** Ours by the SDK's names. */
function expectMacros(ours: Record<string, unknown>, theirs = sdk) {
  expect(ours).toEqual(Object.fromEntries(Object.keys(ours).map((name) => [name, theirs[name]])));
}

const byBlock = (key: string, macro: (name: string) => string) =>
  Object.fromEntries(blocks.filter((block) => key in block).map((block) => [macro(block.name), block[key]]));

describe('the RP2040', () => {
  test('has every block at its address', () => {
    const ours = byBlock('base', (name) => `${{ SSI: 'XIP_SSI', USB: 'USBCTRL_REGS' }[name] ?? name}_BASE`);
    expectMacros(ours);
    const memories = /^(ROM|SRAM|XIP_(BASE|MAIN|NO|SRAM)|USBCTRL_(BASE|DPRAM)|PPB)/;
    const theirs = Object.keys(macros(join(hardware, 'regs/addressmap.h')));
    expect(theirs.filter((name) => !(name in ours) && !memories.test(name))).toEqual([]);
  });

  test('memory', () => {
    const { rom, xip, xipAliases, xipSram, sram, scratch, unstripedSram, usbRam } = RP2040.memory;
    const end = ({ base, size }) => base + size;
    expectMacros({
      ROM_BASE: rom.base,
      XIP_BASE: xip.base,
      XIP_NOALLOC_BASE: end(xip),
      XIP_NOCACHE_NOALLOC_BASE: end(xipAliases) - xip.size,
      XIP_SRAM_BASE: xipSram.base,
      XIP_SRAM_END: end(xipSram),
      SRAM_BASE: sram.base,
      SRAM_END: end(sram),
      SRAM4_BASE: scratch.base,
      SRAM5_BASE: scratch.base + scratch.size / 2,
      SRAM0_BASE: unstripedSram.base,
      SRAM_STRIPED_END: sram.base + unstripedSram.size,
      USBCTRL_DPRAM_BASE: usbRam.base,
      USBCTRL_DPRAM_SIZE: usbRam.size,
    });
  });

  test('interrupts', () => {
    const names = {
      ...{ TIMER: 'TIMER_IRQ_0', PWM: 'PWM_IRQ_WRAP', USB: 'USBCTRL_IRQ', SSI: 'XIP_IRQ', DMA: 'DMA_IRQ_0' },
      ...{ PIO0: 'PIO0_IRQ_0', PIO1: 'PIO1_IRQ_0', SIO: 'SIO_IRQ_PROC0', ADC: 'ADC_IRQ_FIFO' },
      ...{ IO_BANK0: 'IO_IRQ_BANK0', IO_QSPI: 'IO_IRQ_QSPI' },
    };
    expectMacros(byBlock('irq', (name) => names[name] ?? `${name}_IRQ`));
  });

  test('DMA requests', () => {
    const fifo = (way: string) => (name: string) =>
      name === 'SSI' ? `DREQ_XIP_SSI${way}` : `DREQ_${name}_${way}${name.startsWith('PIO') ? 0 : ''}`;
    expectMacros({
      ...byBlock('txDreq', fifo('TX')),
      ...byBlock('rxDreq', fifo('RX')),
      ...byBlock('dreq', (name) => `DREQ_${{ PWM: 'PWM_WRAP0', XIP_CTRL: 'XIP_STREAM' }[name] ?? name}`),
    });
  });

  test('resets', () => {
    const ours = byBlock('resetBit', (name) => `RESETS_RESET_${name === 'USB' ? 'USBCTRL' : name}_LSB`);
    expectMacros(ours);
    // JTAG has no registers.
    expect(Object.keys(ours)).toHaveLength(sdk.NUM_RESETS - 1);
  });

  test('counts and clocks', () => {
    const { dma, pio, adc, clockHz } = RP2040;
    expectMacros({
      RP2040_FAMILY_ID: RP2040.uf2Family,
      NUM_CORES: RP2040.coreCount,
      NUM_IRQS: RP2040.irqCount,
      NUM_BANK0_GPIOS: RP2040.pinCount,
      NUM_DMA_CHANNELS: dma.channelCount,
      NUM_DMA_TIMERS: dma.timerCount,
      NUM_DMA_IRQS: dma.irqCount,
      NUM_PIOS: pio.length,
      NUM_PIO_STATE_MACHINES: pio[0].machineCount,
      PIO_INSTRUCTION_COUNT: pio[0].instructionCount,
      PICO_PIO_VERSION: pio[0].version,
      NUM_PWM_SLICES: RP2040.pwm.slices.length,
      NUM_GENERIC_TIMERS: RP2040.timer.length,
      ADC_BASE_PIN: adc.pins[0],
      NUM_ADC_CHANNELS: adc.pins.length + 1,
      SYS_CLK_HZ: clockHz.sys,
      USB_CLK_HZ: clockHz.usb,
    });
  });

  test("the pins' functions", () => {
    const ours = {};
    const add = (pin, signal, funcsel) =>
      (ours[`IO_BANK0_GPIO${pin}_CTRL_FUNCSEL_VALUE_${signal.toUpperCase()}`] = funcsel);
    const route = ({ funcsel, pins }, name) => {
      for (const signal in pins) pins[signal].forEach((pin, index) => add(pin, name(signal, index), funcsel));
    };
    const spelling = { csn: 'ss_n', sck: 'sclk' };
    for (const block of [...RP2040.uart, ...RP2040.spi, ...RP2040.i2c])
      route(block, (signal) => `${block.name}_${spelling[signal] ?? signal}`);
    RP2040.pwm.slices.forEach((slice, index) => route(slice, (signal) => `PWM_${signal}_${index}`));
    route(RP2040.clocks, (signal, index) => `CLOCKS_${signal}_${index}`);
    for (const { name, funcsel } of [RP2040.sio, ...RP2040.pio])
      for (let pin = 0; pin < RP2040.pinCount; pin++) add(pin, `${name}_${pin}`, funcsel);
    const modelled = /^IO_BANK0_GPIO\d+_CTRL_FUNCSEL_VALUE_(?!USB|JTAG|NULL)/;
    expect(ours).toEqual(Object.fromEntries(Object.entries(sdk).filter(([name]) => modelled.test(name))));
  });

  test("the registers' offsets and fields", () => {
    const ours = {};
    for (const [name, { offset, ...fields }] of Object.entries(registers)) {
      const register = name.replace(/^PPB/, 'M0PLUS').replace(/^XIP_CTRL/, 'XIP');
      ours[`${register}_OFFSET`] = offset;
      // The headers leave out the name of a field that is its whole register.
      for (const [field, mask] of Object.entries(fields)) {
        const whole = Object.keys(fields).length === 1 && !(`${register}_${field}_BITS` in sdk);
        ours[whole ? `${register}_BITS` : `${register}_${field}_BITS`] = mask >>> 0;
      }
    }
    expect(Object.keys(ours).length).toBeGreaterThan(3000);
    expectMacros(ours);
  });
});

test.each(BOARDS)('$name', (board) => {
  const { innerPins, radio, defaultUart } = board;
  const header = macros(join(source, `boards/include/boards/${board.id}.h`));
  expectMacros(
    {
      PICO_FLASH_SIZE_BYTES: board.flashBytes,
      XOSC_HZ: board.crystalHz,
      PICO_DEFAULT_UART: defaultUart.index,
      PICO_DEFAULT_UART_TX_PIN: defaultUart.tx,
      PICO_DEFAULT_UART_RX_PIN: defaultUart.rx,
      PICO_DEFAULT_LED_PIN: innerPins.led,
      PICO_SMPS_MODE_PIN: innerPins.smpsMode,
      PICO_VBUS_PIN: innerPins.vbusSense,
      PICO_VSYS_PIN: innerPins.vsysSense,
      CYW43_DEFAULT_PIN_WL_REG_ON: radio?.wires.power,
      CYW43_DEFAULT_PIN_WL_HOST_WAKE: radio?.wires.hostWake,
      CYW43_DEFAULT_PIN_WL_CS: radio?.wires.select,
      CYW43_DEFAULT_PIN_WL_CLOCK: radio?.wires.clock,
      CYW43_WL_GPIO_COUNT: radio?.pinCount,
      CYW43_WL_GPIO_LED_PIN: radio?.led,
      CYW43_WL_GPIO_SMPS_PIN: radio?.smpsMode,
      CYW43_WL_GPIO_VBUS_PIN: radio?.vbusSense,
    },
    { ...sdk, ...header },
  );
  const inner = Object.entries(header).filter(([name]) =>
    /^PICO_(DEFAULT_LED|SMPS|VBUS|VSYS).*PIN$|^CYW43_DEFAULT_PIN/.test(name),
  );
  expect(new Set([...headerGpios(board), ...inner.map(([, pin]) => pin)]).size).toBe(board.chip.pinCount);
  expect(new Set(board.header).size).toBe(40);
});
