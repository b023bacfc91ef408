/** Reprs, defaults and errors. Each expected answer is that of the rp2 port of MicroPython 1.27, on a Pico build. */
import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { runPython } from '../python';

/** Lines of `statements; expression => answer`. They run in order, in one program. */
const cases = ['module', 'library']
  .flatMap((name) =>
    readFileSync(new URL(`../fixtures/${name}-answers.txt`, import.meta.url), 'utf8').split('\n'),
  )
  .filter((line) => line && !line.startsWith('#'))
  .map((line) => line.split(' => '));

const program = `
import machine, rp2, time, neopixel, onewire, ds18x20, dht
from machine import *
from rp2 import PIO, StateMachine, DMA, asm_pio, asm_pio_encode
from array import array

def assemble(body, **options):
    scope = {}
    exec("def program():\\n " + body.replace("/", "\\n "), scope)
    return asm_pio(**options)(scope["program"])

def ask(line):
    *statements, expression = line.split("; ")
    try:
        for statement in statements:
            exec(statement, globals())
        print(repr(eval(expression, globals())))
    except Exception as error:
        print(type(error).__name__ + ":", error)

${cases.map(([line]) => `ask(${JSON.stringify(line)})`).join('\n')}
`;

let answers;
beforeAll(async () => {
  answers = (await runPython(program, 5000)).split('\n');
}, 120_000);

test.each(cases.map(([line, answer], index) => ({ line, answer, index })))('$line', ({ answer, index }) => {
  expect(answers[index]?.trim()).toBe(answer);
});
