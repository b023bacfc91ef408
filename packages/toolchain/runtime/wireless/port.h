// The way to the simulated radio. packages/radio/src/port.ts is the other side.
#ifndef PLAYGROUND_RADIO_PORT_H
#define PLAYGROUND_RADIO_PORT_H

#include "cyw43.h"

enum radio_command {
    RADIO_NEXT_EVENT = 1,
    RADIO_STATION,
    RADIO_ACCESS_POINT,
    RADIO_COUNTRY,
    RADIO_SCAN,
    RADIO_JOIN,
    RADIO_LEAVE,
    RADIO_SET_GPIO,
    RADIO_GET_GPIO,
    RADIO_ADDRESSES,
    RADIO_DHCP,
    RADIO_NETWORK,
    RADIO_MAC,
};

enum radio_event { RADIO_EVENT_NONE, RADIO_EVENT_SCAN_RESULT, RADIO_EVENT_SCAN_DONE, RADIO_EVENT_LINK, RADIO_EVENT_LEASE };

typedef union {
    struct {
        int32_t values[4];
        uint8_t bssid[8];
        uint32_t ssid_len;
        uint8_t ssid[32];
        uint32_t key_len;
        uint8_t key[64];
    };
    uint32_t words[32];
} radio_message_t;

// Powers the radio if it must, and replaces the message with the answer.
void radio_exchange(enum radio_command command, radio_message_t *message);
// The same, for a command that takes two numbers at most and gives one.
int32_t radio_ask(enum radio_command command, int32_t first, int32_t second);
// Has the context run the driver soon.
void radio_wake_driver(void);

void radio_take_event(cyw43_t *self, const radio_message_t *event);
void radio_take_link(struct netif *netif, bool up);
void radio_take_lease(struct netif *netif, const radio_message_t *event);

#endif
