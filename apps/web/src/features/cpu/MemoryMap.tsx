import { hex } from '@pico-playground/base';
import type { MemoryArea } from '@pico-playground/simulator';
import { Fragment, type ReactElement } from 'react';
import { useQuery } from '../../state/run/debug';
import { showMemory } from './cpu-store';

const bytes = (count: number): string => count.toLocaleString('en');
const percent = (part: number, whole: number): string => `${Math.min(100, (100 * part) / whole)}%`;

function Use({
  area: { name, size, highWater, inUse, overflowed },
}: {
  area: MemoryArea;
}): ReactElement | null {
  if (highWater === undefined) return null;
  return (
    <div className="cpu-use" data-overflowed={overflowed || undefined}>
      <div
        className="cpu-meter"
        role="meter"
        aria-label={`${name}, at most`}
        aria-valuenow={highWater}
        aria-valuemax={size}
      >
        <span style={{ width: percent(highWater, size) }} />
        <span style={{ width: percent(inUse ?? highWater, size) }} />
      </div>
      {bytes(highWater)} at most{overflowed ? ': overflow' : inUse !== undefined && `, ${bytes(inUse)} now`}
    </div>
  );
}

export function MemoryMap(): ReactElement {
  const regions = useQuery('cpu', 'memoryMap') ?? [];
  return (
    <div className="cpu-scroll">
      <table className="cpu-table cpu-map">
        <tbody>
          {regions.map(({ name, address, size, areas }) => (
            <Fragment key={name}>
              <tr>
                <th colSpan={4}>
                  <div className="cpu-region">
                    {name}, {size / 1024} kB
                    <div className="cpu-strip" aria-hidden>
                      {areas.map((area) => (
                        <span
                          key={area.name + area.address}
                          title={area.name}
                          data-kind={area.kind}
                          style={{
                            left: percent(area.address - address, size),
                            width: percent(area.size, size),
                          }}
                        />
                      ))}
                    </div>
                  </div>
                </th>
              </tr>
              {areas.map((area) => (
                <tr key={area.name + area.address}>
                  <th scope="row" className="cpu-name" title={area.name}>
                    <i data-kind={area.kind} /> {area.name}
                  </th>
                  <td>
                    <button type="button" className="cpu-link" onClick={() => showMemory(area.address)}>
                      {hex(area.address).slice(2)}
                    </button>
                  </td>
                  <td className="cpu-number">{bytes(area.size)} B</td>
                  <td className="cpu-wide">
                    <Use area={area} />
                  </td>
                </tr>
              ))}
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  );
}
