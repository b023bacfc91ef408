import { Command, CommanderError, Option } from 'commander';
import { OUTPUT_FORMATS } from '@pico-playground/pioasm';
import { LINE_ENDINGS } from '@pico-playground/project';
import { version } from '../../../package.json';
import { parseTime, parsePort } from './arguments';
import { asm, type AsmOptions } from './asm';
import { build, type BuildOptions } from './build';
import { check, type CheckOptions } from './check/check';
import { MARKER_COMMAND, serveAsMarker } from './check/marker';
import { describeFailure, Exit } from './failure';
import { newProject, type NewOptions } from './new';
import { tell } from './output';
import { run, type RunOptions } from './run/run';
import { serve, type ServeOptions } from './serve';

const program = new Command('pico-playground')
  .description('A Raspberry Pi Pico (RP2040), simulated.')
  .version(version, '--version', 'print the version')
  .showHelpAfterError('Add --help to see how to call it.')
  .exitOverride();

program
  .command('serve')
  .description('serve the playground to a browser')
  .option('--port <N>', 'the port; 0 picks a free one', parsePort, 8040)
  .option('--host <H>', 'the address to listen on; 0.0.0.0 lets other computers in', '127.0.0.1')
  .action((options: ServeOptions) => serve(options));

program
  .command('run')
  .description('run a project, with its serial port on standard input and output')
  .argument('<PATH>', 'a project folder, a zip, one source file, or a .uf2, .elf or .hex file')
  .requiredOption('--for <TIME>', 'simulated time, such as 250us, 400ms or 2s', parseTime)
  .option('--vcd <FILE>', 'write the levels of GP0 to GP29 as a value change dump')
  .option('--interpreter <FILE>', "run a Python project on this UF2 of MicroPython's own firmware")
  .addOption(new Option('--line-ending <KIND>', 'what Enter sends from a keyboard').choices(LINE_ENDINGS))
  .option('--echo', 'show what is typed at a keyboard, on standard error')
  .option('--stats', 'end standard error with a JSON line of simulatedSeconds and wallSeconds')
  .action(async (path: string, options: RunOptions) => {
    process.exitCode = await run(path, options);
  });

program
  .command('build')
  .description('compile a C or C++ project into firmware for a Pico')
  .argument('<PATH>', 'a project folder, a zip, or one source file')
  .requiredOption('-o <FILE>', 'the .uf2 or .elf file to write')
  .action(async (path: string, options: BuildOptions) => {
    process.exitCode = await build(path, options);
  });

program
  .command('asm')
  .description("assemble PIO programs, as the SDK's pioasm does")
  .argument('<IN>', 'a .pio file, or - for standard input')
  .argument('[OUT]', 'the file to write, or - for standard output', '-')
  .addOption(new Option('-o <format>', 'the output format').choices(OUTPUT_FORMATS).default('c-sdk'))
  .addOption(
    new Option('-v <version>', 'the PIO version of programs without .pio_version')
      .choices(['0', '1'])
      .default('0'),
  )
  .option('-p <parameter>', 'accepted and ignored, as by pioasm for these formats')
  .action(async (input: string, output: string, options: AsmOptions) => {
    process.exitCode = await asm(input, output, options);
  });

program
  .command('check')
  .description('run the checks of one project or many, and print a row for each')
  .argument('<PATH...>', 'project folders, zips, source files or links, or a .txt or .csv file of links')
  .option('--with <PROJECT>', "apply this project's checks, and not each submission's own")
  .option('--json', 'print JSON, with every failure, instead of a table')
  .addOption(
    new Option('--timeout <TIME>', 'real time after which a submission is stopped')
      .argParser(parseTime)
      .default(60e9, '60s'),
  )
  .action(async (paths: string[], options: CheckOptions) => {
    process.exitCode = await check(paths, options);
  });

program
  .command('new')
  .description('start a project from an example or a lesson')
  .argument('[FOLDER]', 'a new or empty folder')
  .option('--from <EXAMPLE>', "an example's name, or a lesson's name or number (default: welcome)")
  .option('--list', 'print the examples and lessons')
  .action((folder: string | undefined, options: NewOptions) => newProject(folder, options));

program.command(MARKER_COMMAND, { hidden: true }).action(serveAsMarker);

function fail(error: unknown): void {
  // Commander has printed its own message, or the help that was asked for.
  if (!(error instanceof CommanderError)) tell(describeFailure(error));
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? Exit.OK : Exit.CANNOT_USE;
}

process.on('uncaughtException', (error) => {
  fail(error);
  process.exit();
});
program.parseAsync().catch(fail);
