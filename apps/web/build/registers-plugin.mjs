import { readSvd } from '../../../packages/devices/build/svd.mjs';

const MODULE = 'virtual:registers';
const RESOLVED = '\0virtual/registers';
const MAX_DESCRIPTION_LENGTH = 400;

/** @param {string} text */
const shorten = (text) =>
  text.length > MAX_DESCRIPTION_LENGTH ? `${text.slice(0, MAX_DESCRIPTION_LENGTH)}…` : text;

/** @returns {import('../src/features/cpu/svd').SvdBlock[]} */
function blocksForPage() {
  return readSvd('rp2040')
    .map((block) => ({
      ...block,
      registers: block.registers.map(({ name, offset, reset = 0, about, fields }) => ({
        name,
        offset,
        reset,
        about: shorten(about),
        fields: fields.map(({ name, high, low, about, names, access }) => ({
          name,
          high,
          low,
          about: shorten(about),
          names,
          writeOnly: access === 'write-only' || undefined,
        })),
      })),
    }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

/**
 * Serves the registers of the SDK's RP2040.svd as a module.
 * @returns {import('vite').Plugin}
 */
export function registers() {
  return {
    name: 'registers',
    resolveId: (id) => (id === MODULE ? RESOLVED : undefined),
    load: (id) =>
      id === RESOLVED
        ? `export default JSON.parse(${JSON.stringify(JSON.stringify(blocksForPage()))});`
        : undefined,
  };
}
