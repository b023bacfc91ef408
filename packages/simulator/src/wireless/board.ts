/** Joins the radio to the chip, the circuit and the program. */
import type { AccessPointModel, Circuit } from '@pico-playground/circuit';
import { PICO_W_BOARD } from '@pico-playground/devices';
import { usesSimulatedRadio } from '@pico-playground/firmware';
import {
  type Diagram,
  isPicoW,
  PICO_W,
  type Problem,
  type Project,
  projectKind,
} from '@pico-playground/project';
import { Air, Radio, RadioPort } from '@pico-playground/radio';
import type { Rp2040 } from '@pico-playground/rp2040';
import type { Program } from '../core/program';
import type { Reporter } from '../core/reporter';

/** The real chip's wires. None of them is on the header. */
const { wires } = PICO_W_BOARD.radio;
const POWER = 1 << wires.power;
const SELECT = 1 << wires.select;
const CLOCK = 1 << wires.clock;

export function fitBoard(
  project: Project,
  code: Program['code'],
  diagram: Diagram,
): { diagram: Diagram; problems: Problem[] } {
  if (isPicoW(diagram) || code.kind !== 'firmware' || !usesSimulatedRadio(code.firmware))
    return { diagram, problems: [] };
  if (!project.has('diagram.json'))
    return { diagram: { ...diagram, parts: [{ ...diagram.parts[0], type: PICO_W }] }, problems: [] };
  const message = 'This firmware is for a Pico W, and the circuit has none.';
  const hint = `Select the board and choose Pico W, or give it the type "${PICO_W}".`;
  return { diagram, problems: [{ severity: 'error', file: 'diagram.json', message, hint }] };
}

/** Undefined on a plain Pico. The radio keeps all its state, and the port's, within a snapshot's reach. */
export function startRadio(
  chip: Rp2040,
  { code, diagram, project }: Program,
  circuit: Circuit,
  reporter: Reporter,
): Radio | undefined {
  const isOurs = code.kind !== 'firmware' || usesSimulatedRadio(code.firmware);
  if (!isOurs && !(project && projectKind(project) === 'c')) watchForRealDriver(chip, reporter);
  if (!isPicoW(diagram)) return undefined;

  const { gpio, scheduler } = chip;
  const partId = diagram.parts.find(({ type }) => type === PICO_W)!.id;
  const points = diagram.parts
    .filter(({ type }) => type === 'wokwi-wifi-ap')
    .flatMap(({ id }) => (circuit.modelOf(id) as AccessPointModel | undefined) ?? []);
  const radio = new Radio(
    {
      gpio,
      scheduler,
      setLed: (on) => circuit.input({ partId, control: 'WL_GPIO0', value: Number(on) }),
      warn: (message, hint) => reporter.add('warning', message, { hint }),
    },
    new Air(points),
  );
  if (code.kind === 'firmware' && isOurs) radio.listener = new RadioPort(chip, radio);

  gpio.watchLevels(SELECT, () => {
    if (!(gpio.levels & SELECT) || gpio.levels & POWER || hasRadioClock(chip)) return;
    const call =
      reporter.language === 'python' ? 'Pin("LED")' : 'cyw43_arch_gpio_put(CYW43_WL_GPIO_LED_PIN, 1)';
    reporter.add('warning', "GP25 lights nothing on a Pico W: the board's LED is on its radio.", {
      hint: `${reporter.language === 'pio' ? 'Wire an LED to another pin' : `Use ${call}`}, or make the board a Pico.`,
    });
  });
  return radio;
}

function hasRadioClock({ gpio, description }: Rp2040): boolean {
  return description.pio.some(({ funcsel }) => (gpio.selected(funcsel) & CLOCK) !== 0);
}

/** Every driver for the real chip, in any language, powers it by GP23 and clocks it from PIO on GP29. */
function watchForRealDriver(chip: Rp2040, reporter: Reporter): void {
  const { gpio } = chip;
  gpio.watchLevels(POWER, () => {
    if (!(gpio.levels & POWER && gpio.driven & SELECT && hasRadioClock(chip))) return;
    reporter.add(
      'warning',
      "This firmware has the real driver for a Pico W's radio, which is not simulated.",
      {
        hint: 'Its LED and Wi-Fi will fail, and the rest runs. For those, open its C sources here, or use the built-in Python.',
      },
    );
  });
}
