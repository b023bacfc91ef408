import type { InspectedBlock, InspectedMachine, ListedInstruction } from '@pico-playground/simulator';
import { Fragment, useEffect, useRef, type ReactElement } from 'react';
import { setBreakpoints, useDebug } from '../../state/run/debug';
import {
  isSameLine,
  linesAsEdited,
  revealLine,
  toggleBreakpoint,
  useLineMarks,
} from '../../state/run/line-marks';

interface Props {
  block: InspectedBlock;
  machine: InspectedMachine;
  isLegible: boolean;
}

/** An instruction with a source shares its line's breakpoint. Any other has one on its address. */
function BreakpointButton({
  pio,
  instruction,
}: {
  pio: number;
  instruction: ListedInstruction;
}): ReactElement {
  const { address, place } = instruction;
  const [line] = linesAsEdited(place ? [place] : []);
  const isOnLine = useLineMarks(
    ({ breakpoints }) => !!line && breakpoints.some((each) => isSameLine(each, line)),
  );
  const addresses = useDebug(({ breakpoints }) => breakpoints.pio) ?? [];
  const others = addresses.filter((each) => each.pio !== pio || each.address !== address);
  const isOnAddress = others.length < addresses.length;
  const toggle = (): void => {
    if (line && !isOnAddress) toggleBreakpoint(line);
    else setBreakpoints({ pio: isOnAddress ? others : [...others, { pio, address }] });
  };
  return (
    <button
      type="button"
      className="memory-breakpoint"
      aria-label={`Break at address ${address}`}
      title={`Break at address ${address}`}
      aria-pressed={isOnLine || isOnAddress}
      onClick={toggle}
    />
  );
}

export function Memory({ block, machine, isLegible }: Props): ReactElement {
  const list = useRef<HTMLDivElement>(null);
  const { wrapBottom, wrapTop } = machine.config;
  const current = isLegible ? machine.explanation.address : undefined;
  const inView = current ?? wrapBottom;
  const used = block.programs.reduce((sum, { instructions }) => sum + instructions.length, 0);

  useEffect(() => {
    // Not scrollIntoView, which would also scroll a page that has this one in an iframe.
    const box = list.current!;
    const row = box.querySelector<HTMLElement>(`[data-address="${inView}"]`);
    const top = row ? row.offsetTop - box.scrollTop : 0;
    if (row && (top < 0 || top + row.offsetHeight > box.clientHeight))
      box.scrollTop = row.offsetTop - box.clientHeight / 3;
  }, [inView]);

  const row = (instruction: ListedInstruction): ReactElement => {
    const { address, word, text, place } = instruction;
    const wrap = [
      address === wrapBottom && 'target',
      address === wrapTop && 'top',
      address > wrapBottom && address < wrapTop && 'inside',
    ];
    const others = block.machines.filter(
      ({ sm, enabled, explanation }) =>
        isLegible && enabled && sm !== machine.sm && explanation.address === address,
    );
    const detail = [
      `${text} = 0x${word.toString(16).padStart(4, '0')}`,
      place && `${place.file}:${place.line}`,
      address === wrapTop && `Wraps to address ${wrapBottom}`,
    ];
    return (
      <li
        key={address}
        data-address={address}
        data-wrap={wrap.filter(Boolean).join(' ') || undefined}
        data-kind={machine.explanation.kind}
        aria-current={address === current || undefined}
      >
        <BreakpointButton pio={block.pio} instruction={instruction} />
        <span className="memory-address" title="Address">
          {address}
        </span>
        <button
          type="button"
          className="memory-text"
          title={detail.filter(Boolean).join('\n')}
          disabled={!place}
          onClick={() => place && revealLine(place)}
        >
          {text}
        </button>
        {others.length > 0 && <small>{others.map(({ sm }) => `SM${sm}`).join(' ')}</small>}
      </li>
    );
  };

  return (
    <div ref={list} className="memory" role="group" aria-label="Instruction memory">
      {block.programs.map(({ name, instructions }) => (
        <Fragment key={instructions[0].address}>
          <h3>{name ?? 'No source'}</h3>
          <ol>{instructions.map(row)}</ol>
        </Fragment>
      ))}
      <p className="state-note">
        {used} of PIO{block.pio}’s 32 words
      </p>
    </div>
  );
}
