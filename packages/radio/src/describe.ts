/** Puts the radio's state into words. */
import { dotted, Interface, Link } from './codes';
import type { Radio } from './radio';
import type { Station } from './station';
import type { RadioView, StepView } from './view';

const STEPS = ['scan', 'authenticate', 'associate', 'address'] as const;

export function describe(radio: Radio): RadioView {
  const { station, scanner, ownNetwork } = radio;
  const status = radio.statusOf(ownNetwork && !radio.stationUp ? Interface.ACCESS_POINT : Interface.STATION);
  const steps = joinSteps(station);
  if (station.phase === 'idle' && scanner.results) {
    const detail = scanner.active ? `channel ${scanner.channel}` : `${scanner.results.length} found`;
    steps[0] = { name: 'scan', state: scanner.active ? 'active' : 'done', detail };
  }
  return {
    summary:
      [activityOf(radio), offerOf(radio)].filter(Boolean).join(' ') || 'The radio is on, and Wi-Fi is not.',
    status,
    statusName: Object.entries(Link).find(([, code]) => code === status)![0],
    steps,
  };
}

function joinSteps(station: Station): StepView[] {
  const { phase, point, failure, status, dhcp, addresses } = station;
  const reached =
    phase === 'linked' ? (status === Link.UP ? 4 : 3) : STEPS.findIndex((name) => name === phase);
  const found = [
    point ? `${point.signalDbm} dBm` : '',
    point?.password ? 'WPA2' : 'open',
    point ? `channel ${point.channel}` : '',
    dotted(addresses.address),
  ];
  const awaited = { off: 'none is set', asking: 'asking DHCP', unanswered: 'no answer', bound: '' }[dhcp];
  return STEPS.map((name, index): StepView => {
    if (index < reached) return { name, state: 'done', detail: found[index] };
    if (index > reached) return { name, state: 'waiting', detail: '' };
    if (failure) return { name, state: 'failed', detail: failure.brief };
    return { name, state: 'active', detail: name === 'address' ? awaited : '' };
  });
}

function activityOf({ powered, stationUp, scanner, station, air }: Radio): string {
  if (!powered) return 'The radio is off.';
  const { request, failure, point, addresses, dhcp } = station;
  if (failure) return station.status === Link.JOIN ? `${failure.message} Looking for it.` : failure.message;
  if (request && !station.linked) return `Joining "${request.ssid}".`;
  if (point) {
    const on = `On "${point.ssid}"`;
    const gone = air.whyUnheard(point);
    if (gone) return `${on}, which ${gone}. The radio has yet to notice.`;
    if (addresses.address === 0) return `${on}, with no address${dhcp === 'off' ? '' : ' yet'}.`;
    const lease = air.leaseOf(point);
    if (dhcp === 'bound' && addresses.address === lease.address) return `${on}, with an address from DHCP.`;
    const isOutside = ((addresses.address ^ lease.address) & lease.mask) !== 0;
    const subnet = dotted(lease.address & lease.mask);
    return `${on}, with a fixed address${isOutside ? ` outside its ${subnet}/24` : ''}.`;
  }
  if (scanner.active) return 'Scanning.';
  if (scanner.results)
    return `Found ${scanner.results.map(({ ssid }) => `"${ssid}"`).join(', ') || 'nothing'}.`;
  return stationUp ? 'Ready to scan or join.' : '';
}

function offerOf(radio: Radio): string {
  if (!radio.ownNetwork) return '';
  const { ssid, channel, secure } = radio.ownNetwork;
  const address = dotted(radio.addressesOf(Interface.ACCESS_POINT).address);
  return `Offering "${ssid}" (${secure ? 'WPA2' : 'open'}) on channel ${channel}, as ${address}.`;
}
