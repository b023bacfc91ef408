/** The kernels for one set of state machines, in a tree with a level for each of the other things that shape a kernel. */
import type { WasmFunction } from '../wasm/module';
import { EDGE_MODES, type KernelShape } from './shape';

export class KernelCache {
  kernel: WasmFunction | undefined;
  /** The busy cycles that have been interpreted for want of it. */
  heat = 0;
  private readonly children = new Map<number, KernelCache>();

  /** Each level has a key of its own, so no two shapes share an entry, however many blocks there are. */
  entryFor({ streams, waveforms, followsInputs, edges }: KernelShape): KernelCache {
    let entry = this.child(
      (2 * waveforms + Number(followsInputs)) * EDGE_MODES.length + EDGE_MODES.indexOf(edges),
    );
    for (const { block, sm, transmit, size } of streams)
      entry = entry.child((block << 8) | (sm << 4) | (Number(transmit) << 3) | size);
    return entry;
  }

  private child(key: number): KernelCache {
    let child = this.children.get(key);
    if (!child) this.children.set(key, (child = new KernelCache()));
    return child;
  }
}
