// Generates modules in a checkout. The installed package has no sources, and needs nothing done.
import { existsSync } from 'node:fs';

if (existsSync(new URL('../packages/examples/build', import.meta.url))) {
  (await import('../packages/examples/build/generate.mjs')).generateExamples();
  if (existsSync(new URL('../node_modules/@xpack-3rd-party/raspberrypi-pico-sdk', import.meta.url)))
    (await import('../packages/devices/build/generate.mjs')).generateRegisters();
}
