"""rp2.PIO and rp2.StateMachine."""

import _native
from _arguments import MISSING, first, index_below, integer, items, no_more, one_for_each, required, unsigned
from _irq import irq, irq_method
from _machine_pin import number_of
from _rp2_asm import asm_pio_encode

_BLOCKS = __PIO_COUNT__
_MACHINES = __PIO_MACHINE_COUNT__
# Places in the list that asm_pio makes.
_CODE = 0
_OFFSETS = 1
_SETTINGS = 4
_PROGRAM_LENGTH = 9
# SHIFTCTRL's IN_SHIFTDIR, OUT_SHIFTDIR, PUSH_THRESH and PULL_THRESH: lowest bit and mask.
_SHIFT_FIELDS = ((18, 1), (19, 1), (20, 31), (25, 31))
# What the firmware takes to assemble one instruction, beyond what that takes here.
_ENCODE_CYCLES = 260_000

_blocks = {}
_machines = {}


def _block_id(id):
    return index_below(_BLOCKS, id, "invalid PIO")


def _machine_id(id, count=_BLOCKS * _MACHINES):
    return index_below(count, id, "invalid StateMachine")


def _pin_group(base, states):
    if states is None:
        states = ()
    elif isinstance(states, int):
        states = (states,)
    states = [integer(state) for state in items(states)]
    return None if base is None else (number_of(base), states)


class PIO:
    IN_LOW = 0
    IN_HIGH = 1
    OUT_LOW = 2
    OUT_HIGH = 3
    SHIFT_LEFT = 0
    SHIFT_RIGHT = 1
    JOIN_NONE = 0
    JOIN_TX = 1
    JOIN_RX = 2
    IRQ_SM0 = 0x100
    IRQ_SM1 = 0x200
    IRQ_SM2 = 0x400
    IRQ_SM3 = 0x800

    def __new__(cls, *args, **kwargs):
        return one_for_each(_blocks, PIO, cls, lambda: _block_id(first(args)))

    def __init__(self, id):
        self._id = _block_id(id)

    def add_program(self, program):
        program[_OFFSETS + self._id] = _native.pio_add(self._id, items(program, _PROGRAM_LENGTH)[_CODE])

    def remove_program(self, program=MISSING):
        if program is MISSING:
            _native.pio_remove(self._id, 0, 32)
        elif items(program, _PROGRAM_LENGTH)[_OFFSETS + self._id] >= 0:
            _native.pio_remove(self._id, integer(program[_OFFSETS + self._id]), len(program[_CODE]))
            program[_OFFSETS + self._id] = -1

    def state_machine(self, id, *args, **kwargs):
        return StateMachine(_MACHINES * self._id + _machine_id(id, _MACHINES), *args, **kwargs)

    def irq(self, *args, **kwargs):
        source = irq._of("pio", self._id, PIO(self._id), _native.pio_irq, _native.pio_irq_flags)
        return irq_method(source, PIO.IRQ_SM0 | PIO.IRQ_SM1 | PIO.IRQ_SM2 | PIO.IRQ_SM3, args, kwargs)

    def __repr__(self):
        return "PIO(%d)" % self._id


class StateMachine:
    def __new__(cls, *args, **kwargs):
        return one_for_each(_machines, StateMachine, cls, lambda: _machine_id(first(args)))

    def __init__(self, id, *args, **kwargs):
        self._id = _machine_id(id)
        if args or kwargs:
            StateMachine.init(self, *args, **kwargs)

    def init(
        self,
        prog=MISSING,
        freq=-1,
        *extra,
        in_base=None,
        out_base=None,
        set_base=None,
        jmp_pin=None,
        sideset_base=None,
        in_shiftdir=None,
        out_shiftdir=None,
        push_thresh=None,
        pull_thresh=None,
        **unknown,
    ):
        required("prog", prog)
        freq = integer(freq)
        no_more(extra, unknown)
        execctrl, shiftctrl, out_init, set_init, sideset_init = items(prog, _PROGRAM_LENGTH)[_SETTINGS:]
        block = self._id // _MACHINES
        if prog[_OFFSETS + block] < 0:
            PIO(block).add_program(prog)
        for value, (lowest, mask) in zip((in_shiftdir, out_shiftdir, push_thresh, pull_thresh), _SHIFT_FIELDS):
            if value is not None:
                # As on a board, a threshold of 32 given here spills into the next field.
                shiftctrl = shiftctrl & ~(mask << lowest) | integer(value) << lowest
        wiring = (
            0 if in_base is None else number_of(in_base),
            0 if jmp_pin is None else number_of(jmp_pin),
            _pin_group(out_base, out_init),
            _pin_group(set_base, set_init),
            _pin_group(sideset_base, sideset_init),
        )
        program = (integer(prog[_OFFSETS + block]), unsigned(execctrl), unsigned(shiftctrl))
        _native.sm_configure(self._id, freq, program, wiring)

    def active(self, on=MISSING):
        if on is not MISSING:
            _native.sm_enable(self._id, bool(on))
        return _native.sm_enabled(self._id)

    def restart(self):
        _native.sm_restart(self._id)

    def exec(self, instruction):
        if type(instruction) is str:
            _native.spend_cycles(_ENCODE_CYCLES)
            instruction = asm_pio_encode(instruction, *_native.sm_side_set(self._id))
        _native.sm_execute(self._id, integer(instruction))

    def put(self, value, shift=0):
        if value is None or isinstance(value, (int, float, list, tuple)):
            _native.sm_put(self._id, unsigned(value), integer(shift))
        else:
            _native.sm_put_all(self._id, value, integer(shift))

    def get(self, buffer=None, shift=0):
        if buffer is None:
            return _native.sm_get(self._id, integer(shift))
        _native.sm_get_all(self._id, buffer, integer(shift))
        return buffer

    def tx_fifo(self):
        return _native.sm_level(self._id, "tx")

    def rx_fifo(self):
        return _native.sm_level(self._id, "rx")

    def irq(self, *args, **kwargs):
        source = irq._of("sm", self._id, StateMachine(self._id), _native.sm_irq, _native.sm_irq_flags)
        return irq_method(source, 1, args, kwargs)

    def _dma_address(self, writing):
        return _native.sm_fifo_address(self._id, writing)

    def __repr__(self):
        return "StateMachine(%d)" % self._id
