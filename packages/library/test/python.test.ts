import { expect, test, vi } from 'vitest';
import { load } from '../src/public';
import { errorOf } from './support';

vi.mock('../src/host/load-python', async () => {
  const { buildInterpreter } = await import('../../micropython/build/interpreter');
  const interpreter = await buildInterpreter();
  return { loadPython: async () => interpreter };
});

const loadPython = (source: string) => load({ files: { 'main.py': source } });

test('two boards talk at once, and each wait goes on from the last match', async () => {
  const talk = async (factor: number) => {
    const pico = await loadPython(`while True:\n    print("µ", ${factor} * int(input("? ")))`);
    const answers = [await pico.runUntil('? ')];
    for (const line of ['5\r', '7\r']) {
      pico.send(line);
      answers.push(await pico.runUntil(/µ \d+\r\n/g));
    }
    expect(pico.serial).toContain(answers.join(''));
    expect(new TextDecoder().decode(pico.serialBytes)).toBe(pico.serial);
    return answers;
  };
  expect(await Promise.all([talk(2), talk(3)])).toEqual([
    ['? ', '5\r\nµ 10\r\n', '? 7\r\nµ 14\r\n'],
    ['? ', '5\r\nµ 15\r\n', '? 7\r\nµ 21\r\n'],
  ]);
});

test('presses a button', async () => {
  const pico = await load('#example=python-button');
  await pico.runUntil('Press the button.');
  const button = pico.part('button');
  expect(() => button.set('pressed', 'yes')).toThrow('takes a number or a boolean');
  button.set('pressed', true);
  await pico.runUntil('Presses: 1');
  expect([button.get('pressed'), pico.pin(16).level, pico.pin(25).level]).toEqual([true, 0, 1]);
  const { message } = await errorOf(() => pico.runUntil('Presses: 2', { timeout: '50ms' }));
  expect(message).toMatch(/'Presses: 2'. The program has printed "Press the button.\\r\\nPresses: 1/);
});

test('takes the words that a program leaves in an RX FIFO', async () => {
  const pico = await loadPython(`import rp2
@rp2.asm_pio()
def flip():
    pull()
    mov(isr, invert(osr))
    push()
sm = rp2.StateMachine(5, flip)
sm.active(1)`);
  const sm = pico.stateMachine(1, 1);
  await pico.runUntil(() => sm.state.enabled);
  sm.put(0, 1);
  await sm.step(6);
  expect(sm.take()).toEqual([0xffffffff, 0xfffffffe]);
  expect(sm.state.rxFifo).toEqual([]);
});

test('a fault rejects once, with its place, when the time is over', async () => {
  const pico = await loadPython('print("before")\nprint(1 // 0)');
  const error = await errorOf(() => pico.run('200ms'));
  expect(error).toMatchObject({ code: 'fault', problems: [{ file: 'main.py', line: 2 }] });
  expect(error.message).toMatch(/^main\.py:2:\d+: ZeroDivisionError/);
  expect([pico.timeNs, pico.serial]).toEqual([200e6, expect.stringContaining('before')]);
  await pico.run('1ms');
  expect(pico.problems).toEqual(error.problems);
});
