import { Fragment, type ReactElement, useLayoutEffect, useRef } from 'react';
import { hex } from '@pico-playground/base';
import { setBreakpoints, useDebug, useQuery } from '../../state/run/debug';
import { Button } from '../../ui';
import { AddressInput } from './AddressInput';
import { useCpu } from './cpu-store';

export function Disassembly(): ReactElement {
  const { core, codeAt } = useCpu();
  const { rows = [], pc, address: middle } = useQuery('cpu', 'listing', core, codeAt) ?? {};
  const breakpoints = useDebug((debug) => debug.breakpoints.code) ?? [];
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const row = scroller.current!.querySelector<HTMLElement>(`[data-address="${middle}"]`);
    if (row) scroller.current!.scrollTop = row.offsetTop - scroller.current!.clientHeight / 3;
  }, [middle]);
  const goTo = (text: string): void => useCpu.setState({ codeAt: text });

  return (
    <>
      <div className="cpu-bar">
        <AddressInput
          value={codeAt}
          placeholder="Function or address"
          isUnknown={pc !== undefined && middle === undefined}
          onChange={goTo}
        />
        {codeAt !== '' && <Button onClick={() => goTo('')}>Follow the PC</Button>}
      </div>
      <div className="cpu-scroll" ref={scroller}>
        <table className="cpu-table cpu-code">
          <tbody>
            {rows.map(({ address, encoding, mnemonic, operands, comment, target, symbol, source }) => {
              const others = breakpoints.filter((each) => each.address !== address);
              const isSet = others.length < breakpoints.length;
              return (
                <Fragment key={address}>
                  {symbol && (
                    <tr>
                      <th colSpan={4}>{symbol}:</th>
                    </tr>
                  )}
                  {source && (
                    <tr>
                      <td />
                      <td colSpan={3} className="cpu-wide cpu-source">
                        <small>{`${source.file}:${source.line}`}</small> {source.text}
                      </td>
                    </tr>
                  )}
                  <tr data-address={address} aria-current={address === pc || undefined}>
                    <td>
                      <button
                        type="button"
                        className="cpu-breakpoint"
                        aria-label={`Stop at ${hex(address)}`}
                        aria-pressed={isSet}
                        onClick={() => setBreakpoints({ code: isSet ? others : [...others, { address }] })}
                      />
                    </td>
                    <td className="cpu-muted" title={encoding}>
                      {hex(address).slice(2)}
                    </td>
                    <td>{mnemonic}</td>
                    <td className="cpu-wide">
                      {operands}{' '}
                      {target === undefined ? (
                        <span className="cpu-muted">{comment}</span>
                      ) : (
                        <button type="button" className="cpu-link" onClick={() => goTo(hex(target))}>
                          {comment ?? 'go'}
                        </button>
                      )}
                    </td>
                  </tr>
                </Fragment>
              );
            })}
          </tbody>
        </table>
        {middle !== undefined && rows.length === 0 && (
          <p className="cpu-note">There is no memory at {hex(middle)}.</p>
        )}
      </div>
    </>
  );
}
