/** A Pico W's radio: `network`, and the three pins of its own, which `Pin` numbers after the chip's. */
import type { Blocking, Native, PyBuffer, Runtime } from '../../native';
import { pinNatives } from './pin';
import type { Pins } from './pins';
import { cyclesIn } from './waiting';

const STATION = 0;
const MODE_OUT = 1;
const SCAN_LOOK_NS = 20e6;

const textOf = ({ bytes }: PyBuffer): string => new TextDecoder().decode(bytes);

/** With those of `Pin`, to which it adds. */
export function pinAndRadioNatives(runtime: Runtime, pins: Pins): Record<string, Native> {
  const { radio, chip } = runtime;
  const common = { ...pinNatives(runtime, pins), has_radio: () => radio !== undefined };
  if (!radio) return common;
  const { station, scanner, air } = radio;
  const outputs = new Set<number>();

  return {
    ...common,
    *radio_start(): Blocking {
      if (radio.powered) return;
      pins.put(radio.powerPin, true);
      pins.makeOutput(radio.powerPin);
      yield cyclesIn(runtime, radio.startUpNs);
    },
    radio_stop: () => pins.put(radio.powerPin, false),
    radio_warn: (message: string, hint: string) => radio.warn(message, hint),
    radio_mac: () => radio.mac,

    radio_pin_mode: (pin: number, mode: number) =>
      void (mode === MODE_OUT ? outputs.add(pin) : outputs.delete(pin)),
    radio_pin_is_output: (pin: number) => outputs.has(pin),
    radio_pin_get: (pin: number) => Number(radio.getGpio(pin - pins.count)),
    radio_pin_set: (pin: number, high: boolean) => radio.setGpio(pin - pins.count, high),

    wlan_is_up: (itf: number) => radio.isUp(itf),
    wlan_status: (itf: number) => radio.statusOf(itf),
    wlan_country(country: string): void {
      air.country = country;
    },
    wlan_station: (up: boolean) => radio.setStationUp(up),
    wlan_offer: (ssid: PyBuffer | null, channel: number, secure: boolean) =>
      radio.offer(ssid ? { ssid: textOf(ssid), channel, secure } : undefined),
    *wlan_scan(ssid: PyBuffer): Blocking {
      scanner.start(textOf(ssid));
      while (scanner.active) yield { untilNs: chip.scheduler.nowNs + SCAN_LOOK_NS };
      // The last is how often it was heard.
      return (scanner.results ?? []).map(({ ssid, bssid, channel, signalDbm, security }) => [
        new TextEncoder().encode(ssid),
        ...[bssid, channel, signalDbm, security, 1],
      ]);
    },
    wlan_join: (ssid: PyBuffer, key: PyBuffer, secure: boolean, bssid: PyBuffer | null) =>
      station.join({ ssid: textOf(ssid), key: textOf(key), secure, bssid: bssid?.bytes.slice() }),
    wlan_leave: () => station.leave(),
    wlan_joined: () =>
      station.linked ? [station.point!.ssid, station.point!.channel, radio.signalDbm] : ['', 0, 0],
    wlan_addresses(itf: number) {
      const { address, mask, gateway } = radio.addressesOf(itf);
      return [address, mask, gateway, radio.addressesOf(STATION).dns];
    },
    wlan_set_address: (itf: number, name: string, value: number) =>
      radio.setAddresses(name === 'dns' ? STATION : itf, { [name]: value >>> 0 }),
    wlan_set_dhcp: (on: boolean) => (on ? station.startDhcp() : station.stopDhcp()),
    wlan_dhcp: () => station.dhcp,
  };
}
