import { Fragment, type ReactElement, useState } from 'react';
import blocks from 'virtual:registers';
import { hex } from '@pico-playground/base';
import { useQuery } from '../../state/run/debug';
import { Select } from '../../ui';
import { Changing } from './Changing';
import { useCpu } from './cpu-store';
import { fieldValue, type SvdField } from './svd';
import { toggled, Twisty } from './Twisty';

const OPTIONS = blocks.map(({ name }) => ({ value: name, label: name }));

function fieldText(field: SvdField, word: number): string {
  const value = fieldValue(field, word);
  return field.names?.[value]
    ? `${value} (${field.names[value]})`
    : value < 10
      ? String(value)
      : `${value} (${hex(value, 1)})`;
}

/** A large value is more likely a mask or an address than a count. */
function summarise({ name, names }: SvdField, value: number): string {
  return `${name}=${names?.[value] ?? (value > 0xffff ? hex(value) : value)}`;
}

export default function Peripherals(): ReactElement {
  const { core, block: chosen } = useCpu();
  const [filter, setFilter] = useState('');
  const [open, setOpen] = useState<string[]>([]);
  const { base, like } = blocks.find(({ name }) => name === chosen)!;
  const matches = ({ name }: { name: string }): boolean => name.includes(filter.trim().toUpperCase());
  const registers = blocks
    .find(({ name }) => name === (like ?? chosen))!
    .registers.filter((each) => matches(each) || each.fields.some(matches));
  const seen = useQuery(
    'cpu',
    'registers',
    core,
    base,
    registers.map(({ offset }) => offset),
  );

  return (
    <>
      <div className="cpu-bar">
        <Select
          label="Peripheral"
          value={chosen}
          options={OPTIONS}
          onChange={(block) => useCpu.setState({ block })}
        />
        <input
          className="input"
          type="search"
          aria-label="Filter the registers"
          placeholder="Register or field"
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
        {seen?.inReset && <span className="cpu-warning">Held in reset</span>}
      </div>
      <div className="cpu-scroll" key={chosen}>
        <table className="cpu-table">
          <tbody>
            {registers.map(({ name, offset, reset, about, fields }) => {
              const word = seen?.words[base + offset];
              const isOpen = open.includes(name);
              const readable = fields.filter(({ writeOnly }) => !writeOnly).sort((a, b) => b.low - a.low);
              const isKnown = typeof word === 'number' && (readable.length > 0 || fields.length === 0);
              const changed = isKnown
                ? readable.filter((field) => fieldValue(field, word) !== fieldValue(field, reset))
                : [];
              const summary = changed.map((field) => summarise(field, fieldValue(field, word!)));
              const absent = word === null ? 'not read: that could have an effect' : 'write only';
              return (
                <Fragment key={name}>
                  <tr title={`${hex(base + offset)}. ${about}`}>
                    <th scope="row">
                      <Twisty
                        name={name}
                        isOpen={fields.length > 0 ? isOpen : undefined}
                        onToggle={() => setOpen(toggled(open, name))}
                      />
                    </th>
                    <td>{isKnown ? <Changing text={hex(word)} /> : '–'}</td>
                    <td className="cpu-wide cpu-muted">
                      {isKnown ? summary.join(' ') : word !== undefined && absent}
                    </td>
                  </tr>
                  {isOpen &&
                    fields
                      .toSorted((a, b) => b.low - a.low)
                      .map((field) => (
                        <tr key={field.name} title={field.about}>
                          <th scope="row">
                            <Twisty name={field.name} depth={1} />{' '}
                            <small>
                              {field.high === field.low ? field.low : `${field.high}:${field.low}`}
                            </small>
                          </th>
                          <td>
                            {isKnown && !field.writeOnly ? <Changing text={fieldText(field, word)} /> : '–'}
                          </td>
                          <td className="cpu-wide cpu-muted cpu-prose">{field.about}</td>
                        </tr>
                      ))}
                </Fragment>
              );
            })}
          </tbody>
        </table>
        {registers.length === 0 && (
          <p className="cpu-note">{chosen} has no register or field of that name.</p>
        )}
      </div>
    </>
  );
}
