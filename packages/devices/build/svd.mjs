/** Reads a chip's SVD file from the SDK's package. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const LISTS = ['peripheral', 'register', 'field', 'enumeratedValue'];

/**
 * @typedef {object} Field
 * @property {string} name
 * @property {number} high
 * @property {number} low
 * @property {string} about
 * @property {string} [access]
 * @property {string} [writeEffect] what a write does, if it does not store
 * @property {Record<number, string>} [names] by value
 *
 * @typedef {{ name: string, offset: number, reset?: number, about: string, fields: Field[] }} Register
 * @typedef {{ name: string, base: number, like?: string, registers: Register[] }} Block `like` names the block whose registers it has
 */

/**
 * @typedef {{ name: string, description?: string, value: string }} XmlNode
 * @typedef {XmlNode & { bitRange: string, access?: string, modifiedWriteValues?: string, enumeratedValues?: { enumeratedValue: XmlNode[] } }} XmlField
 * @typedef {XmlNode & { addressOffset: string, resetValue?: string, fields?: { field: XmlField[] } }} XmlRegister
 * @typedef {XmlNode & { baseAddress: string, '@_derivedFrom'?: string, registers?: { register: XmlRegister[] } }} XmlPeripheral
 */

/** @param {string} platform such as `rp2040` */
export function svdPath(platform) {
  return require.resolve(
    `@xpack-3rd-party/raspberrypi-pico-sdk/src/${platform}/hardware_regs/${platform.toUpperCase()}.svd`,
  );
}

/**
 * @param {string} platform
 * @returns {Block[]}
 */
export function readSvd(platform) {
  // Loaded late, as the scripts import this file before anything is installed.
  const { XMLParser } = require('fast-xml-parser');
  const parser = new XMLParser({
    ignoreAttributes: false,
    parseTagValue: false,
    isArray: (name) => LISTS.includes(name),
  });
  /** @type {XmlPeripheral[]} */
  const peripherals = parser.parse(readFileSync(svdPath(platform), 'utf8')).device.peripherals.peripheral;
  // VIRTUAL is only a list of interrupts.
  return peripherals
    .filter(({ name }) => name !== 'VIRTUAL')
    .map((peripheral) => ({
      name: peripheral.name,
      base: Number(peripheral.baseAddress),
      like: peripheral['@_derivedFrom'],
      registers: (peripheral.registers?.register ?? []).map(readRegister),
    }));
}

/**
 * @param {XmlRegister} register
 * @returns {Register}
 */
function readRegister(register) {
  return {
    name: register.name,
    offset: Number(register.addressOffset),
    reset: register.resetValue === undefined ? undefined : Number(register.resetValue),
    about: about(register),
    fields: (register.fields?.field ?? []).map(readField),
  };
}

/**
 * @param {XmlField} field
 * @returns {Field}
 */
function readField(field) {
  const [high, low] = field.bitRange.slice(1, -1).split(':').map(Number);
  const named = field.enumeratedValues?.enumeratedValue;
  return {
    name: field.name,
    high,
    low,
    about: about(field),
    access: field.access,
    writeEffect: field.modifiedWriteValues,
    names: named && Object.fromEntries(named.map(({ name, value }) => [Number(value), name])),
  };
}

/** @param {XmlNode} node */
function about({ description = '' }) {
  return description.replaceAll('\\n', ' ').replace(/\s+/g, ' ').trim();
}
