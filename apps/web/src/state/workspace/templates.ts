import type { Project } from '@pico-playground/project';

const STARTER = `; Drives one pin high for two cycles, then low for two.
; Choose the pin and the frequency under State machines.
.program wave
.wrap_target
    set pins, 1 [1]
    set pins, 0 [1]
.wrap
`;

export function newPioProject(): Project {
  const settings = {
    version: 1,
    title: 'Untitled',
    stateMachines: [{ pio: 0, sm: 0, program: 'wave', frequencyHz: 4000, setPins: { base: 0, count: 1 } }],
  };
  return new Map([
    ['wave.pio', STARTER],
    ['playground.json', `${JSON.stringify(settings, null, 2)}\n`],
  ]);
}

const C_STARTER = String.raw`#include <stdio.h>

#include "pico/stdlib.h"

int main(void) {
    stdio_init_all();
    gpio_init(PICO_DEFAULT_LED_PIN);
    gpio_set_dir(PICO_DEFAULT_LED_PIN, GPIO_OUT);

    for (int count = 1;; count++) {
        printf("Blink %d\n", count);
        gpio_put(PICO_DEFAULT_LED_PIN, true);
        sleep_ms(250);
        gpio_put(PICO_DEFAULT_LED_PIN, false);
        sleep_ms(750);
    }
}
`;

export function newCProject(source = C_STARTER): Project {
  return new Map([
    ['main.c', source],
    ['playground.json', `${JSON.stringify({ version: 1, title: 'Untitled' }, null, 2)}\n`],
  ]);
}

const PYTHON_STARTER = `import time
from machine import Pin

led = Pin("LED", Pin.OUT)
count = 0

while True:
    count += 1
    print("Blink", count)
    led.on()
    time.sleep(0.25)
    led.off()
    time.sleep(0.75)
`;

export function newPythonProject(): Project {
  return new Map([
    ['main.py', PYTHON_STARTER],
    ['playground.json', `${JSON.stringify({ version: 1, title: 'Untitled' }, null, 2)}\n`],
  ]);
}
