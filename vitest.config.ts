import { defineConfig } from 'vitest/config';

const ALL_TESTS = ['{apps,packages}/*/test/**/*.test.{ts,tsx}', 'scripts/test/**/*.test.ts'];

/** These have state in their modules, mock one, or test that one is not loaded. */
const ISOLATED_TESTS = [
  'apps/cli/test/*',
  'apps/web/test/{analyser-decoders,breadboard-*,circuit-*,driver,notes,saving/*}',
  'packages/library/test/*',
  'packages/simulator/test/modules',
  'scripts/test/*',
].map((pattern) => `${pattern}.test.ts`);

/** These need GCC, the C toolchain that it helps to build, or another program as an oracle. */
const TOOL_TESTS = [
  'apps/cli/test/{asm,build,check,run,run-firmware,run-interpreter}',
  'apps/web/test/c-help',
  'scripts/test/launch',
  'packages/analyser/test/{decoders-sigrok,protocols,vcd,voltages}',
  'packages/examples/test/{*-examples,engines,lessons,pico-w,rewind}',
  'packages/firmware/test/{bad-input,dwarf,read}',
  'packages/pioasm/test/oracle',
  'packages/rp2040/test/{cpu/*,jit/beside-other-work,*/sdk,rom/boot,rom/maths}',
  'packages/simulator/test/{chip-corners,cpu,endings,firmware,inspector/steps,line-endings,mistakes}',
  'packages/simulator/test/{official-python,rewind,sigrok,stepping,usb}',
  'packages/thumb/test/**/*',
  'packages/toolchain/test/*',
].map((pattern) => `${pattern}.test.ts`);

/** A test that needs a tool fails until it is listed above. */
const NO_TOOLS = { PATH: '' };

export default defineConfig({
  test: {
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: '100%',
    // Keeps what Vite has made of each source file.
    experimental: { fsModuleCache: true, fsModuleCachePath: '.cache/vitest' },
    testTimeout: 120_000,
    hookTimeout: 300_000,
    projects: [
      // Most modules only define things, so these tests share them, which saves importing them for each file.
      {
        extends: true,
        test: {
          name: 'plain',
          include: ALL_TESTS,
          exclude: [...TOOL_TESTS, ...ISOLATED_TESTS],
          env: NO_TOOLS,
          isolate: false,
          restoreMocks: true,
        },
      },
      {
        extends: true,
        test: { name: 'plain-isolated', include: ISOLATED_TESTS, exclude: TOOL_TESTS, env: NO_TOOLS },
      },
      { extends: true, test: { name: 'tools', include: TOOL_TESTS } },
    ],
  },
});
