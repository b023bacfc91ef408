/**
 * Joining a network, and staying on it. Left out: packets, the key handshake (a wrong password fails at
 * authentication), roaming while the link is good, and the end of a lease.
 */
import type { Task } from '@pico-playground/rp2040';
import type { AccessPoint, Air } from './air';
import { dotted, FIRST_ADDRESSES, Interface, Link } from './codes';
import { DURATION_NS, type Host } from './host';

interface JoinRequest {
  readonly ssid: string;
  readonly key: string;
  /** Whether the program asks for any of the kinds of WPA. */
  readonly secure: boolean;
  readonly bssid?: Uint8Array;
}

/** The steps of a join. `linked` follows them, with or without an address. */
export type Phase = 'idle' | 'scan' | 'authenticate' | 'associate' | 'linked';

/** The link is given up after this many: about two seconds. */
const MAX_MISSED_BEACONS = 20;
/** lwIP's wait before it asks a second time. */
const DHCP_RETRY_NS = 2e9;
const MAX_NAMES_LISTED = 5;
const NO_ADDRESSES = FIRST_ADDRESSES[Interface.STATION];

export class Station {
  phase: Phase = 'idle';
  request: JoinRequest | undefined;
  point: AccessPoint | undefined;
  /** As `cyw43_wifi_link_status`, which knows nothing of addresses. */
  joinStatus: Link = Link.DOWN;
  /** Why the step that `phase` names has failed, or why the link was lost. */
  failure: { brief: string; message: string } | undefined;
  addresses = NO_ADDRESSES;
  dhcp: 'off' | 'asking' | 'unanswered' | 'bound' = 'asking';
  /** The link was lost, and the radio looks for its network until that is back. */
  private rejoining = false;
  private missedBeacons = 0;
  private readonly stepTask: Task;
  private readonly dhcpTask: Task;

  constructor(
    private readonly host: Host,
    private readonly air: Air,
  ) {
    this.stepTask = host.scheduler.task(() => this.finishStep());
    this.dhcpTask = host.scheduler.task(() => this.hearFromDhcp());
  }

  get linked(): boolean {
    return this.phase === 'linked';
  }

  /** As `cyw43_tcpip_link_status`. */
  get status(): Link {
    if (!this.linked) return this.joinStatus;
    return this.addresses.address === 0 ? Link.NOIP : Link.UP;
  }

  join(request: JoinRequest): void {
    const { request: last, joinStatus, failure } = this;
    // The SDK asks again and again for a missing network. Why it is missing stays on show meanwhile.
    const isRetry = joinStatus === Link.NONET && last?.ssid === request.ssid;
    this.drop(Link.JOIN);
    if (isRetry) this.failure = failure;
    this.request = request;
    this.search();
  }

  leave(): void {
    this.drop(Link.DOWN);
    this.request = undefined;
  }

  /** As when the interface is first brought up. */
  reset(): void {
    this.leave();
    this.addresses = NO_ADDRESSES;
    this.dhcp = 'asking';
  }

  startDhcp(): void {
    this.dhcp = 'asking';
    if (this.linked) this.after(this.dhcpTask, DURATION_NS.dhcp);
  }

  /** An address that DHCP gave goes with it. */
  stopDhcp(): void {
    if (this.dhcp === 'bound') this.addresses = { ...this.addresses, address: 0, mask: 0, gateway: 0 };
    this.dhcp = 'off';
    this.dhcpTask.cancel();
  }

  private after(task: Task, ns: number): void {
    task.atNs(this.host.scheduler.nowNs + ns);
  }

  private drop(status: Link): void {
    this.stepTask.cancel();
    this.dhcpTask.cancel();
    this.phase = 'idle';
    this.point = this.failure = undefined;
    this.rejoining = false;
    this.joinStatus = status;
    this.host.changed('link');
  }

  private begin(phase: Phase, ns: number): void {
    this.phase = phase;
    this.after(this.stepTask, ns);
  }

  private search(): void {
    this.begin('scan', this.air.lastChannel * DURATION_NS.channel);
  }

  private finishStep(): void {
    if (this.phase === 'scan') return this.choose();
    const point = this.point!;
    const gone = this.air.whyUnheard(point);
    if (this.linked) return this.hearBeacon(gone);
    if (gone && this.rejoining) return this.search();
    if (gone) {
      const message = `The join failed: "${point.ssid}" ${gone}.`;
      return this.fail(Link.FAIL, 'no answer', message, 'Connect again once it is back.');
    }
    if (this.phase === 'authenticate') this.authenticate(point);
    else this.link(point);
  }

  private choose(): void {
    const { ssid, bssid } = this.request!;
    const isWanted = (point: AccessPoint): boolean =>
      point.ssid === ssid && (bssid?.every((byte, index) => byte === point.bssid[index]) ?? true);
    this.point = this.air.heard.find(isWanted);
    if (this.point) {
      this.failure = undefined;
      return this.begin('authenticate', DURATION_NS.authenticate);
    }
    if (this.rejoining) return this.search();
    const unheard = this.air.points.find(isWanted);
    const names = [...new Set(this.air.heard.map((point) => `"${point.ssid}"`))].slice(0, MAX_NAMES_LISTED);
    const why = unheard
      ? `"${ssid}" ${this.air.whyUnheard(unheard)}.`
      : `There is no network "${ssid}"${bssid ? ' with that BSSID' : ''}.`;
    const advice = unheard ? '' : ' To make one, add a Wi-Fi access point to the circuit.';
    this.fail(Link.NONET, 'not found', why, `In range: ${names.join(', ') || 'none'}.${advice}`);
  }

  private authenticate({ ssid, password }: AccessPoint): void {
    const { key, secure } = this.request!;
    if (password && !secure) {
      const hint = 'Give it when you connect. In C, also give CYW43_AUTH_WPA2_AES_PSK.';
      this.fail(Link.FAIL, 'needs a password', `"${ssid}" needs a password.`, hint);
    } else if (!password && secure && key) {
      const hint = 'Connect without one, or give the access point that password.';
      this.fail(Link.FAIL, 'takes no password', `"${ssid}" is open, and takes no password.`, hint);
    } else if (password && key !== password) {
      const hint = "Compare it with the access point's in the circuit. Capitals count.";
      this.fail(Link.BADAUTH, 'wrong password', `The password for "${ssid}" is wrong.`, hint);
    } else this.begin('associate', DURATION_NS.associate);
  }

  private link(point: AccessPoint): void {
    this.rejoining = false;
    this.missedBeacons = 0;
    this.begin('linked', DURATION_NS.beacon);
    // A lease still holds on the network that gave it.
    if (this.dhcp === 'bound' && this.addresses.gateway !== this.air.leaseOf(point).gateway) {
      this.addresses = NO_ADDRESSES;
      this.dhcp = 'asking';
      this.host.changed('lease');
    }
    if (this.dhcp === 'asking' || this.dhcp === 'unanswered') this.startDhcp();
    this.host.changed('link');
  }

  /** The real driver takes the link down, but still counts the network as joined. */
  private hearBeacon(gone: string | undefined): void {
    this.missedBeacons = gone ? this.missedBeacons + 1 : 0;
    if (this.missedBeacons < MAX_MISSED_BEACONS) return this.after(this.stepTask, DURATION_NS.beacon);
    const message = `The link is lost: "${this.point!.ssid}" ${gone}.`;
    this.drop(Link.JOIN);
    this.failure = { brief: 'link lost', message };
    this.rejoining = true;
    this.search();
  }

  private hearFromDhcp(): void {
    const point = this.point!;
    if (!point.dhcp || this.air.whyUnheard(point)) {
      this.dhcp = 'unanswered';
      return this.after(this.dhcpTask, DHCP_RETRY_NS);
    }
    const { address } = this.addresses;
    this.addresses = this.air.leaseOf(point);
    this.dhcp = 'bound';
    if (address !== 0 && address !== this.addresses.address) {
      this.host.warn(
        `DHCP has replaced the fixed address ${dotted(address)} with ${dotted(this.addresses.address)}.`,
        'To keep a fixed address, stop DHCP before you set it: in C, with dhcp_stop(netif_default).',
      );
    }
    this.host.changed('lease');
  }

  private fail(status: Link, brief: string, message: string, hint: string): void {
    this.joinStatus = status;
    this.point = undefined;
    this.failure = { brief, message };
    this.host.warn(`Wi-Fi: ${message}`, hint);
    this.host.changed('link');
  }
}
