// Directives that set modes, describe the source or raise errors.

import type { Directive } from '../assembly';
import { Mistake } from '../problems';

const MAX_NUMBER = 0x7fffffff;

/** Unwinding tables, listings and the choice of processor: accepted, with no effect. */
export const IGNORED_DIRECTIVE = new RegExp(
  `^\\.(${[
    'cfi_\\w+ fnstart fnend cantunwind personality personalityindex handlerdata save vsave setfp pad movsp unwind_raw',
    'cpu arch arch_extension object_arch fpu thumb force_thumb extern ident addrsig addrsig_sym func endfunc',
    'list nolist title sbttl psize eject print warning loc_mark_labels',
  ]
    .join('|')
    .replaceAll(' ', '|')})$`,
);

function refuse(message: string): Directive {
  return () => {
    throw new Mistake(message);
  };
}

const arm = refuse("The Cortex-M0+ runs only Thumb code, not ARM code. Use '.thumb'.");

const file: Directive = (scanner, assembly) => {
  if (scanner.peek() === '"') {
    assembly.sourceName = scanner.string();
    return;
  }
  const number = assembly.count(scanner, "file's number", MAX_NUMBER);
  let name = scanner.string();
  if (scanner.peek() === '"') {
    const last = scanner.string();
    name = name && !last.startsWith('/') ? `${name}/${last}` : last;
  }
  scanner.match(/md5\s+\w+/y);
  const index = assembly.files.get(number)?.index ?? assembly.files.size;
  // An empty name would end the list of files in the line table.
  assembly.files.set(number, { index, name: name || '?' });
};

const loc: Directive = (scanner, assembly) => {
  const number = assembly.count(scanner, "file's number", MAX_NUMBER);
  const file = assembly.files.get(number)?.index;
  if (file === undefined)
    throw new Mistake(`There is no file ${number}. Declare it with '.file ${number} "name"'.`);
  const line = assembly.count(scanner, 'line', MAX_NUMBER);
  const column = /\d/.test(scanner.peek()) ? assembly.count(scanner, 'column', MAX_NUMBER) : 0;
  let prologueEnd = false;
  while (!scanner.done) {
    if (scanner.accept('prologue_end')) prologueEnd = true;
    else if (scanner.accept('is_stmt')) assembly.isStatement = assembly.constant(scanner) !== 0n;
    else if (scanner.accept('view')) {
      // Views tell apart the rows of one address. They are not counted, so all are the first.
      if (!scanner.match(/-?0/y)) assembly.assign(scanner.name(), 0n);
    } else if (!scanner.match(/basic_block|epilogue_begin|(?:isa|discriminator)\s+\d+/y)) break;
  }
  assembly.line({ file, line, column, isStatement: assembly.isStatement, prologueEnd });
};

export const SETTING_DIRECTIVES: Record<string, Directive> = {
  '.syntax': (scanner, assembly) => {
    const syntax = scanner.match(/unified|divided/iy);
    if (!syntax) throw scanner.expected("'unified' or 'divided'");
    assembly.unified = syntax.toLowerCase() === 'unified';
  },
  '.arm': arm,
  '.code': (scanner, assembly) => {
    if (assembly.constant(scanner) !== 16n) arm(scanner, assembly);
  },
  '.eabi_attribute': (scanner, assembly) => {
    // Tags given by name describe nothing that the linker needs to be told.
    if (scanner.accept('Tag_')) return void scanner.rest();
    const tag = assembly.count(scanner, 'tag', 0xffff);
    scanner.expect(',');
    const takesString = tag === 4 || tag === 5 || (tag > 32 && tag % 2 === 1);
    assembly.attributes.set(
      tag,
      takesString ? scanner.string() : assembly.count(scanner, 'value', MAX_NUMBER),
    );
  },
  '.file': file,
  '.loc': loc,

  '.relax': (_, assembly) => {
    assembly.relax = assembly.unified = true;
    assembly.add({ kind: 'gap', size: 0 });
  },
  '.norelax': (_, assembly) => (assembly.relax = false),
  '.keep': (_, assembly) => assembly.keepDepth++,
  '.endkeep': (_, assembly) => {
    if (assembly.keepDepth === 0) throw new Mistake("There is no '.keep' for this '.endkeep'.");
    assembly.keepDepth--;
    assembly.add({ kind: 'gap', size: 0 });
  },

  '.err': refuse("The source stops here with '.err'."),
  '.error': (scanner) => {
    throw new Mistake(scanner.done ? "The source stops here with '.error'." : scanner.string());
  },
  '.include': refuse("'.include' is not supported. Use '#include' in a file whose name ends in '.S'."),
  '.altmacro': (_, assembly) => (assembly.alternateMacros = true),
  '.noaltmacro': (_, assembly) => (assembly.alternateMacros = false),
};
