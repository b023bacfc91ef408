/** A running diagram: each part's model, wired to the others and to the chip's pads. */
import type { Diagram } from '@pico-playground/project';
import type { Scheduler } from '@pico-playground/emulator';
import { AnalogueTap } from './analogue';
import { FloatingWatch } from './faults/floating';
import { PowerWatch } from './faults/power';
import { ShortWatch } from './faults/shorts';
import { Warnings } from './faults/warnings';
import type { CircuitFrame, PadsState, PartInput } from './frame';
import { Netlist } from './netlist';
import { Network } from './network/network';
import type { Bench, PartModel, Reading } from './part';
import type { Pins } from './pins';

interface Board {
  gpio: Pins;
  scheduler: Scheduler;
  warn(message: string): void;
}

const FUNCTION_COUNT = 32;

export class Circuit {
  readonly analogue: AnalogueTap[] = [];
  private readonly models = new Map<string, PartModel>();
  private readonly network: Network;
  private readonly warnings: Warnings;
  /** In a field, where a snapshot finds them. */
  private readonly watches: object[] = [];
  private still = false;

  /** Whatever `checkDiagram` finds wrong is left out or takes its default. Await `withParts` or `loadParts` first. */
  constructor(
    diagram: Diagram,
    private readonly board: Board,
  ) {
    const netlist = new Netlist(diagram);
    const adcPins = netlist.board.chip.adc.pins.map((pin) => `GP${pin}`);
    const warnings = (this.warnings = new Warnings(board.warn));
    const network = (this.network = new Network(board.gpio, board.scheduler, netlist.board, () =>
      warnings.add(
        [],
        'unsettled',
        'The circuit never settles, so its levels may be wrong. Look for a part whose output is wired to its own supply or input.',
      ),
    ));
    for (const [id, { part, definition }] of netlist.parts) {
      const model = definition?.build?.(part.attrs, this.benchFor(id, netlist));
      if (model) this.models.set(id, model);
      const isPico = id === netlist.picoId;
      const drawn = isPico ? adcPins.filter((pin) => netlist.isWired(id, pin)) : definition?.analogue;
      for (const pin of drawn ?? []) {
        const voltmeter = (listener: () => void): Reading =>
          network.voltmeter(netlist.net(id, pin), listener);
        this.analogue.push(new AnalogueTap(isPico ? pin : `${id}:${pin}`, voltmeter));
      }
    }
    for (const island of network.placeElements()) {
      if (island.canOverload) this.watches.push(new ShortWatch(island, board.scheduler, warnings));
    }
    this.watches.push(new FloatingWatch(board, netlist, network, warnings));
    network.start();
    for (const model of this.models.values()) model.start?.();
  }

  /** Takes effect at the present simulated time. A part or control that does not exist ignores it. */
  input({ partId, control, value }: PartInput): void {
    const model = this.models.get(partId);
    if (typeof value === 'number') model?.input?.(control, value);
    else model?.receive?.(control, typeof value === 'string' ? new TextEncoder().encode(value) : value);
  }

  /** For what reaches a part by other ways than wires, as a radio does. */
  modelOf(partId: string): PartModel | undefined {
    return this.models.get(partId);
  }

  /** A still frame shows each light as it is at this very moment. */
  takeFrame(still = false): CircuitFrame {
    this.still = still;
    const states = [...this.models].flatMap(([id, model]) =>
      model.takeState ? [[id, model.takeState()] as const] : [],
    );
    return {
      parts: Object.fromEntries(states),
      warnings: [...this.warnings.all],
      pads: padsOf(this.board.gpio, this.network.padChanges.slice()),
      nets: this.network.netNames,
      volts: this.network.netVolts(),
    };
  }

  private benchFor(partId: string, netlist: Netlist): Bench {
    const { network, warnings } = this;
    const { scheduler } = this.board;
    const net = (pin: string): string => netlist.net(partId, pin);
    const output: Bench['output'] = (pin) => network.output(net(pin), { partId, pin });
    const supply = netlist.parts.get(partId)?.definition?.supply;
    const bench: Bench = {
      scheduler,
      partId,
      partType: netlist.parts.get(partId)!.part.type,
      isStill: () => this.still,
      supply: (pin, volts) => network.supply(net(pin), volts),
      pad: (pin, gpio) => network.pad(net(pin), gpio, { partId, pin, gpio }),
      resistor: (a, b, ohms) => network.resistor(net(a), net(b), ohms),
      variableResistor: (a, b, ohms) => network.variableResistor(net(a), net(b), ohms),
      source: (pin, ohms) => network.source(net(pin), ohms),
      contact: (a, b) => network.contact(net(a), net(b), { partId }),
      diode: (anode, cathode, volts, listener) => network.diode(net(anode), net(cathode), volts, listener),
      output,
      openDrain: (pin) => {
        const drive = output(pin);
        return (low) => drive(low ? 'low' : 'float');
      },
      powered: (listener) => power?.follow(listener) ?? { value: 1 },
      input: (pin, listener) => network.input(net(pin), power ? power.guard(listener) : listener),
      batchedInput: (pin, listener) => {
        if (!power?.switched) return network.batchedInput(net(pin), listener);
        // A switched supply changes between edges, so they cannot be batched.
        bench.input(pin, (high) => listener(high, scheduler.nowNs));
        return () => {};
      },
      voltmeter: (pin, listener) => network.voltmeter(net(pin), listener),
      reach: (pin) => netlist.reach(partId, pin),
      wired: (pin) => netlist.isWired(partId, pin),
      alone: (pin) => netlist.isAlone(partId, pin),
      warn: (topic, text) => warnings.add([partId], `${partId} ${topic}`, `${partId} ${text}`),
    };
    const power = supply && new PowerWatch(bench, supply, netlist);
    if (power) this.watches.push(power);
    return bench;
  }
}

function padsOf(gpio: Pins, changes: Uint32Array): PadsState {
  gpio.refresh();
  const functions = new Uint8Array(changes.length);
  for (let funcsel = 0; funcsel < FUNCTION_COUNT; funcsel++) {
    for (let pins = gpio.selected(funcsel); pins !== 0; pins &= pins - 1) {
      functions[31 - Math.clz32(pins & -pins)] = funcsel;
    }
  }
  const { levels, driven, pullUp, pullDown, inputEnabled } = gpio;
  return { functions, changes, levels, driven, pullUp, pullDown, inputEnabled };
}
