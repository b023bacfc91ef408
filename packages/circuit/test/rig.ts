import { Gpio, GpioFunction, Memory, Scheduler } from '@pico-playground/rp2040';
import { checkDiagram, Circuit, loadParts } from '../src';

await loadParts();

export const US = 1e3;
export const MS = 1e6;

/** `parts` maps an id to a type without its `wokwi-`, or to that and its attrs. A wire is `'pico:GP2 led:A'`. */
export function diagramOf(parts, wires) {
  return {
    version: 1,
    parts: Object.entries({ pico: 'pi-pico', ...parts }).map(([id, part]) => {
      const [type, attrs = {}] = [part].flat();
      return { id, type: /^(board|playground)-/.test(type) ? type : `wokwi-${type}`, top: 0, left: 0, attrs };
    }),
    connections: wires.map((wire) => [...wire.split(' '), 'green', []]),
  };
}

export const check = (parts, wires) => checkDiagram(diagramOf(parts, wires));

/** A circuit on the chip's real pads and clock. At 1 GHz, an edge can fall on any nanosecond. */
export function rig(parts = {}, wires = []) {
  const scheduler = new Scheduler(1e9);
  const memory = new Memory();
  const gpio = new Gpio(scheduler, memory);
  const warnings = [];
  const circuit = new Circuit(diagramOf(parts, wires), { gpio, scheduler, warn: (m) => warnings.push(m) });

  const drive = (pin, level) => {
    if (!((gpio.selected(GpioFunction.SIO) >> pin) & 1)) {
      gpio.configurePin(pin, { funcsel: GpioFunction.SIO, outover: 0, oeover: 0, inover: 0 });
    }
    gpio.drive(GpioFunction.SIO, 1 << pin, level === 1 ? -1 : 0, level === 'z' ? 0 : -1);
  };
  const wait = (ns) => scheduler.runUntilNs(scheduler.nowNs + ns);
  return {
    memory,
    scheduler,
    gpio,
    circuit,
    warnings,
    /** 0, 1 or 'z'. */
    drive,
    wait,
    pull: (pin, pull) =>
      gpio.configurePad(pin, {
        outputDisable: false,
        inputEnable: true,
        pullUp: pull === 'up' || pull === 'both',
        pullDown: pull === 'down' || pull === 'both',
      }),
    read: (pin) => (gpio.inputs >> pin) & 1,
    press: (partId, value) => circuit.input({ partId, control: 'pressed', value }),
    state: (id) => circuit.takeFrame().parts[id],
    /** Runs a square wave on a pin from now on. Its fields may be changed as it runs. */
    pwm(pin, periodNs, duty) {
      const wave = { periodNs, duty };
      let high = false;
      const task = scheduler.task(() => {
        high = !high;
        drive(pin, high && wave.duty > 0 ? 1 : 0);
        task.atNs(scheduler.nowNs + wave.periodNs * (high ? wave.duty : 1 - wave.duty));
      });
      task.atNs(scheduler.nowNs);
      return wave;
    },
  };
}
