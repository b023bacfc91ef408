import { defineConfig } from 'vitest/config';

const PACKAGE_TESTS = 'packages/*/test/**/*.test.ts';

/** These have state in their modules, mock one, or test that one is not loaded. */
const ISOLATED_TESTS = [
  'apps/*/test/**/*.test.{ts,tsx}',
  'scripts/test/**/*.test.ts',
  'packages/library/test/**/*.test.ts',
  'packages/simulator/test/modules.test.ts',
];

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
    testTimeout: 120_000,
    hookTimeout: 300_000,
    projects: [
      // Packages only define things, so these tests share their modules, which saves a quarter of the time.
      {
        extends: true,
        test: {
          name: 'plain',
          include: [PACKAGE_TESTS],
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
