// Core 0 redraws an SSD1306 without a pause, while core 1 sends 300 WS2812 pixels by DMA, frame after frame.
#include "hardware/i2c.h"
#include "pico/multicore.h"
#include "strip.h"

#define SDA_PIN 4
#define SCL_PIN 5
#define OLED_ADDRESS 0x3c
#define I2C_HZ 400000

// The first byte says that the rest are data.
static uint8_t picture[1 + 1024] = {0x40};

int main(void) {
    multicore_launch_core1(send_pixels);

    i2c_init(i2c0, I2C_HZ);
    gpio_set_function(SDA_PIN, GPIO_FUNC_I2C);
    gpio_set_function(SCL_PIN, GPIO_FUNC_I2C);
    // Horizontal addressing, the charge pump, and on.
    static const uint8_t set_up[] = {0x00, 0x20, 0x00, 0x8d, 0x14, 0xaf};
    i2c_write_blocking(i2c0, OLED_ADDRESS, set_up, sizeof set_up, false);
    for (uint32_t count = 1;; count++) {
        for (uint i = 1; i < sizeof picture; i++) picture[i] = ((count + i) * 0x9e3779b1u) >> 24;
        i2c_write_blocking(i2c0, OLED_ADDRESS, picture, sizeof picture, false);
    }
}
