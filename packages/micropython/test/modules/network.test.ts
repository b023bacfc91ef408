import { expect, it } from 'vitest';
import { runPython } from '../python';

// As extmod/network_cyw43.c in MicroPython 1.27.
it('has an access point that is up, but not connected, while no station has joined', async () => {
  const source = `import network, sys
own = network.WLAN(network.AP_IF)
own.active(True)
print(own.status(), own.isconnected(), sys.implementation._machine)`;
  expect(await runPython(source)).toBe('3 False Raspberry Pi Pico W with RP2040\n');
});
