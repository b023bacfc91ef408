import { hex } from '@pico-playground/base';
import type { CoreReport } from '@pico-playground/simulator';
import type { ReactElement } from 'react';
import { revealLine } from '../../state/run/line-marks';
import { Changing } from './Changing';
import { useCpu } from './cpu-store';

const NAMES = [...Array.from({ length: 13 }, (_, number) => `r${number}`), 'sp', 'lr', 'pc'];
const MODES: Record<CoreReport['mode'], string> = {
  held: 'held in reset',
  resetting: 'starting',
  running: '',
  wfi: 'asleep (WFI)',
  wfe: 'asleep (WFE)',
  lockup: 'stopped for good',
};
const EXCEPTIONS: Record<number, string> = {
  2: 'NMI',
  3: 'HardFault',
  11: 'SVCall',
  14: 'PendSV',
  15: 'SysTick',
};
const FIRST_IRQ = 16;

export function CoreState({ report }: { report: CoreReport }): ReactElement {
  const { core, mode, exception, stack, registers, labels, xpsr, primask } = report;
  const handling = exception > 0 && `in ${EXCEPTIONS[exception] ?? `IRQ ${exception - FIRST_IRQ}`}`;
  const flags = [...'NZCV'].map((name, index) => ((xpsr >>> (31 - index)) & 1 ? name : '·')).join('');
  const words = { xpsr, msp: report.msp, psp: report.psp, control: report.control };
  return (
    <div className="cpu-core" key={core}>
      <h3 className="cpu-heading">
        Calls{' '}
        <span className={mode === 'lockup' ? 'cpu-fault' : undefined}>
          {[MODES[mode], handling].filter(Boolean).join(', ')}
        </span>
      </h3>
      <ol className="cpu-calls" aria-label="Call stack">
        {stack.map(({ name, address, file, line }, index) => (
          <li key={index}>
            <button
              type="button"
              className={file ? undefined : 'cpu-muted'}
              title={`${name}, at ${hex(address)}`}
              onClick={() => {
                if (file && line) revealLine({ file, line });
                useCpu.setState(({ tab }) => ({
                  codeAt: index === 0 ? '' : hex(address),
                  tab: file ? tab : 'Disassembly',
                }));
              }}
            >
              <span>{name === '?' ? hex(address) : name}</span> {file && <small>{`${file}:${line}`}</small>}
            </button>
          </li>
        ))}
      </ol>
      <h3 className="cpu-heading">
        Registers{' '}
        <span
          title={Object.entries(words)
            .map(([name, value]) => `${name} ${hex(value)}`)
            .join('\n')}
        >
          {primask ? 'IRQs off ' : ''}
          <code>
            <Changing text={flags} />
          </code>
        </span>
      </h3>
      <dl className="cpu-registers" aria-label="Registers">
        {registers.map((value, index) => (
          <div key={index} title={[value | 0, labels[index]].filter((each) => each !== undefined).join(', ')}>
            <dt>{NAMES[index]}</dt>
            <dd>
              <Changing text={hex(value).slice(2)} />
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
