import { expect, test } from 'vitest';
import { load } from '../src/public';

async function loadPart(type: string) {
  const parts = [
    { type: 'wokwi-pi-pico', id: 'pico' },
    { type, id: 'part' },
  ];
  const diagram = JSON.stringify({ version: 1, parts, connections: [] });
  const pico = await load({ files: { 'a.pio': '.program a\npull', 'diagram.json': diagram } });
  return { pico, part: pico.part('part') };
}

test.each([
  ['wokwi-slide-switch', 'value', true, 'value', 1],
  ['wokwi-dip-switch-8', 'switch3', true, 'value', 4],
  ['wokwi-slide-potentiometer', 'position', 1, 'value', 1023],
  ['wokwi-ky-040', 'turn', -2, 'position', -2],
  ['wokwi-dht22', 'humidity', 55.5, 'humidity', 55.5],
  ['playground-signal-generator', 'shape', 'sine', 'shape', 'sine'],
  ['playground-serial-device', 'send', 'AT', 'transcript', expect.stringContaining('AT')],
])('%s has the control %s', async (type, control, value, reading, shown) => {
  const { pico, part } = await loadPart(type);
  part.set(control, value);
  await pico.run('50ms');
  expect(part.get(reading)).toEqual(shown);
});

test("a keypad's keys go by label or by place", async () => {
  const { part } = await loadPart('wokwi-membrane-keypad');
  part.set('#', true);
  part.set('R1C1', true);
  expect(part.get('pressed')).toBe('R1C1 R4C3');
  expect(() => part.set('R5C1', true)).toThrow("no control 'R5C1'");
});
