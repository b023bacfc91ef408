import { hex } from '@pico-playground/base';
import type { VariableQuery } from '@pico-playground/simulator';
import type { ReactElement } from 'react';
import { useQuery } from '../../state/run/debug';
import { Select } from '../../ui';
import { Changing } from './Changing';
import { showMemory, useCpu } from './cpu-store';
import { toggled, Twisty } from './Twisty';

const FORMATS = [
  { value: 'natural', label: 'By type' },
  { value: 'decimal', label: 'Decimal' },
  { value: 'hex', label: 'Hex' },
  { value: 'binary', label: 'Binary' },
] as const;

export function Variables(): ReactElement {
  const asked = useCpu(({ variables }) => variables);
  const { rows, note } = useQuery('cpu', 'variables', asked) ?? { rows: [] };
  const change = (changes: Partial<VariableQuery>): void =>
    useCpu.setState({ variables: { ...asked, ...changes } });
  return (
    <>
      <div className="cpu-bar">
        <input
          className="input"
          type="search"
          aria-label="Filter the variables"
          placeholder="Filter"
          value={asked.filter}
          onChange={({ target }) => change({ filter: target.value })}
        />
        <Select
          label="Number format"
          value={asked.format}
          options={FORMATS}
          onChange={(format) => change({ format })}
        />
        <label>
          <input
            type="checkbox"
            checked={asked.libraries}
            onChange={({ target }) => change({ libraries: target.checked })}
          />{' '}
          The SDK's too
        </label>
      </div>
      <div className="cpu-scroll">
        <table className="cpu-table">
          <tbody>
            {rows.map(({ key, name, type, value, address, depth, opens }) => (
              <tr key={key}>
                <th scope="row" className="cpu-name" title={name}>
                  <Twisty
                    name={name}
                    depth={depth}
                    isOpen={opens ? asked.open.includes(key) : undefined}
                    onToggle={() => change({ open: toggled(asked.open, key) })}
                  />
                </th>
                <td className="cpu-wide" title={value}>
                  <Changing text={value} />
                </td>
                <td className="cpu-muted cpu-type">
                  <button
                    type="button"
                    title={`Show the memory at ${hex(address)}`}
                    onClick={() => showMemory(address)}
                  >
                    {type}
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        {note && <p className="cpu-note">{note}</p>}
      </div>
    </>
  );
}
