"""machine.Pin and machine.Signal."""

import _native
from _arguments import MISSING, first, integer, no_more, one_for_each
from _irq import irq, irq_method

COUNT = __PIN_COUNT__
_HAS_RADIO = _native.has_radio()
# A Pico W has three more pins on its radio, which are numbered after the chip's.
_RADIO_PINS = __RADIO_PIN_COUNT__ if _HAS_RADIO else 0
_LED = COUNT if _HAS_RADIO else __LED_PIN__
# These are used inside the Pico, and have no name on the board.
_INTERNAL = __UNNAMED_PINS_WITH_RADIO__ if _HAS_RADIO else __UNNAMED_PINS__
_instances = {}


def _number_after(prefix, name, count=COUNT):
    digits = name[len(prefix) :]
    if name.startswith(prefix) and digits.isdigit() and str(int(digits)) == digits and int(digits) < count:
        return int(digits)


def _radio_number(prefix, name):
    number = _number_after(prefix, name, _RADIO_PINS)
    return None if number is None else COUNT + number


def _board_number(name):
    if name.startswith("WL_"):
        return _radio_number("WL_GPIO", name)
    number = _LED if name == "LED" else _number_after("GP", name)
    return None if number in _INTERNAL else number


def _cpu_number(name):
    return _radio_number("EXT_GPIO", name) or _number_after("GPIO", name)


def number_of(pin):
    """The GPIO number of a Pin, a name or a number."""
    number = _any_number(pin)
    if number >= COUNT:
        raise ValueError("expecting a regular GPIO Pin")
    return number


def _any_number(pin):
    if isinstance(pin, Pin):
        return pin._number
    if type(pin) is str:
        for lookup in (_board_number, _cpu_number):
            if lookup(pin) is not None:
                return lookup(pin)
        raise ValueError('unknown named pin "%s"' % pin)
    if type(pin) is int and 0 <= integer(pin) < COUNT:
        return pin
    raise ValueError("invalid pin")


def choose_pin(pin, present, name, is_valid):
    """A peripheral's pin: the one given if it can serve, or the present one for None."""
    if pin is None:
        return present
    number = number_of(pin)
    if not is_valid(number):
        raise ValueError("bad %s pin" % name)
    return number


class _Names:
    def __init__(self, title, lookup):
        self._title = title
        self._lookup = lookup

    def __getattr__(self, name):
        number = self._lookup(name)
        if number is None:
            raise AttributeError("type object '%s' has no attribute '%s'" % (self._title, name))
        return Pin(name)

    def __repr__(self):
        return "<class '%s'>" % self._title


class Pin:
    IN = 0
    OUT = 1
    OPEN_DRAIN = 2
    ALT = 3
    PULL_UP = 1
    PULL_DOWN = 2
    IRQ_FALLING = 4
    IRQ_RISING = 8
    ALT_SPI = __FUNCSEL_SPI__
    ALT_UART = __FUNCSEL_UART__
    ALT_I2C = __FUNCSEL_I2C__
    ALT_PWM = __FUNCSEL_PWM__
    ALT_SIO = __FUNCSEL_SIO__
    ALT_PIO0 = __FUNCSEL_PIO0__
    ALT_PIO1 = __FUNCSEL_PIO1__
    ALT_GPCK = __FUNCSEL_CLOCK__
    ALT_USB = __FUNCSEL_USB__
    board = _Names("board", _board_number)
    cpu = _Names("cpu", _cpu_number)
    _on_radio = False

    def __new__(cls, *args, **kwargs):
        if _HAS_RADIO and cls is Pin and _any_number(first(args)) >= COUNT:
            from _radio_pin import RadioPin

            pin = _instances.setdefault(_any_number(args[0]), object.__new__(RadioPin))
            # MicroPython does this only for an object of the very class that was asked for.
            pin.__init__(*args, **kwargs)
            return pin
        return one_for_each(_instances, Pin, cls, lambda: number_of(first(args)))

    def __init__(self, id, *args, **kwargs):
        # A subclass has the chip's own methods, which do not reach the radio.
        self._number = _any_number(id) if self._on_radio else number_of(id)
        if args or kwargs:
            (type(self) if self._on_radio else Pin).init(self, *args, **kwargs)

    def init(self, mode=None, pull=None, *extra, value=None, alt=ALT_SIO, **unknown):
        no_more(extra, unknown)
        if mode is not None:
            _native.pin_mode(self._number, integer(mode), None if value is None else bool(value), integer(alt))
        _native.pin_pull(self._number, 0 if pull is None else integer(pull))

    def value(self, level=MISSING):
        if level is MISSING:
            return _native.pin_get(self._number)
        _native.pin_set(self._number, bool(level))

    def on(self):
        _native.pin_set(self._number, True)

    def off(self):
        _native.pin_set(self._number, False)

    def toggle(self):
        _native.pin_toggle(self._number)

    __call__ = value
    high = on
    low = off

    def irq(self, *args, **kwargs):
        source = irq._of("pin", self._number, Pin(self._number), _native.pin_irq, _native.pin_irq_flags)
        return irq_method(source, Pin.IRQ_FALLING | Pin.IRQ_RISING, args, kwargs)

    def __repr__(self):
        return _native.pin_repr(self._number)


class Signal:
    def __init__(self, pin, *args, invert=False, **kwargs):
        self._invert = bool(invert)
        if not isinstance(pin, (Pin, Signal)):
            if invert and "value" in kwargs:
                kwargs["value"] = not kwargs["value"]
            pin = Pin(pin, *args, **kwargs)
        elif args or kwargs:
            raise TypeError
        self._number = pin._number
        self._get, self._put = _native.pin_get, _native.pin_put
        if self._number >= COUNT:
            on_radio = _instances[self._number]
            self._get, self._put = lambda _: on_radio.value(), lambda _, level: on_radio.value(level)
        if isinstance(pin, Signal):
            self._invert ^= pin._invert

    def value(self, active=MISSING):
        if active is MISSING:
            return self._get(self._number) ^ self._invert
        self._put(self._number, bool(active) != self._invert)

    def on(self):
        self._put(self._number, not self._invert)

    def off(self):
        self._put(self._number, self._invert)

    __call__ = value

    def __repr__(self):
        return "<Signal>"
