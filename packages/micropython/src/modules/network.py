"""Wi-Fi on a Pico W, over the simulated radio."""

import _native
import _radio
from _arguments import integer, items

_radio.require("network")

STA_IF = 0
AP_IF = 1
STAT_IDLE = 0
STAT_CONNECTING = 1
STAT_GOT_IP = 3
STAT_CONNECT_FAIL = -1
STAT_NO_AP_FOUND = -2
STAT_WRONG_PASSWORD = -3

_EPERM = 1
_EINVAL = 22
_FIELDS = ("address", "mask", "gateway", "dns")
_STATUS_NAMES = {0: "down", 1: "join", 2: "join", 3: "up", -1: "fail", -2: "nonet", -3: "badauth"}
_SECURITIES = (0, 0x200002, 0x400004, 0x400006, 0x1000004, 0x1400004)
_OLD_NAMES = {"essid": "ssid", "password": "key"}
_DHCP_TIMEOUT_MS = 10000

country = _radio.set_country


def hostname(name=None):
    if name is None:
        return _radio.hostname
    if len(name) > 32:
        raise ValueError("a hostname has at most 32 characters")
    _radio.hostname = name


def route():
    return list(_interfaces.values())


def ipconfig(*names, **settings):
    for name in names + tuple(settings):
        if name not in ("dns", "prefer"):
            raise ValueError("unexpected key")
    if names:
        return _dotted(_native.wlan_addresses(STA_IF)[3]) if names[0] == "dns" else 4
    if "dns" in settings:
        _native.wlan_set_address(STA_IF, "dns", _number(settings["dns"]))


def _bytes(text):
    return text.encode() if isinstance(text, str) else bytes(memoryview(text))


def _dotted(address):
    return "%d.%d.%d.%d" % tuple(address.to_bytes(4, "big"))


def _number(text):
    parts = _bytes(text or "0.0.0.0").split(b".")
    if len(parts) != 4 or not all(part.isdigit() and int(part) < 256 for part in parts):
        raise ValueError("invalid arguments")
    return int.from_bytes(bytes(int(part) for part in parts), "big")


def _inactive(call):
    _native.radio_warn("WLAN.%s() is called while the interface is off." % call, "Call active(True) first.")
    return OSError(_EPERM)


_interfaces = {}
# The name, key, channel and security are those of the board's own network.
_settings = {
    "ssid": "PICO" + _native.radio_mac()[4:].hex().upper(),
    "key": "picoW123",
    "channel": 3,
    "security": 0x400004,
    "pm": 0xA11142,
    "txpower": 31,
    "antenna": 0,
    "trace": 0,
}


class WLAN:
    IF_STA = STA_IF
    IF_AP = AP_IF
    SEC_OPEN = 0
    SEC_WPA_WPA2 = 0x400006
    SEC_WPA3 = 0x1000004
    SEC_WPA2_WPA3 = 0x1400004
    PM_NONE = 0x10
    PM_PERFORMANCE = 0xA11142
    PM_POWERSAVE = 0x11

    def __new__(cls, interface=STA_IF):
        return _interfaces.setdefault(integer(interface) != STA_IF, object.__new__(cls))

    def __init__(self, interface=STA_IF):
        self._id = int(interface != STA_IF)

    def active(self, *up):
        if not up:
            return _native.wlan_is_up(self._id)
        if up[0]:
            _native.radio_start()
            _native.wlan_country(_radio.country)
        if self._id == STA_IF:
            _native.wlan_station(bool(up[0]))
        else:
            ssid = _bytes(_settings["ssid"]) if up[0] else None
            _native.wlan_offer(ssid, _settings["channel"], _settings["security"] != 0)

    def deinit(self):
        _native.radio_stop()

    def scan(self, *, passive=False, ssid=None, essid=None, bssid=None):
        if not (_native.wlan_is_up(STA_IF) or _native.wlan_is_up(AP_IF)):
            raise _inactive("scan")
        return list(_native.wlan_scan(_bytes(ssid or essid or "")))

    def connect(self, ssid=None, key=None, *, auth=-1, security=-1, bssid=None, channel=0):
        if ssid is None:
            raise TypeError("'ssid' argument required")
        ssid, key = _bytes(ssid)[:32], _bytes("" if key is None else key)
        if bssid is not None and len(bssid) != 6:
            raise ValueError("a bssid is 6 bytes")
        if not _native.wlan_is_up(STA_IF):
            raise _inactive("connect")
        security = max(auth, security)
        if security == -1:
            security = WLAN.SEC_WPA_WPA2 if key else WLAN.SEC_OPEN
        if security not in _SECURITIES or len(key) > 64:
            raise OSError(_EINVAL)
        _native.wlan_join(ssid, key, security != WLAN.SEC_OPEN, bssid and _bytes(bssid))

    def disconnect(self):
        if self._id == STA_IF:
            _native.wlan_leave()

    def isconnected(self):
        # An access point counts as connected once a station has joined it, and here none does.
        return self._id == STA_IF and _native.wlan_status(STA_IF) == STAT_GOT_IP

    def status(self, name=None):
        if name is None:
            return _native.wlan_status(self._id)
        if name not in ("rssi", "stations"):
            raise ValueError("unknown status param")
        if (name == "rssi") != (self._id == STA_IF):
            raise ValueError("STA required" if name == "rssi" else "AP required")
        return _native.wlan_joined()[2] if name == "rssi" else []

    def ifconfig(self, addresses=None):
        if addresses is None:
            return tuple(_dotted(each) for each in _native.wlan_addresses(self._id))
        if addresses == "dhcp":
            return self._wait_for_dhcp()
        numbers = [_number(each) for each in items(addresses, 4)]
        self._set_dhcp(False)
        for name, number in zip(_FIELDS, numbers):
            _native.wlan_set_address(self._id, name, number)

    def ipconfig(self, *names, **settings):
        if names:
            address, mask, gateway, _ = self.ifconfig()
            dhcp = _native.wlan_dhcp() if self._id == STA_IF else "off"
            known = {"addr4": (address, mask), "gw4": gateway, "dhcp4": dhcp != "off", "has_dhcp4": dhcp == "bound"}
            if names[0] not in known:
                raise ValueError("unexpected key")
            return known[names[0]]
        if any(name not in ("dhcp4", "addr4", "gw4") for name in settings):
            raise ValueError("unexpected key")
        if "dhcp4" in settings:
            self._set_dhcp(settings["dhcp4"])
        if "addr4" in settings:
            self._set_address(settings["addr4"])
        if "gw4" in settings:
            _native.wlan_set_address(self._id, "gateway", _number(settings["gw4"]))

    def config(self, *names, **settings):
        if settings and names:
            raise TypeError("can't specify pos and kw args")
        if not settings:
            if len(names) != 1:
                raise TypeError("must query one param")
            return self._setting(_OLD_NAMES.get(names[0], names[0]))
        for name, value in settings.items():
            name = _OLD_NAMES.get(name, name)
            if name == "hostname":
                hostname(value)
            elif name not in _settings:
                raise ValueError("unknown config param")
            else:
                _settings[name] = _bytes(value).decode() if name in ("ssid", "key") else integer(value)

    send_ethernet = _radio.not_simulated("WLAN.send_ethernet")
    ioctl = _radio.not_simulated("WLAN.ioctl")

    def _setting(self, name):
        if name == "mac":
            return _native.radio_mac()
        if name == "hostname":
            return hostname()
        if self._id == STA_IF and name in ("ssid", "channel"):
            return _native.wlan_joined()[name == "channel"]
        if name == "key" or name not in _settings:
            raise ValueError("unknown config param")
        return _settings[name]

    def _set_dhcp(self, on):
        if self._id == STA_IF:
            _native.wlan_set_dhcp(bool(on))

    def _set_address(self, given):
        if isinstance(given, str):
            address, _, bits = given.partition("/")
            mask = -1 << (32 - int(bits)) & 0xFFFFFFFF if bits else _native.wlan_addresses(self._id)[1]
        else:
            address, mask = items(given, 2)
            mask = _number(mask)
        _native.wlan_set_address(self._id, "address", _number(address))
        _native.wlan_set_address(self._id, "mask", mask)

    def _wait_for_dhcp(self):
        self._set_dhcp(True)
        for _ in range(_DHCP_TIMEOUT_MS // 100):
            if _native.wlan_dhcp() == "bound":
                return
            _native.sleep_us(100000)
        raise OSError("timeout waiting for DHCP to get IP address")

    def __repr__(self):
        state = _STATUS_NAMES[self.status()]
        return "<CYW43 %s %s %s>" % (("STA", "AP")[self._id], state, self.ifconfig()[0])
