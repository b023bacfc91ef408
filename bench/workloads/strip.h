// Sends 300 WS2812 pixels by DMA, frame after frame, and polls for the end of each.
#include "hardware/dma.h"
#include "hardware/pio.h"
#include "pico/stdlib.h"
#include "programs.pio.h"

#define STRIP_PIN 2
#define PIXELS 300

static uint32_t frame[PIXELS];

static void send_pixels(void) {
    uint offset = pio_add_program(pio0, &pixel_bits_program);
    pio_sm_config config = pixel_bits_program_get_default_config(offset);
    pio_gpio_init(pio0, STRIP_PIN);
    pio_sm_set_consecutive_pindirs(pio0, 0, STRIP_PIN, 1, true);
    sm_config_set_sideset_pins(&config, STRIP_PIN);
    sm_config_set_out_shift(&config, false, true, 24);
    sm_config_set_clkdiv(&config, 125e6f / 8e6f);
    pio_sm_init(pio0, 0, offset, &config);
    pio_sm_set_enabled(pio0, 0, true);

    dma_channel_config channel = dma_channel_get_default_config(0);
    channel_config_set_dreq(&channel, pio_get_dreq(pio0, 0, true));
    for (uint32_t count = 1;; count++) {
        for (uint i = 0; i < PIXELS; i++) frame[i] = (count + i) * 0x9e3779b1u;
        dma_channel_configure(0, &channel, &pio0->txf[0], frame, PIXELS, true);
        dma_channel_wait_for_finish_blocking(0);
        // Just long enough for the FIFO to drain and the strip to latch.
        busy_wait_us(220);
    }
}
