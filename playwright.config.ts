import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/lib/tools.mjs';

/** The tests drive the built site in dist/, so build it first: `npm test -- e2e` does both. */
export default defineConfig({
  testDir: 'e2e',
  // A running simulation keeps a core busy.
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  forbidOnly: true,
  reporter: 'list',
  use: {
    viewport: { width: 1366, height: 768 },
    // Otherwise every test would fetch the whole site. The tests of offline use allow them.
    serviceWorkers: 'block',
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: findChromium(),
      args: [
        '--disable-gpu',
        '--disable-quic',
        '--disable-sync',
        // Browsers trust loopback. Under another name, the tests' server is plain http as in a classroom.
        '--host-resolver-rules=MAP classroom.test 127.0.0.1',
      ],
    },
  },
});
