/** What a host needs from a configuration descriptor (USB 2.0, 9.6; CDC 1.2, 5.2). */

export const Descriptor = { DEVICE: 1, CONFIGURATION: 2, INTERFACE: 4, ENDPOINT: 5, CLASS: 0x24 } as const;
const Class = { COMMUNICATIONS: 2, DATA: 10 } as const;
const SUBCLASS_ACM = 2;
const SUBTYPE_UNION = 6;
const Transfer = { BULK: 2, INTERRUPT: 3 } as const;
const DIRECTION_IN = 0x80;
const MAX_PACKET = 64;

export interface Endpoint {
  number: number;
  isIn: boolean;
  type: number;
  packetSize: number;
  intervalFrames: number;
}

interface Interface {
  number: number;
  class: number;
  subclass: number;
  endpoints: Endpoint[];
  /** The data interface that belongs to it, if it says. */
  partner?: number;
}

export interface Configuration {
  value: number;
  /** The first CDC ACM function. */
  serial?: { interface: number; in: Endpoint; out: Endpoint };
  /** The interrupt IN endpoints of every interface. */
  polled: Endpoint[];
}

export function readConfiguration(bytes: number[]): Configuration {
  const interfaces = readInterfaces(bytes);
  const control = interfaces.find(
    (each) => each.class === Class.COMMUNICATIONS && each.subclass === SUBCLASS_ACM,
  );
  const partner = control && (control.partner ?? control.number + 1);
  const data = interfaces.find((each) => each.class === Class.DATA && each.number === partner);
  // A few devices put all three endpoints in one interface.
  const bulk = (data ?? control)?.endpoints.filter(({ type }) => type === Transfer.BULK);
  const input = bulk?.find(({ isIn }) => isIn);
  const output = bulk?.find(({ isIn }) => !isIn);
  return {
    value: bytes[5],
    serial: control && input && output && { interface: control.number, in: input, out: output },
    polled: interfaces
      .flatMap(({ endpoints }) => endpoints)
      .filter(({ type, isIn }) => type === Transfer.INTERRUPT && isIn),
  };
}

/** Only the default setting of each. It stops at a descriptor that is cut short. */
function readInterfaces(bytes: number[]): Interface[] {
  const interfaces: Interface[] = [];
  let current: Interface | undefined;
  for (let at = 0; bytes[at] >= 2 && at + bytes[at] <= bytes.length; at += bytes[at]) {
    const [, type, ...fields] = bytes.slice(at, at + bytes[at]);
    if (type === Descriptor.INTERFACE) {
      const [number, alternate, , interfaceClass, subclass] = fields;
      current = alternate === 0 ? { number, class: interfaceClass, subclass, endpoints: [] } : undefined;
      if (current) interfaces.push(current);
    } else if (type === Descriptor.CLASS && fields[0] === SUBTYPE_UNION && current) {
      current.partner = fields[2];
    } else if (type === Descriptor.ENDPOINT) {
      const [address, attributes, size, , interval] = fields;
      current?.endpoints.push({
        number: address & 0xf,
        isIn: (address & DIRECTION_IN) !== 0,
        type: attributes & 3,
        packetSize: Math.min(size || MAX_PACKET, MAX_PACKET),
        intervalFrames: interval || 1,
      });
    }
  }
  return interfaces;
}
