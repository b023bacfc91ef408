/** The natives of _boot.py and _built_in.py, which edit the interpreter's constant tables. An `id()` is the object's own `mp_obj_t`. */
import type { Engine } from '../engine';
import { type Native, PyObject } from '../native';
import { CONSTANTS, DICT } from '../wasm/layout';

export function bootNatives({ wasm, objects }: Engine): Record<string, Native> {
  const words = wasm.words.subarray(CONSTANTS.start / 4, CONSTANTS.end / 4);
  return {
    /** Overwrites a built-in module's entry with another's. */
    boot_remove_module(name: number, otherName: number, other: number) {
      for (let at = words.indexOf(name); at >= 0; at = words.indexOf(name, at + 1))
        if (wasm.word(words[at + 1]) === wasm.word(other)) words.set([otherName, other], at);
    },
    /** Misspells a built-in name, so that the compiler no longer gives it a meaning of its own. */
    boot_retire_name(id: number) {
      const characters = wasm.unmetered(() => objects.characters(id));
      characters[characters.length - 1]++;
    },
    boot_replace_text(old: string, replacement: string) {
      const bytes = wasm.bytes.subarray(CONSTANTS.start, CONSTANTS.end);
      const wanted = new TextEncoder().encode(old);
      for (let at = bytes.indexOf(wanted[0]); at >= 0; at = bytes.indexOf(wanted[0], at + 1)) {
        if (wanted.every((byte, index) => bytes[at + index] === byte))
          bytes.set(new TextEncoder().encode(replacement), at);
      }
    },
    /** Gives a constant dictionary the entries of another, which must never change or be collected. */
    boot_replace_entries(target: number, source: number) {
      wasm.bytes.copyWithin(target + DICT.map, source + DICT.map, source + DICT.map + DICT.mapSize);
      wasm.bytes[target + DICT.map] |= DICT.IS_FIXED;
    },
    /** An `attrtuple` (py/objattrtuple.c), of the same type as the sample. The names follow its last item. */
    boot_attribute_tuple: (sample: number, names: string[], items: number[]) =>
      wasm.unmetered(() => {
        const [first, ...rest] = names.map((name) => objects.intern(name));
        const fields = [items.length, ...items, objects.allocate(first, rest)];
        return new PyObject(objects.allocate(wasm.word(sample), fields), 'tuple');
      }),
    boot_set_dispatcher(id: number) {
      wasm.exports.dispatcher.value = id;
    },
  };
}
