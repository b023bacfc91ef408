import type { ReadFile } from './assembler/assembly';
import { assemble } from './assembler/index';
import { LISTING_NAME } from './codegen/listing';
import { generateAssembly } from './codegen/module';

export { assemble, type ReadFile };
export { disassemble, type Disassembled, REGISTER_NAMES } from './disassemble';
export { ThumbError } from './error';

/**
 * Compiles the LLVM IR text that clang emits for thumbv6m-none-eabi to a relocatable ELF object.
 * Throws a ThumbError, placed at the user's line, for what it cannot compile.
 */
export function compileIr(ir: string, readFile?: ReadFile): Uint8Array {
  return assemble(generateAssembly(ir), LISTING_NAME, readFile);
}
