// The codes are those of cyw43-driver 1.1 (cyw43.h), the SDK's pico/error.h and MicroPython's network module.
import { readFileSync } from 'node:fs';
import { readFirmware, toUf2, usesSimulatedRadio } from '../../firmware/src';
import { formatProblem, isPicoW, readDiagram, updateDiagram } from '@pico-playground/project';
import { prepare, Simulation } from '@pico-playground/simulator';
import { describe, expect, test } from 'vitest';
import { buildInterpreter } from '../../micropython/build/interpreter';
import { debuggerFor } from '../../simulator/test/debugging';
import { program as cProgram, projectOf, settings, toolchain } from '../../toolchain/test/support';
import { MS, open } from './bench';

const SECOND = 1000 * MS;
const host = { buildC: (project) => toolchain.build(project), loadPython: buildInterpreter };
const circuit = (board, points = {}) => ({
  'diagram.json': JSON.stringify({
    parts: [
      { type: board, id: 'pico' },
      ...Object.entries(points).map(([id, attrs]) => ({ type: 'wokwi-wifi-ap', id, attrs })),
    ],
  }),
});
const PICO = circuit('wokwi-pi-pico');
const PICO_W = circuit('board-pi-pico-w');
const NETWORKS = circuit('board-pi-pico-w', {
  home: { ssid: 'Home', password: 'raspberry', signal: -61, bssid: '02:00:00:00:00:07' },
  mute: { ssid: 'Mute', dhcp: 0, channel: 1 },
  far: { ssid: 'Far', signal: -95 },
});

async function run(files, seconds) {
  const { program, problems } = await prepare(projectOf(files), host);
  expect(problems.map(formatProblem)).toEqual([]);
  const simulation = new Simulation(program, { analyser: false, repl: false });
  simulation.runUntil(seconds * SECOND);
  const frame = simulation.takeFrame(true);
  const lines = Buffer.from(frame.serial).toString().trim().split('\r\n');
  return { ...frame, program, lines, said: frame.notices.map(({ message }) => message).join('\n') };
}

describe.each(['pico-w', 'python-pico-w'])('%s', (prefix) => {
  test('blink lights the LED, and leaves GP25 alone', async () => {
    const bench = await open(`${prefix}-blink`);
    const lit = [100, 500, 1000, 1500].map((ms) => bench.runUntil(ms * MS).parts.pico.brightness);
    expect(lit).toEqual([0, 1, 0, 1]);
    expect(bench.simulation.gpio.driven & (1 << 25)).toBe(0);
  });

  test('scan lists what is in range', async () => {
    const bench = (await open(`${prefix}-scan`)).runUntil(1.5 * SECOND);
    expect(bench.serial).toMatch(/Classroom +channel +6 +-45 dBm +locked/);
    expect(bench.serial).toMatch(/Cafe +channel +1 +-70 dBm +open/);
    expect(bench.serial).toContain('3 in range');
    bench.simulation.setPartInput({ partId: 'cafe', control: 'on', value: 0 });
    bench.simulation.setPartInput({ partId: 'far', control: 'signal', value: -91 });
    expect(bench.runUntil(5.5 * SECOND).serial).toMatch(/in range\s+Classroom.*\s+1 in range/);
  });

  test('join takes its fixed address, loses the link and finds it again', async () => {
    const bench = (await open(`${prefix}-join`)).runUntil(2 * SECOND);
    const radio = () => bench.simulation.takeFrame().radio;
    expect(bench.serial).toContain('Address 192.168.1.50');
    expect(radio().steps.map(({ state }) => state)).toEqual(['done', 'done', 'done', 'done']);
    bench.simulation.setPartInput({ partId: 'home', control: 'signal', value: -100 });
    expect(bench.runUntil(3.5 * SECOND).parts.pico.brightness).toBe(1);
    expect(bench.runUntil(4.5 * SECOND).parts.pico.brightness).toBe(0);
    expect(radio()).toMatchObject({ status: 1, summary: expect.stringMatching(/lost.*out of range/) });
    bench.simulation.setPartInput({ partId: 'home', control: 'signal', value: -60 });
    expect(bench.runUntil(6.5 * SECOND).parts.pico.brightness).toBe(1);
  });
});

describe('C', () => {
  const source = { 'main.c': readFileSync(new URL('fixtures/wifi.c', import.meta.url), 'utf8') };
  const polled = { 'CMakeLists.txt': 'target_link_libraries(app pico_cyw43_arch_lwip_poll)' };

  test.each([
    ['background', {}, 'unpolled scan active 0'],
    ['polled by its setting', settings({ defines: { PICO_CYW43_ARCH_POLL: 1 } }), 'unpolled scan active 1'],
    ['polled by CMake', polled, 'unpolled scan active 1'],
  ])('gives the code of each failure, %s', async (_, files, unpolled) => {
    const { lines, said } = await run({ ...source, ...NETWORKS, ...files }, 40);
    expect(lines).toEqual([
      'before station mode -4 -4',
      'wrong password -7 -3',
      'no password -8 -1',
      'missing -2',
      'out of range 0 -2',
      'wrong bssid -2',
      'bad auth type -5',
      'no address -2 2',
      'joined 0 3 1 -61 192.168.1.100 255.255.255.0 192.168.1.1 callbacks 1',
      'left 0',
      'again 0 3',
      unpolled,
      'own network 3 192.168.4.1',
      'restarted 0 0 vbus 1',
      'parsed 10.0.0.7 0 0',
    ]);
    expect(said).toMatch(/password for "Home" is wrong[^]*no network "Nowhere"[^]*"Far" is out of range/);
    expect(said.includes('cyw43_arch_poll() has not been called')).toBe(unpolled.endsWith('1'));
  });

  test('a join is the same after going back into it', async () => {
    const { program } = (await open('pico-w-join')).simulation;
    const debug = debuggerFor(program, { limits: { workPerSnapshot: 3, snapshots: 12 } });
    const seen = (seconds) => {
      const timeNs = seconds * SECOND;
      debug.go({ type: timeNs > debug.status.endNs ? 'run-to' : 'seek', timeNs });
      const { radio, circuit } = debug.simulation.takeFrame(true);
      return [radio, circuit.parts, [...debug.simulation.chip.cores[0].r.subarray(0, 16)]];
    };
    const times = [0.1, 1.1, 1.3, 2];
    const forwards = times.map(seen);
    expect(forwards.map(([radio]) => radio.steps.findIndex(({ state }) => state === 'active'))).toEqual([
      -1, 1, 2, -1,
    ]);
    expect(times.toReversed().map(seen).toReversed()).toEqual(forwards);
    expect(times.map(seen)).toEqual(forwards);
  });

  test('its UF2 says what it is, and finds its board', async () => {
    const { firmware } = (await open('pico-w-blink')).simulation.program.code;
    const uf2 = { 'blink.uf2': toUf2(firmware) };
    expect(usesSimulatedRadio(readFirmware(uf2['blink.uf2']))).toBe(true);
    expect((await run(uf2, 0.4)).circuit.parts.pico.brightness).toBe(1);
    const { problems } = await prepare(projectOf({ ...uf2, ...PICO }), host);
    expect(problems[0].message).toMatch(/for a Pico W/);
  });

  test('a program without the radio links none of it, and the real driver is told by its pins', async () => {
    const body = `pio_gpio_init(pio0, 29); gpio_init_mask(5 << 23); gpio_set_dir_out_masked(5 << 23); gpio_put(23, 1);`;
    const { firmware } = await toolchain.build(
      projectOf({ 'main.c': cProgram(body, '#include "hardware/pio.h"'), ...PICO_W }),
    );
    expect(
      readFirmware(firmware).symbols.filter(({ name }) => /cyw43|netif|async_context/.test(name)),
    ).toEqual([]);
    expect((await run({ 'real.elf': firmware }, 0.04)).said).toMatch(/real driver/);
  });

  test.each([
    ['#include "lwip/apps/httpd.h"', /not simulated/],
    ['#include "btstack.h"', /Bluetooth is not simulated/],
    ['#include "lwip/tcp.h"\nvoid *f(void) { return tcp_new(); }', /Sockets.*not simulated/],
    ['#include "pico.h"\nint pin = PICO_DEFAULT_LED_PIN;', /LED is on the radio/],
  ])('explains %j', async (text, advice) => {
    const { problems } = await toolchain.build(projectOf({ 'main.c': text, ...PICO_W }));
    expect(problems.find(({ severity }) => severity === 'error').hint).toMatch(advice);
  });
});

describe('Python', () => {
  test('gives the code of each failure', async () => {
    const source = readFileSync(new URL('fixtures/wifi.py', import.meta.url), 'utf8');
    const { lines, said } = await run({ 'main.py': source, ...NETWORKS }, 40);
    expect(lines).toEqual([
      'OSError [Errno 1] EPERM',
      'wrong password [1, -3]',
      'no password [1, -1]',
      'missing [1, -2]',
      'out of range [1, -2]',
      'no address [1, 2]',
      'OSError timeout waiting for DHCP to get IP address',
      'joined [1, 2, 3]',
      "('192.168.1.100', '255.255.255.0', '192.168.1.1', '192.168.1.1') -61 Home 6",
      "('10.0.0.9', '255.255.0.0') False",
      'left 0 False',
      "[(b'Home', b'\\x02\\x00\\x00\\x00\\x00\\x07', 6, -61, 5, 1)]",
      '<CYW43 AP up 192.168.4.1> Mine []',
      'ValueError invalid arguments',
      'ValueError expecting a regular GPIO Pin',
      'Pin(EXT_GPIO0, mode=OUT) True 1 0 1',
      'NotImplementedError socket.socket is not simulated',
      'NotImplementedError requests.get is not simulated',
      'ImportError Bluetooth is not simulated',
      'off False 0',
    ]);
    expect(said).toMatch(/socket.socket is not simulated[^]*GP25 lights nothing/);
  });

  test('with no diagram there is a Pico W and one open network; a Pico says what it lacks', async () => {
    const source = `import network, time\nw = network.WLAN()\nw.active(1)\nw.connect("Wokwi-GUEST", "")\ntime.sleep(3)\nprint(w.status())`;
    expect((await run({ 'main.py': source }, 4)).lines).toEqual(['3']);
    expect((await run({ 'main.py': source, ...PICO }, 1)).said).toMatch(/ImportError.*needs a Pico W/);
  });
});

test.each([
  ['main.c', '#include <pico/cyw43_arch.h>', true],
  ['main.c', '#ifndef A_H\n#define A_H\n#if X\n#endif\n# include "pico/cyw43_arch.h"\n#endif', true],
  ['main.c', '#ifdef CYW43_WL_GPIO_LED_PIN\n#include "pico/cyw43_arch.h"\n#endif', false],
  ['main.c', '/*\n#include "pico/cyw43_arch.h"\n*/', false],
  ['main.py', 'import time, network as net', true],
  ['main.py', 'def join():\r\n  from network import WLAN', true],
  ['main.py', 'try:\r\n  import network\r\nexcept ImportError: pass', false],
  ['main.py', '# import network\nimport networks', false],
])('without a diagram, %s with %j is for a Pico W: %s', (name, text, expected) => {
  const project = projectOf({ [name]: text });
  const { diagram } = readDiagram(project);
  expect(isPicoW(diagram)).toBe(expected);
  const moved = updateDiagram(project, { ...diagram, parts: [{ ...diagram.parts[0], top: 9 }] });
  expect(isPicoW(readDiagram(moved).diagram)).toBe(expected);
});
