/**
 * The SSD1306's commands and display RAM (datasheet sections 8.7, 9 and 10), apart from its bus.
 * Left out: fading and blinking (23h), the pre-charge's and VCOMH's effect on brightness, and the noise in the RAM
 * at power-on, which starts clear.
 */
import type { Scheduler, Task } from '@pico-playground/emulator';

export const COLUMNS = 128;
export const ROWS = 64;
const PAGES = ROWS / 8;

const enum Command {
  LowColumn = 0x00,
  HighColumn = 0x10,
  AddressingMode = 0x20,
  ColumnRange = 0x21,
  PageRange = 0x22,
  Fade = 0x23,
  ScrollRight = 0x26,
  ScrollLeft = 0x27,
  ScrollUpRight = 0x29,
  ScrollUpLeft = 0x2a,
  StepRight = 0x2c,
  StepLeft = 0x2d,
  StopScroll = 0x2e,
  StartScroll = 0x2f,
  StartLine = 0x40,
  Contrast = 0x81,
  ChargePump = 0x8d,
  SegmentsForward = 0xa0,
  SegmentsRemapped = 0xa1,
  ScrollArea = 0xa3,
  FollowRam = 0xa4,
  AllOn = 0xa5,
  Normal = 0xa6,
  Inverse = 0xa7,
  Multiplex = 0xa8,
  CurrentReference = 0xad,
  Off = 0xae,
  On = 0xaf,
  Page = 0xb0,
  ScanForward = 0xc0,
  ScanRemapped = 0xc8,
  Offset = 0xd3,
  Clock = 0xd5,
  Zoom = 0xd6,
  Precharge = 0xd9,
  ComPins = 0xda,
  Vcomh = 0xdb,
}

const ARGUMENT_COUNTS: Readonly<Record<number, number | undefined>> = {
  [Command.AddressingMode]: 1,
  [Command.ColumnRange]: 2,
  [Command.PageRange]: 2,
  [Command.Fade]: 1,
  [Command.ScrollRight]: 6,
  [Command.ScrollLeft]: 6,
  [Command.ScrollUpRight]: 5,
  [Command.ScrollUpLeft]: 5,
  [Command.StepRight]: 6,
  [Command.StepLeft]: 6,
  [Command.Contrast]: 1,
  [Command.ChargePump]: 1,
  [Command.ScrollArea]: 2,
  [Command.Multiplex]: 1,
  [Command.CurrentReference]: 1,
  [Command.Offset]: 1,
  [Command.Clock]: 1,
  [Command.Zoom]: 1,
  [Command.Precharge]: 1,
  [Command.ComPins]: 1,
  [Command.Vcomh]: 1,
};

const enum Mode {
  Horizontal,
  Vertical,
  Page,
}

const CHARGE_PUMP_ON = 0x04;
const COM_PINS = { ALTERNATE: 0x10, SWAP_SIDES: 0x20 };
const MIN_ROWS = 16;
/** Frames between the steps of a scroll, by the interval's code. */
const SCROLL_FRAMES = [5, 64, 128, 256, 3, 4, 25, 2];
/** The oscillator runs at 370 kHz at its reset setting of 8. Its other settings are taken as evenly spaced. */
const oscillatorHz = (setting: number): number => 370e3 + (setting - 8) * 24e3;
const CURRENT_DRIVE_CLOCKS = 50;

/** The registers, as a reset leaves them. */
const RESET = {
  on: false,
  chargePump: false,
  contrast: 0x7f,
  inverse: false,
  allOn: false,
  zoom: false,
  mode: Mode.Page,
  column: 0,
  firstColumn: 0,
  lastColumn: COLUMNS - 1,
  page: 0,
  firstPage: 0,
  lastPage: PAGES - 1,
  segmentsRemapped: false,
  scanRemapped: false,
  alternateComs: true,
  swappedComs: false,
  startLine: 0,
  offset: 0,
  rows: ROWS,
  clock: 0x80,
  precharge: 0x22,
  /** 1 is to the right. */
  scrollDirection: 1,
  scrollFirstPage: 0,
  scrollLastPage: 0,
  scrollFrames: SCROLL_FRAMES[0],
  scrollRowsPerStep: 0,
  fixedRows: 0,
  scrollingRows: ROWS,
  scrolledRows: 0,
};

export type Registers = typeof RESET;

export class Ssd1306 {
  readonly state: Registers = { ...RESET };
  /** By page and segment: the remap applies as data is written, and leaves what is there already. */
  readonly ram = new Uint8Array(PAGES * COLUMNS);

  private readonly scroll: Task;
  /** A command and the arguments that it has so far. They may come in separate transfers. */
  private readonly pending = new Uint8Array(7);
  private pendingCount = 0;

  constructor(private readonly scheduler: Scheduler) {
    this.scroll = scheduler.task(() => this.scrollOn());
  }

  get scrolling(): boolean {
    return this.scroll.pending;
  }

  /** The RAM is kept. */
  reset(): void {
    Object.assign(this.state, RESET);
    this.pendingCount = 0;
    this.scroll.cancel();
  }

  command(byte: number): void {
    const { pending } = this;
    pending[this.pendingCount++] = byte;
    if (this.pendingCount <= (ARGUMENT_COUNTS[pending[0]] ?? 0)) return;
    this.pendingCount = 0;
    const command = pending[0];
    if (command < Command.AddressingMode || (command & ~7) === Command.Page) this.point(command);
    else if ((command & ~(ROWS - 1)) === Command.StartLine) this.state.startLine = command & (ROWS - 1);
    else if (command >= Command.ScrollRight && command <= Command.StartScroll) this.controlScroll(pending);
    else this.configure(command, pending[1], pending[2]);
  }

  data(byte: number): void {
    const { state } = this;
    this.ram[state.page * COLUMNS + (state.segmentsRemapped ? COLUMNS - 1 - state.column : state.column)] =
      byte;
    if (state.mode === Mode.Vertical) {
      if (this.nextPage()) this.nextColumn();
    } else if (this.nextColumn() && state.mode === Mode.Horizontal) {
      this.nextPage();
    }
  }

  /** True if it wrapped. */
  private nextColumn(): boolean {
    const { state } = this;
    const wraps = state.column === state.lastColumn;
    state.column = wraps ? state.firstColumn : (state.column + 1) % COLUMNS;
    return wraps;
  }

  private nextPage(): boolean {
    const { state } = this;
    const wraps = state.page === state.lastPage;
    state.page = wraps ? state.firstPage : (state.page + 1) % PAGES;
    return wraps;
  }

  /** The datasheet has these for page addressing only, but drivers use them in every mode and the chip obeys. */
  private point(command: number): void {
    const { state } = this;
    if (command >= Command.Page) state.page = command % PAGES;
    else if (command >= Command.HighColumn) state.column = ((command & 7) << 4) | (state.column & 0x0f);
    else state.column = (state.column & 0xf0) | (command - Command.LowColumn);
  }

  private configure(command: number, a: number, b: number): void {
    const { state } = this;
    switch (command) {
      case Command.AddressingMode:
        if ((a & 3) <= Mode.Page) state.mode = a & 3;
        break;
      case Command.ColumnRange:
        state.column = state.firstColumn = a % COLUMNS;
        state.lastColumn = b % COLUMNS;
        break;
      case Command.PageRange:
        state.page = state.firstPage = a % PAGES;
        state.lastPage = b % PAGES;
        break;
      case Command.Contrast:
        state.contrast = a;
        break;
      case Command.ChargePump:
        state.chargePump = (a & CHARGE_PUMP_ON) !== 0;
        break;
      case Command.SegmentsForward:
      case Command.SegmentsRemapped:
        state.segmentsRemapped = command === Command.SegmentsRemapped;
        break;
      case Command.ScrollArea:
        state.fixedRows = a % ROWS;
        state.scrollingRows = Math.min(b & 0x7f, ROWS);
        break;
      case Command.FollowRam:
      case Command.AllOn:
        state.allOn = command === Command.AllOn;
        break;
      case Command.Normal:
      case Command.Inverse:
        state.inverse = command === Command.Inverse;
        break;
      case Command.Multiplex:
        if ((a % ROWS) + 1 >= MIN_ROWS) state.rows = (a % ROWS) + 1;
        break;
      case Command.Off:
      case Command.On:
        state.on = command === Command.On;
        break;
      case Command.Offset:
        state.offset = a % ROWS;
        break;
      case Command.Clock:
        state.clock = a;
        break;
      case Command.Zoom:
        state.zoom = (a & 1) === 1;
        break;
      case Command.Precharge:
        state.precharge = a;
        break;
      case Command.ComPins:
        state.alternateComs = (a & COM_PINS.ALTERNATE) !== 0;
        state.swappedComs = (a & COM_PINS.SWAP_SIDES) !== 0;
        break;
      default:
        if ((command & 0xf0) === Command.ScanForward) state.scanRemapped = command >= Command.ScanRemapped;
    }
  }

  private controlScroll([command, , firstPage, interval, lastPage, rowsPerStep]: Uint8Array): void {
    const { state } = this;
    const right = command === Command.ScrollRight || command === Command.ScrollUpRight;
    if (command === Command.StartScroll) {
      this.awaitStep();
    } else if (command === Command.StopScroll) {
      this.scroll.cancel();
      state.scrolledRows = 0;
    } else if (command === Command.StepRight || command === Command.StepLeft) {
      this.rotate(firstPage % PAGES, lastPage % PAGES, command === Command.StepRight ? 1 : -1);
    } else if (ARGUMENT_COUNTS[command]) {
      state.scrollDirection = right ? 1 : -1;
      state.scrollFirstPage = firstPage % PAGES;
      state.scrollLastPage = lastPage % PAGES;
      state.scrollFrames = SCROLL_FRAMES[interval & 7];
      state.scrollRowsPerStep = command >= Command.ScrollUpRight ? rowsPerStep % ROWS : 0;
    }
  }

  /** Section 8.3: a frame takes the divider, times the clocks in a row, times the rows. */
  private awaitStep(): void {
    const { clock, precharge, rows, scrollFrames } = this.state;
    const rowClocks = (precharge & 0x0f) + (precharge >> 4) + CURRENT_DRIVE_CLOCKS;
    const frameNs = (1e9 * ((clock & 0x0f) + 1) * rowClocks * rows) / oscillatorHz(clock >> 4);
    this.scroll.atNs(this.scheduler.nowNs + scrollFrames * frameNs);
  }

  private scrollOn(): void {
    const { state } = this;
    if (state.on) {
      this.rotate(state.scrollFirstPage, state.scrollLastPage, state.scrollDirection);
      state.scrolledRows = (state.scrolledRows + state.scrollRowsPerStep) % (state.scrollingRows || 1);
    }
    this.awaitStep();
  }

  /** A sideways scroll moves the RAM's contents, which is why they must be written again after it. */
  private rotate(firstPage: number, lastPage: number, direction: number): void {
    const upwards = direction > 0 !== this.state.segmentsRemapped;
    for (let page = firstPage; page <= lastPage; page++) {
      const bytes = this.ram.subarray(page * COLUMNS, (page + 1) * COLUMNS);
      const wrapped = bytes[upwards ? COLUMNS - 1 : 0];
      bytes.copyWithin(upwards ? 1 : 0, upwards ? 0 : 1);
      bytes[upwards ? 0 : COLUMNS - 1] = wrapped;
    }
  }
}
