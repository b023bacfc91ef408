// The Wi-Fi calls of cyw43.h. What the program can see changes only when the context has run the driver.
#include "port.h"

static bool is_up(const cyw43_t *self, int itf) {
    return self->itf_state & (1u << itf);
}

static void put_ssid(radio_message_t *message, const uint8_t *ssid, size_t length) {
    message->ssid_len = MIN(length, sizeof message->ssid);
    memcpy(message->ssid, ssid, message->ssid_len);
}

void radio_take_event(cyw43_t *self, const radio_message_t *event) {
    switch (event->values[0]) {
    case RADIO_EVENT_SCAN_RESULT: {
        cyw43_ev_scan_result_t result = {
            .ssid_len = event->ssid_len,
            .rssi = event->values[1],
            .channel = event->values[2],
            .auth_mode = event->values[3],
        };
        memcpy(result.bssid, event->bssid, sizeof result.bssid);
        memcpy(result.ssid, event->ssid, event->ssid_len);
        if (self->wifi_scan_cb) self->wifi_scan_cb(self->wifi_scan_env, &result);
        break;
    }
    case RADIO_EVENT_SCAN_DONE:
        if (cyw43_wifi_scan_active(self)) self->wifi_scan_state = 2;
        break;
    case RADIO_EVENT_LINK:
        self->wifi_join_state = event->values[1];
        radio_take_link(&self->netif[CYW43_ITF_STA], event->values[2]);
        radio_take_link(&self->netif[CYW43_ITF_AP], event->values[3]);
        break;
    case RADIO_EVENT_LEASE:
        radio_take_lease(&self->netif[CYW43_ITF_STA], event);
        break;
    }
}

void cyw43_wifi_set_up(cyw43_t *self, int itf, bool up, uint32_t country) {
    cyw43_thread_enter();
    if (up && !self->itf_state) radio_ask(RADIO_COUNTRY, country, 0);
    radio_message_t message = {.values = {up, self->ap_auth, self->ap_channel}};
    put_ssid(&message, self->ap_ssid, self->ap_ssid_len);
    radio_exchange(itf == CYW43_ITF_AP ? RADIO_ACCESS_POINT : RADIO_STATION, &message);
    if (up && !is_up(self, itf)) cyw43_cb_tcpip_init(self, itf);
    if (!up) cyw43_cb_tcpip_deinit(self, itf);
    self->itf_state = (self->itf_state & ~(1u << itf)) | up << itf;
    radio_wake_driver();
    cyw43_thread_exit();
}

int cyw43_wifi_scan(cyw43_t *self, cyw43_wifi_scan_options_t *opts, void *env,
                    int (*result_cb)(void *, const cyw43_ev_scan_result_t *)) {
    if (!self->itf_state) return PICO_ERROR_NOT_PERMITTED;
    radio_message_t message = {0};
    if (opts) put_ssid(&message, opts->ssid, opts->ssid_len);
    cyw43_thread_enter();
    self->wifi_scan_state = 1;
    self->wifi_scan_env = env;
    self->wifi_scan_cb = result_cb;
    radio_exchange(RADIO_SCAN, &message);
    cyw43_thread_exit();
    return 0;
}

static bool is_known_auth(uint32_t auth) {
    return auth == CYW43_AUTH_OPEN || auth == CYW43_AUTH_WPA_TKIP_PSK || auth == CYW43_AUTH_WPA2_AES_PSK ||
           auth == CYW43_AUTH_WPA2_MIXED_PSK || auth == CYW43_AUTH_WPA3_SAE_AES_PSK ||
           auth == CYW43_AUTH_WPA3_WPA2_AES_PSK;
}

int cyw43_wifi_join(cyw43_t *self, size_t ssid_len, const uint8_t *ssid, size_t key_len, const uint8_t *key,
                    uint32_t auth_type, const uint8_t *bssid, __unused uint32_t channel) {
    if (!is_up(self, CYW43_ITF_STA)) return PICO_ERROR_NOT_PERMITTED;
    radio_message_t message = {.values = {auth_type, bssid != NULL}};
    message.key_len = auth_type == CYW43_AUTH_OPEN || !key ? 0 : key_len;
    if (!is_known_auth(auth_type) || message.key_len > sizeof message.key) return PICO_ERROR_INVALID_ARG;
    put_ssid(&message, ssid, ssid_len);
    if (key) memcpy(message.key, key, message.key_len);
    if (bssid) memcpy(message.bssid, bssid, 6);
    cyw43_thread_enter();
    radio_exchange(RADIO_JOIN, &message);
    self->wifi_join_state = CYW43_LINK_JOIN;
    radio_take_link(&self->netif[CYW43_ITF_STA], false);
    cyw43_thread_exit();
    return 0;
}

int cyw43_wifi_leave(__unused cyw43_t *self, int itf) {
    if (itf == CYW43_ITF_STA) radio_ask(RADIO_LEAVE, 0, 0);
    return 0;
}

int cyw43_wifi_link_status(cyw43_t *self, int itf) {
    return itf == CYW43_ITF_STA ? self->wifi_join_state : CYW43_LINK_DOWN;
}

int cyw43_tcpip_link_status(cyw43_t *self, int itf) {
    const struct netif *netif = &self->netif[itf];
    if (!netif_is_up(netif) || !netif_is_link_up(netif)) return cyw43_wifi_link_status(self, itf);
    return ip4_addr_isany(netif_ip4_addr(netif)) ? CYW43_LINK_NOIP : CYW43_LINK_UP;
}

// All zeros while there is no link.
static radio_message_t joined_network(void) {
    radio_message_t message = {0};
    radio_exchange(RADIO_NETWORK, &message);
    return message;
}

int cyw43_wifi_get_rssi(cyw43_t *self, int32_t *rssi) {
    if (!rssi || !is_up(self, CYW43_ITF_STA)) return PICO_ERROR_NOT_PERMITTED;
    *rssi = joined_network().values[1];
    return 0;
}

int cyw43_wifi_get_bssid(__unused cyw43_t *self, uint8_t bssid[6]) {
    radio_message_t network = joined_network();
    memcpy(bssid, network.bssid, 6);
    return 0;
}

int cyw43_ioctl(__unused cyw43_t *self, uint32_t cmd, size_t len, uint8_t *buf, __unused uint32_t iface) {
    radio_message_t network = joined_network();
    if (cmd == CYW43_IOCTL_GET_RSSI) memcpy(buf, &network.values[1], MIN(len, 4));
    else if (cmd == CYW43_IOCTL_GET_CHANNEL) memcpy(buf, &network.values[2], MIN(len, 4));
    else if (cmd == CYW43_IOCTL_GET_SSID) memcpy(buf, &network.ssid_len, MIN(len, 4 + sizeof network.ssid));
    else panic("cyw43_ioctl: command %u is not simulated", (uint)cmd);
    return 0;
}

int cyw43_wifi_get_mac(cyw43_t *self, __unused int itf, uint8_t mac[6]) {
    memcpy(mac, self->mac, sizeof self->mac);
    return 0;
}

int cyw43_wifi_pm(cyw43_t *self, uint32_t pm) {
    self->pm = pm;
    return 0;
}

int cyw43_wifi_get_pm(cyw43_t *self, uint32_t *pm) {
    *pm = self->pm;
    return 0;
}

void cyw43_wifi_ap_get_stas(__unused cyw43_t *self, int *num_stas, __unused uint8_t *macs) {
    *num_stas = 0;
}

void cyw43_wifi_ap_set_ssid(cyw43_t *self, size_t len, const uint8_t *buf) {
    memcpy(self->ap_ssid, buf, self->ap_ssid_len = MIN(len, sizeof self->ap_ssid));
}

void cyw43_wifi_ap_get_ssid(cyw43_t *self, size_t *len, const uint8_t **buf) {
    *buf = self->ap_ssid;
    *len = self->ap_ssid_len;
}

void cyw43_wifi_ap_set_password(cyw43_t *self, size_t len, const uint8_t *buf) {
    memcpy(self->ap_key, buf, self->ap_key_len = MIN(len, sizeof self->ap_key));
}

void cyw43_wifi_ap_set_auth(cyw43_t *self, uint32_t auth) {
    self->ap_auth = auth;
}

uint32_t cyw43_wifi_ap_get_auth(cyw43_t *self) {
    return self->ap_auth;
}

void cyw43_wifi_ap_set_channel(cyw43_t *self, uint32_t channel) {
    self->ap_channel = channel;
}
