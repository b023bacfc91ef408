/** A Wi-Fi access point, which a Pico W's radio hears. It has no pins, and its own supply. */
import { type Attributes, type AttributeValues, readAttributes } from '../../attributes';
import type { PartState } from '../../frame';
import type { PartDefinition, PartModel } from '../../part';
import { clamp } from './sensor';

/** About the weakest signal that the radio can use. */
export const WEAKEST_DBM = -90;
const MAX_SSID_BYTES = 32;
const PASSWORD_LENGTH = { min: 8, max: 63 };
const BSSID = /^[\da-f]{2}([:-][\da-f]{2}){5}$/i;

const ATTRIBUTES = {
  ssid: { kind: 'text', label: 'Name', default: 'MyNetwork', help: 'Its SSID' },
  password: { kind: 'text', label: 'Password', default: '', help: 'Empty for an open network' },
  channel: { kind: 'number', label: 'Channel', default: 6, min: 1, max: 13, step: 1 },
  bssid: {
    kind: 'text',
    label: 'BSSID',
    default: '',
    help: 'Its MAC address. Empty for one that is made up',
  },
  on: { kind: 'flag', label: 'Switched on', default: true, live: true },
  signal: {
    kind: 'number',
    label: 'Signal',
    unit: 'dBm',
    default: -50,
    min: -100,
    max: -20,
    step: 1,
    live: true,
    help: `Below ${WEAKEST_DBM} dBm it is out of range`,
  },
  dhcp: { kind: 'flag', label: 'DHCP', default: true, live: true, help: 'Whether it gives out addresses' },
} satisfies Attributes;

export class AccessPointModel implements PartModel {
  readonly ssid: string;
  readonly password: string;
  readonly channel: number;
  readonly bssid: Uint8Array;
  on: boolean;
  signalDbm: number;
  dhcp: boolean;

  constructor(values: AttributeValues<typeof ATTRIBUTES>, partId: string) {
    this.ssid = values.ssid;
    this.password = values.password;
    this.channel = values.channel;
    this.bssid = BSSID.test(values.bssid)
      ? Uint8Array.from(values.bssid.split(/[:-]/), (digits) => parseInt(digits, 16))
      : madeUpBssid(partId);
    this.on = values.on;
    this.signalDbm = values.signal;
    this.dhcp = values.dhcp;
  }

  get inRange(): boolean {
    return this.signalDbm >= WEAKEST_DBM;
  }

  input(control: string, value: number): void {
    const { min, max } = ATTRIBUTES.signal;
    if (control === 'on' || control === 'dhcp') this[control] = value !== 0;
    else if (control === 'signal' && !Number.isNaN(value))
      this.signalDbm = clamp(Math.round(value), min, max);
  }

  takeState(): PartState {
    return { on: Number(this.on), signal: this.signalDbm, dhcp: Number(this.dhcp) };
  }
}

/** A first byte of 2 marks an address that no maker has been given. */
function madeUpBssid(partId: string): Uint8Array {
  const hash = [...partId].reduce((sum, letter) => Math.imul(sum, 31) + letter.charCodeAt(0), 0);
  return Uint8Array.of(2, 0, hash >> 24, hash >> 16, hash >> 8, hash);
}

export const accessPoint: PartDefinition = {
  types: ['wokwi-wifi-ap'],
  pins: [],
  palette: [
    {
      title: 'Wi-Fi access point',
      group: 'Instruments',
      id: 'ap',
      keywords: 'wireless router network pico w',
    },
  ],
  attributes: ATTRIBUTES,

  check(attrs, { warn }) {
    const { ssid, password, bssid } = readAttributes(ATTRIBUTES, attrs);
    const { min, max } = PASSWORD_LENGTH;
    if (ssid === '' || new TextEncoder().encode(ssid).length > MAX_SSID_BYTES)
      warn('has a name that no network can have.', `Give one of 1 to ${MAX_SSID_BYTES} bytes.`);
    if (password !== '' && (password.length < min || password.length > max))
      warn('has a password that a real one would refuse.', `WPA2 takes ${min} to ${max} characters.`);
    if (bssid !== '' && !BSSID.test(bssid))
      warn(`has the bssid "${bssid}", so one is made up.`, 'Give six bytes, such as "02:00:00:12:34:56".');
  },

  build: (attrs, bench) => new AccessPointModel(readAttributes(ATTRIBUTES, attrs), bench.partId),
};
