// Power, locking and the interrupt: what ties the simulated radio to one of the SDK's async contexts.
#include "hardware/gpio.h"
#include "hardware/irq.h"
#include "pico/async_context.h"
#include "pico/binary_info.h"
#include "pico/cyw43_driver.h"
#include "port.h"

#define PORT ((volatile uint32_t *)0x4007c000)
#define POWER_PIN CYW43_DEFAULT_PIN_WL_REG_ON
#define WAKE_PIN CYW43_DEFAULT_PIN_WL_HOST_WAKE
#define START_UP_MS 250
// The SDK's blocking calls look at the link only when the context has work, which lwIP's timers would give it.
#define TICK_MS 100

// packages/firmware/src/binary-info.ts knows such a build by this.
bi_decl(bi_program_feature("Pico Playground's simulated radio"));

cyw43_t cyw43_state;
static async_context_t *context;

static void exchange(enum radio_command command, radio_message_t *message) {
    for (uint i = 0; i < count_of(message->words); i++) PORT[1 + i] = message->words[i];
    PORT[0] = command;
    for (uint i = 0; i < count_of(message->words); i++) message->words[i] = PORT[1 + i];
}

void radio_exchange(enum radio_command command, radio_message_t *message) {
    cyw43_thread_enter();
    if (!gpio_get_out_level(POWER_PIN)) {
        gpio_put(POWER_PIN, true);
        async_context_wait_until(context, make_timeout_time_ms(START_UP_MS));
    }
    exchange(command, message);
    cyw43_thread_exit();
}

int32_t radio_ask(enum radio_command command, int32_t first, int32_t second) {
    radio_message_t message = {.values = {first, second}};
    radio_exchange(command, &message);
    return message.values[0];
}

static void on_tick(__unused async_context_t *caller, __unused async_at_time_worker_t *worker) {
    radio_wake_driver();
}

static async_at_time_worker_t ticker = {.do_work = on_tick};

static void on_work(async_context_t *caller, __unused async_when_pending_worker_t *worker) {
    while (gpio_get(WAKE_PIN)) {
        radio_message_t event = {0};
        exchange(RADIO_NEXT_EVENT, &event);
        if (event.values[0] == RADIO_EVENT_NONE) break;
        radio_take_event(&cyw43_state, &event);
    }
    gpio_set_irq_enabled(WAKE_PIN, GPIO_IRQ_LEVEL_HIGH, true);
    if (cyw43_state.itf_state) async_context_add_at_time_worker_in_ms(caller, &ticker, TICK_MS);
}

static async_when_pending_worker_t reader = {.do_work = on_work};

void radio_wake_driver(void) {
    async_context_set_work_pending(context, &reader);
}

static void on_wake_pin(void) {
    if (!(gpio_get_irq_event_mask(WAKE_PIN) & GPIO_IRQ_LEVEL_HIGH)) return;
    // The pin stays high until the event has been read.
    gpio_set_irq_enabled(WAKE_PIN, GPIO_IRQ_LEVEL_HIGH, false);
    radio_wake_driver();
}

// On the context's own core.
static uint32_t set_listening(void *wanted) {
    if (wanted) {
        gpio_add_raw_irq_handler(WAKE_PIN, on_wake_pin);
        irq_set_enabled(IO_IRQ_BANK0, true);
    }
    gpio_set_irq_enabled(WAKE_PIN, GPIO_IRQ_LEVEL_HIGH, wanted != NULL);
    if (!wanted) gpio_remove_raw_irq_handler(WAKE_PIN, on_wake_pin);
    return 0;
}

void cyw43_init(cyw43_t *self) {
    gpio_init(POWER_PIN);
    gpio_set_dir(POWER_PIN, GPIO_OUT);
    gpio_init(WAKE_PIN);
    *self = (cyw43_t){.initted = true, .ap_channel = 3, .pm = CYW43_DEFAULT_PM};
    netif_default = netif_list = NULL;
    radio_message_t message = {0};
    exchange(RADIO_MAC, &message);
    memcpy(self->mac, message.bssid, sizeof self->mac);
}

void cyw43_deinit(cyw43_t *self) {
    cyw43_init(self);
}

bool cyw43_driver_init(async_context_t *given) {
    if (context) cyw43_driver_deinit(context);
    cyw43_init(&cyw43_state);
    context = given;
    async_context_add_when_pending_worker(context, &reader);
    async_context_execute_sync(context, set_listening, context);
    return true;
}

void cyw43_driver_deinit(__unused async_context_t *given) {
    if (!context) return;
    async_context_remove_at_time_worker(context, &ticker);
    async_context_remove_when_pending_worker(context, &reader);
    async_context_execute_sync(context, set_listening, NULL);
    cyw43_deinit(&cyw43_state);
    context = NULL;
}

void cyw43_thread_enter(void) {
    if (!context) panic("The radio is used before cyw43_arch_init(), or after cyw43_arch_deinit()");
    async_context_acquire_lock_blocking(context);
}

void cyw43_thread_exit(void) {
    async_context_release_lock(context);
}

int cyw43_gpio_set(__unused cyw43_t *self, int gpio, bool val) {
    if (gpio < 0 || gpio >= CYW43_WL_GPIO_COUNT) return PICO_ERROR_INVALID_ARG;
    radio_ask(RADIO_SET_GPIO, gpio, val);
    return 0;
}

int cyw43_gpio_get(__unused cyw43_t *self, int gpio, bool *val) {
    if (gpio < 0 || gpio >= CYW43_WL_GPIO_COUNT) return PICO_ERROR_INVALID_ARG;
    *val = radio_ask(RADIO_GET_GPIO, gpio, 0);
    return 0;
}

// There is no bus here whose clock could be wrong.
void cyw43_set_pio_clkdiv_int_frac8(__unused uint32_t whole, __unused uint8_t fraction) {}
