/** The natives of `hashlib.md5`, `hashlib.sha1` and `cryptolib`. */
import { cbc, ecb } from '@noble/ciphers/aes.js';
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { CYCLES } from '../costs';
import { readable, valueError, writable } from '../modules/drivers/values';
import type { Native, PyBuffer, Runtime, Value } from '../native';

const HASHES = { md5, sha1 };
const UNPADDED = { disablePadding: true };

export function cryptoNatives(runtime: Runtime): Record<string, Native> {
  /** By the address of Python's object. Addresses are used again, which bounds the hashes that are left unfinished. */
  const hashes = new Map<number, { update(bytes: Uint8Array): unknown; digest(): Uint8Array }>();
  return {
    hash_start: (id: number, name: keyof typeof HASHES) => void hashes.set(id, HASHES[name].create()),
    hash_update(id: number, data: Value) {
      const { bytes } = readable(data);
      hashes.get(id)!.update(bytes);
      runtime.charge(bytes.length * CYCLES.hashByte);
    },
    hash_digest(id: number) {
      const digest = hashes.get(id)!.digest();
      hashes.delete(id);
      return digest;
    },
    /** Whole blocks, in CBC mode if there is an initialisation vector. */
    aes_blocks(key: PyBuffer, vector: PyBuffer | null, data: PyBuffer, encrypts: boolean) {
      const cipher = vector ? cbc(key.bytes, vector.bytes, UNPADDED) : ecb(key.bytes, UNPADDED);
      runtime.charge(data.bytes.length * CYCLES.cipherByte);
      return encrypts ? cipher.encrypt(data.bytes) : cipher.decrypt(data.bytes);
    },
    /** Copies into a buffer of any item size. */
    buffer_fill(target: Value, source: PyBuffer) {
      const { bytes } = writable(target);
      if (bytes.length < source.bytes.length) throw valueError('output too small');
      bytes.set(source.bytes);
    },
  };
}
