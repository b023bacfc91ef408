// An assembler for ARMv6-M in GNU syntax. docs/reference/assembly.md says what it accepts.

import { writeObject } from '../elf';
import { Assembly, type ReadFile } from './assembly';
import { layOut } from './layout';
import { buildObject } from './object';
import { Problems } from './problems';
import { Reader } from './reader';
import { splitStatements } from './source';

/** Assembles preprocessed source to a relocatable ELF file, or throws a `ThumbError` with all its mistakes. */
export function assemble(source: string, fileName: string, readFile: ReadFile = () => undefined): Uint8Array {
  const problems = new Problems();
  const assembly = new Assembly(problems, readFile);
  new Reader(assembly).readFile(splitStatements(source, fileName, problems));
  layOut([...assembly.sections.values()], problems);
  const object = buildObject(assembly);
  problems.throwIfAny();
  return writeObject(object);
}
