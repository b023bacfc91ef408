# A button interrupts the program, which never looks at it.

import time
from machine import Pin

SETTLE_MS = 20

led = Pin("LED", Pin.OUT)
# The pull-up holds the pin high until the button joins it to
# ground.
button = Pin(16, Pin.IN, Pin.PULL_UP)

presses = 0
was_up = True
last_edge = time.ticks_add(time.ticks_ms(), -SETTLE_MS)


def on_edge(pin):
    global presses, was_up, last_edge
    now = time.ticks_ms()
    # Contacts bounce. Only an edge that follows a quiet spell is
    # a new press or release.
    quiet = time.ticks_diff(now, last_edge) >= SETTLE_MS
    last_edge = now
    if quiet and was_up:
        presses += 1
        led.toggle()
    # After the last bounce, this is the level that it rests at.
    was_up = pin.value()


button.irq(on_edge, Pin.IRQ_FALLING | Pin.IRQ_RISING)
print("Press the button.")

shown = 0
while True:
    if presses != shown:
        shown = presses
        print("Presses:", shown)
    time.sleep_ms(10)
