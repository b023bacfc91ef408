import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, FileDown, TriangleAlert } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { Button, IconButton } from '../../../ui';
import type { Display } from '../display';
import { saveChunks } from '../save-chunks';
import { timeColumn } from '../units';
import type { Decoding } from './decoding';
import type { Turn } from './pager';
import { type Anchor, FIRST, LAST, type Result, resultsToCsv } from './results';
import type { Filter } from './search';
import { useResults } from './useResults';
import { colourOf, detailOf, labelsOf } from './words';

/** The arrow keys walk the rows, and the waveform follows. */
function onRowKey({ key, currentTarget: row, nativeEvent }: KeyboardEvent<HTMLElement>): void {
  const targets: Record<string, Element | null> = {
    ArrowDown: row.nextElementSibling,
    ArrowUp: row.previousElementSibling,
    Enter: row,
  };
  const target = targets[key];
  if (!(target instanceof HTMLElement)) return;
  nativeEvent.preventDefault();
  target.focus();
  target.click();
}

export function ResultTable({ display, decoding }: { display: Display; decoding: Decoding }): ReactElement {
  const [filter, setFilter] = useState<Filter>({ query: '', errorsOnly: false });
  const [turn, setTurn] = useState<Turn>();
  const [chosen, setChosen] = useState<string>();
  const page = useResults(display, decoding, filter, turn);
  const results = page?.results ?? [];
  const scroller = useRef<HTMLDivElement>(null);
  const edgeNs = results.at(page?.backwards ? -1 : 0)?.annotation.startNs;
  const backwards = page?.backwards;
  // A repeating capture's first page must stay where it was scrolled to.
  const place = backwards || page?.earlier ? edgeNs : 0;
  useEffect(() => {
    scroller.current!.scrollTop = backwards ? scroller.current!.scrollHeight : 0;
  }, [backwards, place]);

  function narrow(patch: Partial<Filter>): void {
    setFilter({ ...filter, ...patch });
    setTurn(undefined);
  }
  function turnTo(to: Anchor): void {
    display.hold(page?.scene);
    setTurn({ ...to, lanes: decoding.lanes });
  }
  const keyOf = ({ lane, annotation }: Result): string => `${lane.id} ${annotation.startNs}`;
  const tabStop = Math.max(
    0,
    results.findIndex((result) => keyOf(result) === chosen),
  );
  const timesNs = results.map(({ annotation }) => annotation.startNs - (page?.scene?.zeroNs ?? 0));
  const timeOf = timeColumn(timesNs);
  const several = decoding.lanes.length > 1;

  return (
    <aside className="decoder-pane decoder-results" aria-label="Decoded results">
      <div className="decoder-search">
        <input
          className="input"
          type="search"
          aria-label="Search the results"
          placeholder="Text, or hex: 3C 00"
          value={filter.query}
          onChange={({ target }) => narrow({ query: target.value })}
        />
        <Button
          variant="quiet"
          icon={TriangleAlert}
          title="Errors only"
          aria-pressed={filter.errorsOnly}
          data-tone={page?.errors ? 'error' : undefined}
          onClick={() => narrow({ errorsOnly: !filter.errorsOnly })}
        >
          <span className="visually-hidden">Errors only:</span> {page?.errors.toLocaleString('en')}
        </Button>
        <IconButton
          icon={FileDown}
          label="Export the results as CSV"
          disabled={results.length === 0}
          onClick={() =>
            void saveChunks('decoded.csv', resultsToCsv(decoding.lanes, filter, decoding.scene?.zeroNs))
          }
        />
      </div>
      <div ref={scroller} className="decoder-rows">
        <table>
          <thead className="visually-hidden">
            <tr>
              <th>Time</th>
              {several && <th>Decoder</th>}
              <th>Result</th>
            </tr>
          </thead>
          <tbody>
            {results.map((result, index) => {
              const { lane, annotation, endNs } = result;
              const colour = colourOf(annotation);
              function choose(): void {
                setChosen(keyOf(result));
                display.hold(page?.scene);
                display.reveal({ fromNs: annotation.startNs, toNs: endNs });
              }
              return (
                <tr
                  key={index}
                  tabIndex={index === tabStop ? 0 : -1}
                  title={detailOf(lane.decoder.settings, annotation)}
                  aria-current={keyOf(result) === chosen}
                  data-tone={annotation.error && 'error'}
                  // The row must not turn into another between the press and the click.
                  onPointerDown={() => display.hold(page?.scene)}
                  onClick={choose}
                  onKeyDown={onRowKey}
                >
                  <td>{timeOf(timesNs[index])}</td>
                  {several && <td>{lane.name}</td>}
                  <td>
                    {colour && <i style={{ background: colour }} />}
                    {labelsOf(lane.decoder.settings, annotation)[0]}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
        {results.length === 0 && <p role="status">{page ? 'No results.' : 'Searching…'}</p>}
      </div>
      {page && (page.earlier || page.later) && (
        <div className="decoder-pages">
          <IconButton
            icon={ChevronFirst}
            label="First results"
            disabled={!page.earlier}
            onClick={() => turnTo(FIRST)}
          />
          <IconButton
            icon={ChevronLeft}
            label="Earlier results"
            disabled={!page.earlier || results.length === 0}
            onClick={() => turnTo({ timeNs: results[0].annotation.startNs, direction: -1 })}
          />
          <IconButton
            icon={ChevronRight}
            label="Later results"
            disabled={!page.later || results.length === 0}
            onClick={() => turnTo({ timeNs: results.at(-1)!.annotation.startNs, direction: 1 })}
          />
          <IconButton
            icon={ChevronLast}
            label="Last results"
            disabled={!page.later}
            onClick={() => turnTo(LAST)}
          />
        </div>
      )}
    </aside>
  );
}
