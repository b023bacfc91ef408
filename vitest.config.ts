import { defineConfig } from 'vitest/config';

const ALL_TESTS = ['{apps,packages}/*/test/**/*.test.{ts,tsx}', 'scripts/test/**/*.test.ts'];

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
  'packages/simulator/test/{cpu,firmware,mistakes,official-python,rewind,sigrok,stepping,usb}',
  'packages/thumb/test/**/*',
  'packages/toolchain/test/*',
].map((pattern) => `${pattern}.test.ts`);

export default defineConfig({
  test: {
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 300_000,
    projects: [
      // With no PATH, a test that needs a tool fails until it is listed above.
      { extends: true, test: { name: 'plain', include: ALL_TESTS, exclude: TOOL_TESTS, env: { PATH: '' } } },
      { extends: true, test: { name: 'tools', include: TOOL_TESTS } },
    ],
  },
});
