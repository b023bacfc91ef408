/** One core's translated code: what has been translated, what is getting hot, and what must be thrown away. */
import type { Layout } from '../../core/layout';
import type { Ownership } from '../ownership';
import { compile, type Linkage, type WasmFunction } from '../wasm/module';
import { BLOCK_BITS, type Target } from './context';
import { canTranslate } from './control';
import { dispatcher } from './dispatcher';
import { addressAfter, type CodeSource, findRegion, type Instruction } from './region';
import { lastSlot, slotOf } from './slots';
import { translateRegion } from './translate';

const MAX_REGIONS = 8192;
/** In instructions. */
const SMALL_REGION = 64;
const MAX_REGION_SIZE = 500;
/** The share of the threshold at which code is taken into a neighbour's region. */
const WARM = 1 / 8;
/** The heat of an address whose instruction is not translated. */
const UNTRANSLATABLE = 0xffff;

interface Region {
  /** The slots of its blocks, and of all its halfwords. */
  starts: number[];
  slots: Set<number>;
  /** Of those. */
  lowest: number;
  highest: number;
}

export class CodeCache {
  /** Goes up whenever code is thrown away. */
  generation = 0;
  /** Runs translated code from the PC. It returns 1 if it ended at an address that has none. */
  readonly run: WasmFunction;
  private readonly table = new WebAssembly.Table({ element: 'anyfunc', initial: MAX_REGIONS });
  private readonly linkage: Linkage;
  private readonly regions = new Map<number, Region>();
  private lastNumber = 0;
  private avoided: ReadonlySet<number> = new Set();
  /** By slot: how often the interpreter has branched there, and the first peripheral address that it reached. */
  private readonly heat: Uint16Array;
  private readonly io: Int32Array;
  private readonly layout: Layout;

  constructor(
    private readonly target: Target,
    io: WasmFunction,
    private readonly ownership: Ownership,
    private readonly threshold: number,
  ) {
    this.layout = target.layout;
    this.heat = new Uint16Array(target.entries.length);
    this.io = new Int32Array(target.entries.length);
    const memory = target.core.port.memory.wasm;
    [this.run] = compile([dispatcher(target)], { memory, table: this.table });
    const calculate = (routine: number): number => target.rom.run(routine);
    this.linkage = {
      memory,
      imports: [
        { parameters: 4, run: io },
        { parameters: 1, run: calculate },
      ],
    };
    this.heat[lastSlot(this.layout)] = UNTRANSLATABLE;
  }

  has(slot: number): boolean {
    return this.target.entries[slot] !== 0;
  }

  /** Counts a visit to a slot that is not translated. True if it is time that it was. */
  warm(slot: number): boolean {
    if (this.heat[slot] < this.threshold) this.heat[slot]++;
    return this.heat[slot] === this.threshold;
  }

  /** Notes that an instruction has reached a peripheral. Code that did not allow for that is translated again. */
  noteIo(pc: number, address: number): void {
    const slot = this.slotOf(pc);
    if (this.io[slot]) return;
    this.io[slot] = address;
    this.discard(({ slots }) => slots.has(slot));
  }

  /** Only in step, as it takes the words of SRAM that it reads. */
  translate(root: number): void {
    const { target, heat } = this;
    if (this.lastNumber === MAX_REGIONS - 1) {
      this.discard(() => true);
      this.lastNumber = 0;
    }
    const blocks = this.chooseBlocks(root);
    if (!blocks.some(([first]) => first.pc === root)) {
      heat[this.slotOf(root)] = UNTRANSLATABLE;
      return;
    }

    const number = ++this.lastNumber;
    const slots = new Set(
      blocks.flat().flatMap((each) => [this.slotOf(each.pc), this.slotOf(addressAfter(each) - 2)]),
    );
    const inSram = [...slots].filter((slot) => this.isInSram(slot));
    for (const slot of inSram) this.ownership.markCode(2 * slot);
    this.table.set(number, compile([translateRegion(blocks, number, target)], this.linkage)[0]);
    const starts = blocks.map(([first]) => this.slotOf(first.pc));
    starts.forEach((slot, block) => (target.entries[slot] = (number << BLOCK_BITS) | block));
    this.regions.set(number, { starts, slots, lowest: Math.min(...slots), highest: Math.max(...slots) });
  }

  avoid(addresses: ReadonlySet<number>): void {
    const before = this.avoided;
    if (addresses === before) return;
    this.avoided = addresses;
    for (const pc of [...before, ...addresses]) {
      const slot = this.slotOf(pc);
      if (slot === lastSlot(this.layout) || before.has(pc) === addresses.has(pc)) continue;
      // A region that ends just short of it can now go on.
      this.discard(({ slots }) => slots.has(slot) || slots.has(slot - 1));
      this.heat[slot] = this.threshold >> 1;
    }
  }

  discardSram(): void {
    this.discard(({ lowest }) => this.isInSram(lowest));
  }

  /** For a change to this range of the linear memory's flash. A region holds constants from up to 1 kB past its code. */
  discardFlash(offset: number, length: number): void {
    const [first, end] = [(offset - 1032) >> 1, (offset + length) >> 1];
    this.discard(
      ({ slots, lowest, highest }) =>
        highest >= first && lowest < end && [...slots].some((slot) => slot >= first && slot < end),
    );
  }

  /**
   * Translating an instruction costs as much as interpreting it hundreds of times, so a region takes in only warm code.
   * It repeats code of other regions only if it stays small: that keeps a tight loop with several paths in one piece.
   */
  private chooseBlocks(root: number): Instruction[][] {
    const { target, heat } = this;
    const { halves } = target.core.port.memory;
    const isWarm = (pc: number): boolean => heat[this.slotOf(pc)] >= this.threshold * WARM;
    const source: CodeSource = {
      fetch: (pc) => {
        const slot = this.slotOf(pc);
        if (this.isInSram(slot)) this.ownership.access(2 * slot, false, undefined);
        return slot === lastSlot(this.layout) ? -1 : halves[slot];
      },
      wanted: isWarm,
      ioAddress: (pc) => this.io[this.slotOf(pc)] || undefined,
      canTranslate: (instruction) =>
        !this.avoided.has(instruction.pc) && canTranslate(instruction, target.rom),
    };
    const whole = findRegion(root, source, SMALL_REGION);
    if (whole.flat().length < SMALL_REGION) return whole;
    return findRegion(
      root,
      { ...source, wanted: (pc) => isWarm(pc) && !this.has(this.slotOf(pc)) },
      MAX_REGION_SIZE,
    );
  }

  private slotOf(pc: number): number {
    return slotOf(this.layout, pc);
  }

  private isInSram(slot: number): boolean {
    return 2 * slot < this.layout.sram.size;
  }

  private discard(doomed: (region: Region) => boolean): void {
    const { entries } = this.target;
    for (const [number, region] of this.regions) {
      if (!doomed(region)) continue;
      for (const slot of region.starts) {
        if (entries[slot] >> BLOCK_BITS !== number) continue;
        entries[slot] = 0;
        this.heat[slot] = this.threshold >> 1;
      }
      this.regions.delete(number);
      this.table.set(number, null);
      this.generation++;
    }
  }
}
