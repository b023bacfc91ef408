/** The requests that take a device from reset to an open serial port (USB 2.0, 9.4; CDC PSTN 1.2, 6.3). */
import { type Configuration, Descriptor, readConfiguration } from './descriptors';

const RequestType = { FROM_DEVICE: 0x80, TO_DEVICE: 0x00, TO_CLASS_INTERFACE: 0x21 } as const;
const Code = {
  SET_ADDRESS: 5,
  GET_DESCRIPTOR: 6,
  SET_CONFIGURATION: 9,
  SET_LINE_CODING: 0x20,
  SET_CONTROL_LINE_STATE: 0x22,
} as const;
const ASSIGNED_ADDRESS = 1;
const DEVICE_LENGTH = 18;
const CONFIGURATION_HEADER_LENGTH = 9;
const CONTROL_PACKET_SIZES = [8, 16, 32, 64];
/** 115,200 baud, one stop bit, no parity, eight data bits. */
const LINE_CODING = [0x00, 0xc2, 0x01, 0x00, 0, 0, 8];
const DTR_AND_RTS = 3;

/** What the host knows of the device so far. */
export interface Device {
  address: number;
  controlPacketSize: number;
  /** Vendor and product, as `2e8a:000a`. */
  id: string;
  configurationLength: number;
  configuration: Configuration;
}

export interface Request {
  setup: number[];
  /** How many bytes it asks for, or else those that it sends. */
  wanted: number;
  data: number[];
}

interface Step {
  name: string;
  /** Undefined if the device has no need of it. */
  request(device: Device): Request | undefined;
  /** False if the answer makes no sense. */
  take?(device: Device, answer: number[]): boolean;
  /** A device may refuse it. */
  optional?: boolean;
}

export function unknownDevice(): Device {
  return {
    address: 0,
    controlPacketSize: CONTROL_PACKET_SIZES[0],
    id: '',
    configurationLength: 0,
    configuration: { value: 0, polled: [] },
  };
}

function request(
  type: number,
  code: number,
  value: number,
  index = 0,
  wanted = 0,
  data: number[] = [],
): Request {
  const halfwords = [value, index, wanted || data.length].flatMap((half) => [half & 0xff, half >> 8]);
  return { setup: [type, code, ...halfwords], wanted, data };
}

function getDescriptor(type: number, length: number): Request {
  return request(RequestType.FROM_DEVICE, Code.GET_DESCRIPTOR, type << 8, 0, length);
}

function toSerialPort(
  { configuration }: Device,
  code: number,
  value: number,
  data?: number[],
): Request | undefined {
  const { serial } = configuration;
  return serial && request(RequestType.TO_CLASS_INTERFACE, code, value, serial.interface, 0, data);
}

function halfwordAt(bytes: number[], offset: number): number {
  return bytes[offset] | (bytes[offset + 1] << 8);
}

export const ENUMERATION: readonly Step[] = [
  {
    name: 'GET_DESCRIPTOR (device)',
    request: (device) => getDescriptor(Descriptor.DEVICE, device.controlPacketSize),
    take(device, answer) {
      device.controlPacketSize = answer[7];
      return answer[1] === Descriptor.DEVICE && CONTROL_PACKET_SIZES.includes(answer[7]);
    },
  },
  {
    name: 'SET_ADDRESS',
    request: () => request(RequestType.TO_DEVICE, Code.SET_ADDRESS, ASSIGNED_ADDRESS),
    take(device) {
      device.address = ASSIGNED_ADDRESS;
      return true;
    },
  },
  {
    name: 'GET_DESCRIPTOR (device) at its new address',
    request: () => getDescriptor(Descriptor.DEVICE, DEVICE_LENGTH),
    take(device, answer) {
      device.id = [8, 10].map((offset) => halfwordAt(answer, offset).toString(16).padStart(4, '0')).join(':');
      return answer.length === DEVICE_LENGTH;
    },
  },
  {
    name: 'GET_DESCRIPTOR (configuration)',
    request: () => getDescriptor(Descriptor.CONFIGURATION, CONFIGURATION_HEADER_LENGTH),
    take(device, answer) {
      device.configurationLength = halfwordAt(answer, 2);
      return (
        answer[1] === Descriptor.CONFIGURATION && device.configurationLength >= CONFIGURATION_HEADER_LENGTH
      );
    },
  },
  {
    name: 'GET_DESCRIPTOR (configuration)',
    request: (device) => getDescriptor(Descriptor.CONFIGURATION, device.configurationLength),
    take(device, answer) {
      device.configuration = readConfiguration(answer);
      return answer.length >= CONFIGURATION_HEADER_LENGTH;
    },
  },
  {
    name: 'SET_CONFIGURATION',
    request: (device) => request(RequestType.TO_DEVICE, Code.SET_CONFIGURATION, device.configuration.value),
  },
  {
    name: 'SET_LINE_CODING',
    request: (device) => toSerialPort(device, Code.SET_LINE_CODING, 0, LINE_CODING),
    optional: true,
  },
  {
    name: 'SET_CONTROL_LINE_STATE',
    request: (device) => toSerialPort(device, Code.SET_CONTROL_LINE_STATE, DTR_AND_RTS),
    optional: true,
  },
];
