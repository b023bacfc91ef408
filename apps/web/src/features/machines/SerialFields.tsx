import type { SerialSettings } from '@pico-playground/project';
import type { ReactElement } from 'react';
import { Field, PinSelect, Row } from './fields';
import { wholeNumber } from './values';
import { SYSTEM_CLOCK_HZ } from '../../state/chip';

interface Props {
  serial: SerialSettings | undefined;
  onChange(serial: SerialSettings | undefined): void;
}

/** Wires the terminal to a UART written in PIO. */
export function SerialFields({ serial, onChange }: Props): ReactElement {
  const change = (patch: Partial<SerialSettings>): void => {
    const next = { baud: 115_200, ...serial, ...patch };
    // One pin cannot do both jobs, so the newer choice takes it.
    if (next.txPin === next.rxPin) next['txPin' in patch ? 'rxPin' : 'txPin'] = undefined;
    onChange(next.txPin === undefined && next.rxPin === undefined ? undefined : next);
  };
  return (
    <details className="machine">
      <summary>
        <strong>Terminal pins</strong>
        <span>{serial ? `${serial.baud} baud` : 'not connected'}</span>
      </summary>
      <div className="machine-body">
        <Row label="Pico's TX">
          <PinSelect
            label="Pin that the Pico transmits on"
            value={serial?.txPin}
            onChange={(txPin) => change({ txPin })}
          />
        </Row>
        <Row label="Pico's RX">
          <PinSelect
            label="Pin that the Pico receives on"
            value={serial?.rxPin}
            onChange={(rxPin) => change({ rxPin })}
          />
        </Row>
        {serial && (
          <Row label="Baud">
            <Field
              label="Baud rate"
              codec={wholeNumber(1, SYSTEM_CLOCK_HZ)}
              value={serial.baud}
              onChange={(baud) => change({ baud })}
            />
          </Row>
        )}
      </div>
    </details>
  );
}
