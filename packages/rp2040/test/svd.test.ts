// Names, addresses, reset values and writable bits are expected to be those of the SDK's RP2040.svd.
import { expect, test } from 'vitest';
import { readSvd } from '../../devices/build/svd.mjs';
import { bits, hex, Rp2040 } from '../src';

const svd = readSvd('rp2040');

/** The USB controller's RAM is memory. */
const blocks = svd.filter(({ name }) => !name.endsWith('DPRAM'));
/** The SVD gives 0 for these constants; the datasheet's text has their values. */
const UNSTATED = ['DBG_CFGINFO', 'CCR'];

function plainBits(register) {
  let mask = 0;
  for (const { high, low, access, writeEffect } of register.fields) {
    if (access === 'read-write' && !writeEffect) mask |= bits(high, low);
  }
  return mask;
}

test.each(blocks.map((block) => [block.name, block]))('%s', (name, block) => {
  const chip = new Rp2040();
  const ours = name === 'PPB' ? chip.cores[0].ppb : chip.blocks.find((each) => each.name === name);
  const registers = (svd.find((each) => each.name === block.like) ?? block).registers;
  const differences = [];
  for (const theirs of registers) {
    const offset = block.base + theirs.offset - ours.base;
    const register = ours.registers[offset >> 2];
    if (register?.name !== theirs.name) {
      differences.push(`${theirs.name} is ${register?.name}`);
      continue;
    }
    const computed = register.read ?? register.take;
    const stated = theirs.reset !== undefined && !UNSTATED.includes(theirs.name);
    const stored = computed ? register.writable : -1;
    if (stated && (register.resetValue ^ theirs.reset) & stored) {
      differences.push(`${theirs.name} resets to ${hex(register.resetValue)} ${hex(theirs.reset)}`);
    }
    if (!computed && register.writable !== plainBits(theirs)) {
      differences.push(`${theirs.name} stores ${hex(register.writable)} ${hex(plainBits(theirs))}`);
    }
  }
  expect(differences.join('; ')).toBe('');
});
