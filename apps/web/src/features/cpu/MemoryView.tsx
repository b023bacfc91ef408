import { ChevronDown, ChevronUp } from 'lucide-react';
import type { ReactElement } from 'react';
import { hex } from '@pico-playground/base';
import { useQuery } from '../../state/run/debug';
import { IconButton, Select } from '../../ui';
import { AddressInput } from './AddressInput';
import { Changing } from './Changing';
import { showMemory, useCpu } from './cpu-store';

const UNITS = [
  { value: 1, label: 'Bytes' },
  { value: 2, label: '16 bits' },
  { value: 4, label: '32 bits' },
];
const PAGE_BYTES = 256;

export function MemoryView(): ReactElement {
  const { core, memoryAt, unitBytes } = useCpu();
  const page = useQuery('cpu', 'memory', core, memoryAt, PAGE_BYTES);
  const { address, words = [] } = page ?? {};
  const start = address === undefined ? 0 : address - (address % 8);
  const rowBytes = unitBytes === 4 ? 16 : 8;
  const read = (offset: number, size: number): number | undefined => {
    const word = words[offset >> 2];
    return word === null ? undefined : (word >>> (8 * (offset & 3))) % 256 ** size;
  };
  const offsets = (first: number, step: number, bytes: number): number[] =>
    Array.from({ length: bytes / step }, (_, index) => first + index * step);
  const character = (byte = 0): string => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : '·');

  return (
    <>
      <div className="cpu-bar">
        <AddressInput
          value={memoryAt}
          placeholder="Variable or address"
          isUnknown={!!page && memoryAt !== '' && address === undefined}
          onChange={(text) => useCpu.setState({ memoryAt: text })}
        />
        <Select
          label="Unit"
          value={unitBytes}
          options={UNITS}
          onChange={(value) => useCpu.setState({ unitBytes: value })}
        />
        <IconButton
          icon={ChevronUp}
          label="Lower addresses"
          onClick={() => showMemory((start - PAGE_BYTES) >>> 0)}
        />
        <IconButton
          icon={ChevronDown}
          label="Higher addresses"
          onClick={() => showMemory((start + PAGE_BYTES) >>> 0)}
        />
      </div>
      <div className="cpu-scroll" tabIndex={0}>
        <table className="cpu-table cpu-memory">
          <tbody>
            {offsets(0, rowBytes, 4 * words.length).map((row) => (
              <tr key={`${start + row} ${unitBytes}`}>
                <th scope="row" className="cpu-muted">
                  {hex((start + row) >>> 0).slice(2)}
                </th>
                {offsets(row, unitBytes, rowBytes).map((offset) => {
                  const value = read(offset, unitBytes);
                  return (
                    <td
                      key={offset}
                      title={
                        value === undefined
                          ? 'Nothing is here, or reading it would have an effect.'
                          : String(value)
                      }
                    >
                      <Changing
                        text={
                          value === undefined ? '--'.repeat(unitBytes) : hex(value, 2 * unitBytes).slice(2)
                        }
                      />
                    </td>
                  );
                })}
                <td className="cpu-wide cpu-muted">
                  {offsets(row, 1, rowBytes).map((offset) => character(read(offset, 1)))}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
