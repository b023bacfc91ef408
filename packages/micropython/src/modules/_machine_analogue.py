"""machine.PWM and machine.ADC."""

import _native
from _arguments import MISSING, first, integer, no_more, one_for_each
from _machine_pin import number_of

_PWM_OUTPUTS = __PWM_OUTPUT_COUNT__
_UNCHANGED = -1
_ADC_CHANNELS = __ADC_CHANNEL_COUNT__
_FIRST_ADC_PIN = __FIRST_ADC_PIN__
_instances = {}


class PWM:
    def __new__(cls, *args, **kwargs):
        return one_for_each(_instances, PWM, cls, lambda: number_of(first(args)) % _PWM_OUTPUTS)

    def __init__(self, pin, *args, **kwargs):
        number = number_of(pin)
        self._output = number % _PWM_OUTPUTS
        _native.pwm_forget(self._output)
        PWM.init(self, *args, **kwargs)
        _native.pwm_connect(number)

    def init(self, freq=_UNCHANGED, *extra, duty_u16=_UNCHANGED, duty_ns=_UNCHANGED, invert=_UNCHANGED, **unknown):
        no_more(extra, unknown)
        settings = [integer(setting) for setting in (freq, duty_u16, duty_ns, invert)]
        _native.pwm_configure(self._output, *[None if setting == _UNCHANGED else setting for setting in settings])

    def deinit(self):
        _native.pwm_stop(self._output)

    def freq(self, hertz=MISSING):
        if hertz is MISSING:
            return _native.pwm_freq(self._output)
        _native.pwm_configure(self._output, integer(hertz), None, None, None)

    def duty_u16(self, duty=MISSING):
        if duty is MISSING:
            return _native.pwm_duty(self._output, "u16")
        _native.pwm_configure(self._output, None, integer(duty), None, None)

    def duty_ns(self, width=MISSING):
        if width is MISSING:
            return _native.pwm_duty(self._output, "ns")
        _native.pwm_configure(self._output, None, None, integer(width), None)

    def __repr__(self):
        output = self._output
        return "<PWM slice=%d channel=%d invert=%d>" % (output >> 1, output & 1, _native.pwm_inverted(output))


class ADC:
    CORE_TEMP = __ADC_TEMPERATURE_CHANNEL__

    def __init__(self, source, **unknown):
        if unknown:
            raise TypeError("function doesn't take keyword arguments")
        if type(source) is int and 0 <= source < _ADC_CHANNELS:
            pin = None
            self._channel = source
        else:
            pin = number_of(source)
            if pin < _FIRST_ADC_PIN:
                raise ValueError("Pin doesn't have ADC capabilities")
            self._channel = pin - _FIRST_ADC_PIN
        _native.adc_open(self._channel, pin)

    def read_u16(self):
        return _native.adc_read(self._channel)

    def __repr__(self):
        return "<ADC channel=%d>" % self._channel
