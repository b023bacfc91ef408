import { type AnalyserSettings, decoderPins } from '@pico-playground/project';
import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button, Popover } from '../../ui';
import type { Readout } from './readout';
import { GPIOS } from '../../state/chip';

interface PinPickerProps {
  settings: AnalyserSettings;
  readout: Readout;
  onChange(patch: Partial<AnalyserSettings>): void;
}

export function PinPicker({ settings, readout, onChange }: PinPickerProps): ReactElement {
  const { pins: chosen, extraPins = [], analogue = readout.voltagesOnShow } = settings;
  const pins = [...new Set([...(chosen ?? readout.pins), ...extraPins])];
  const decoded = settings.decoders?.flatMap(decoderPins) ?? [];
  const choose = (wanted: number[] | undefined): void => onChange({ pins: wanted, extraPins: undefined });
  const toggleVoltage = (name: string): void =>
    onChange({
      analogue: analogue.includes(name) ? analogue.filter((other) => other !== name) : [...analogue, name],
    });
  function toggle(pin: number): void {
    if (pins.includes(pin)) return choose(pins.filter((other) => other !== pin));
    // Keeps an order that playground.json gave.
    const before = pins.findIndex((other) => other > pin);
    choose(pins.toSpliced(before < 0 ? pins.length : before, 0, pin));
  }
  const trigger = (
    <Button className="analyser-pins-button">
      Pins: {chosen ? new Set([...pins, ...decoded]).size : 'auto'}
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Popover trigger={trigger} label="Pins to show" className="analyser-popover analyser-pins">
      <label>
        <input
          type="checkbox"
          checked={!chosen}
          onChange={(event) => choose(event.target.checked ? undefined : pins)}
        />
        Follow the pins that the program uses
      </label>
      <div>
        {GPIOS.map((pin) => (
          <Button
            key={pin}
            aria-pressed={pins.includes(pin) || decoded.includes(pin)}
            disabled={decoded.includes(pin)}
            title={decoded.includes(pin) ? 'A decoder reads this pin' : undefined}
            onClick={() => toggle(pin)}
          >
            GP{pin}
          </Button>
        ))}
      </div>
      {readout.voltageNames.length > 0 && (
        <p role="group" aria-label="Voltages">
          Voltages
          {readout.voltageNames.map((name) => (
            <Button key={name} aria-pressed={analogue.includes(name)} onClick={() => toggleVoltage(name)}>
              {name}
            </Button>
          ))}
        </p>
      )}
    </Popover>
  );
}
