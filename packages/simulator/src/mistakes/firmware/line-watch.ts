/** A program that waits for the line feed which Enter has not sent. */
import { MODE, Mode, type Task } from '@pico-playground/rp2040';
import type { ProgramMap } from '../../source/firmware/program-map';
import { type Context, report } from '../context';
import { callAddresses, placeOfCalls } from './places';

const LF = 10;
const CR = 13;
/** The program may be busy when the line comes, so the gap between polls grows to the second of these. */
const FIRST_POLL_NS = 20e6;
const MAX_GAP_NS = 500e6;
const LINE_READER = /^_*(fgets|gets|getline|getdelim)(_r|_unlocked)?$/;
const CHARACTER_READER = /^_*(wrap_|stdio_)?(getchar\w*|f?getc|scanf|uart_getc|uart_read_blocking)$/;
const SEEKS_LF = /([=!]=|\bcase)\s*'\\n'|'\\n'\s*[=!]=|\[\^\\n\]/;
const KNOWS_CR = /'\\r'|\[\^[^\]]*\\r|([=!]=|\bcase)\s*(13|0x0?d)\b|\bis(space|cntrl)\b/i;
/** A loop that reads characters tests them within this many lines. */
const NEARBY_LINES = 8;

export class LineWatch {
  private readonly state = { gapNs: 0, isTold: false };
  private readonly task: Task;

  constructor(
    private readonly context: Context,
    private readonly map: ProgramMap,
  ) {
    this.task = context.chip.scheduler.task(() => this.poll());
  }

  /** Called with each byte as it leaves the terminal. */
  sent(byte: number): void {
    const { state, task, context, map } = this;
    if ((byte !== CR && byte !== LF) || state.isTold) return;
    if (context.language !== 'c' || map.symbols.length === 0) return;
    state.gapNs = FIRST_POLL_NS;
    task.atNs(byte === CR ? context.chip.scheduler.nowNs + state.gapNs : Infinity);
  }

  private poll(): void {
    const { state, context, map } = this;
    const { chip } = context;
    chip.scheduler.sync();
    for (const { r } of chip.cores) {
      const calls = r[MODE] === Mode.HELD ? [] : callAddresses(chip, map, r);
      const waiter = this.waiter(calls);
      if (!waiter) continue;
      state.isTold = true;
      return report(context, {
        message: `${waiter} waits for a line feed (\\n), but Enter has sent a carriage return (\\r).`,
        remedy: {
          c:
            "Have Enter send LF, with the keyboard button over the terminal or with run's --line-ending lf. " +
            'In piped input, end lines with \\n.',
        },
        place: placeOfCalls(map, calls),
      });
    }
    state.gapNs = Math.min(2 * state.gapNs, MAX_GAP_NS);
    this.task.atNs(chip.scheduler.nowNs + state.gapNs);
  }

  /** What in these calls only a line feed will satisfy. */
  private waiter(calls: number[]): string | undefined {
    const { map } = this;
    const own = calls.findIndex((address) => map.ownFrames(address).length > 0);
    const names = calls
      .slice(0, own < 0 ? undefined : own + 1)
      .flatMap((address, index) => [
        index === own ? '' : (map.symbolAt(address)?.name ?? ''),
        ...map.executable.debugInfo
          .framesAt(address)
          .flatMap((frame) => (map.ownName(frame.file) ? [] : (frame.function ?? []))),
      ]);
    const reader = names.map((name) => LINE_READER.exec(name)?.[1]).findLast(Boolean);
    if (reader) return `${reader}()`;
    const place = placeOfCalls(map, calls);
    if (!place || !names.some((name) => CHARACTER_READER.test(name))) return undefined;
    const nearby = Array.from(
      { length: 2 * NEARBY_LINES + 1 },
      (_, index) => map.sourceLine(place.file, place.line - NEARBY_LINES + index) ?? '',
    ).join('\n');
    return SEEKS_LF.test(nearby) && !KNOWS_CR.test(nearby) ? 'The loop that reads the input' : undefined;
  }
}
