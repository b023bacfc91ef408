import { call, classOf, moduleOf, values } from './entry';

const wlan = classOf('WLAN(interface=STA_IF)', "One of the two Wi-Fi interfaces of a Pico W's radio.", [
  call('active([on])', 'Whether it is on. With an argument, switches it on or off.'),
  call(
    'scan()',
    'Listens on each channel. Gives `(ssid, bssid, channel, rssi, security, count)` for each network.',
  ),
  call(
    'connect(ssid, key=None, *, security, bssid, channel)',
    'Starts to join a network, and returns at once. `status()` tells how it goes.',
  ),
  call('disconnect()', 'Leaves the network.'),
  call(
    'isconnected()',
    'Whether it is on a network and has an address. For an access point, whether a station has joined.',
  ),
  call(
    'status([name])',
    '0 idle, 1 joining, 2 no address yet, 3 connected, -1 failed, -2 no such network, -3 wrong password. `status("rssi")` is the signal in dBm.',
  ),
  call(
    'ifconfig([addresses])',
    'Gives `(address, mask, gateway, dns)`. With such a tuple, fixes them; with `"dhcp"`, asks again.',
  ),
  call(
    'ipconfig([name], *, addr4, gw4, dhcp4)',
    'Gives or sets one part of the address, as in `addr4="192.168.1.50/24"`.',
  ),
  call(
    'config([name], *, ssid, key, channel, security, hostname, pm, txpower)',
    'Gives a setting, such as `"mac"`, or sets some. The first four set up the network that `AP_IF` offers.',
  ),
  call('deinit()', 'Switches the whole radio off.'),
  ...values('IF_STA IF_AP', 'The interface that joins a network, and the one that offers one.'),
  ...values('SEC_OPEN SEC_WPA_WPA2 SEC_WPA3 SEC_WPA2_WPA3', 'A kind of security.'),
  ...values(
    'PM_NONE PM_PERFORMANCE PM_POWERSAVE',
    'A power saving mode, for `config(pm=…)`. It has no effect here.',
  ),
]);

export const network = moduleOf('network', 'Wi-Fi on a Pico W. The networks are simulated.', [
  wlan,
  call('country([code])', 'The country whose channels the radio uses, such as `"GB"`.'),
  call('hostname([name])', "The board's name on the network."),
  call('ipconfig([name], *, dns)', 'Gives or sets the address of the name server.'),
  ...values('STA_IF', 'The interface that joins a network.'),
  ...values('AP_IF', 'The interface that offers a network.'),
  ...values(
    'STAT_IDLE STAT_CONNECTING STAT_GOT_IP STAT_CONNECT_FAIL STAT_NO_AP_FOUND STAT_WRONG_PASSWORD',
    'A result of `WLAN.status()`.',
  ),
]);
