import { expect, test } from './support/fixtures';

const PROGRAM = `import time
from machine import ADC, UART, Pin, time_pulse_us
uart = UART(1, 9600, tx=Pin(4), rx=Pin(5))
trigger, echo = Pin(2, Pin.OUT), Pin(3, Pin.IN)
switch, key = Pin(6, Pin.IN, Pin.PULL_UP), Pin(7, Pin.IN, Pin.PULL_UP)
shown = None
while True:
    trigger.high(); time.sleep_us(10); trigger.low()
    line = "%d cm, %d%%, switch %d, key %d" % (
        round(time_pulse_us(echo, 1) / 58), round(ADC(26).read_u16() / 655.35), switch(), key())
    if line != shown: print(shown := line)
    if uart.any(): uart.write(uart.read().upper())
    time.sleep_ms(20)
`;

const PARTS = [
  ['wokwi-pi-pico', 'pico', 0, 0],
  ['wokwi-hc-sr04', 'sonar', 100, 0],
  ['wokwi-potentiometer', 'pot', 290, 0],
  ['wokwi-dip-switch-8', 'dip', 100, 130],
  ['wokwi-ky-040', 'encoder', 220, 130],
  ['wokwi-membrane-keypad', 'keypad', 390, 0],
  ['playground-serial-device', 'serial', 100, 220],
] as const;

const WIRES = `3V3 sonar:VCC, GND.1 sonar:GND, GP2 sonar:TRIG, GP3 sonar:ECHO, 3V3 pot:VCC, GND.1 pot:GND, GP26 pot:SIG,
  GP6 dip:3a, GND.1 dip:3b, GP7 keypad:R2, GND.1 keypad:C2, 3V3 encoder:VCC, GND.1 encoder:GND, GP4 serial:RX, GP5 serial:TX`;

test('input parts are worked by pointer and keyboard, and the program sees it', async ({ app, page }) => {
  const parts = PARTS.map(([type, id, left, top]) => ({ type, id, left, top }));
  const connections = WIRES.split(/,\s+/).map((wire) => [...`pico:${wire}`.split(' '), '']);
  await app.open({ 'main.py': PROGRAM, 'diagram.json': JSON.stringify({ version: 1, parts, connections }) });
  await expect(app.part('keypad')).toHaveAccessibleName('Keypad keypad: nothing pressed');
  await app.button('Show the whole circuit').click();
  await app.run();
  await expect(app.terminal).toContainText('400 cm, 0%, switch 1, key 1');

  await app.part('sonar').click();
  await page.getByRole('spinbutton', { name: 'Distance in cm' }).fill('35');
  await app.press('Enter');
  await page.getByRole('slider', { name: 'Distance' }).press('ArrowRight');
  await app.press('Escape');
  await expect(app.part('sonar')).toHaveAccessibleName('HC-SR04 sonar: distance 35.1 cm');

  await app.part('pot').click({ position: { x: (await app.part('pot').boundingBox())!.width / 2, y: 2 } });
  await expect(app.part('pot')).toHaveAccessibleName(/: (4[89]|5[0-2])%/);
  await app.press('End', 'PageDown');
  await page.getByRole('switch', { name: 'Switch 1' }).click();
  await app.press('3');
  await expect(app.part('dip')).toHaveAttribute('data-value', '5');
  await app.button('1').focus();
  await page.keyboard.down('5');
  await expect(app.terminal).toContainText('35 cm, 90%, switch 0, key 0');
  await page.keyboard.up('5');
  await expect(app.part('keypad')).toHaveAttribute('data-pressed', '');

  await app.button('Turn anticlockwise').press('Enter');
  await app.press('ArrowLeft');
  await expect(app.part('encoder')).toHaveAttribute('data-position', '-2');

  await page.getByRole('textbox', { name: 'Send to the Pico from serial' }).pressSequentially('r-0 +\n');
  await expect(app.part('serial')).toHaveAttribute('data-transcript', '> r-0 +\n< R-0 +');
});
