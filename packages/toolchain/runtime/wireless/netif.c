// The part of lwIP that holds an interface's addresses. The simulated radio runs DHCP itself.
#include "lwip/dns.h"
#include "port.h"

struct netif *netif_default, *netif_list;
static ip_addr_t dns_servers[DNS_MAX_SERVERS];

static void notify(netif_status_callback_fn callback, struct netif *netif) {
    if (callback) callback(netif);
}

// Whether the flag has changed.
static bool set_flag(struct netif *netif, u8_t flag, bool set) {
    u8_t before = netif->flags;
    netif->flags = set ? before | flag : before & ~flag;
    return netif->flags != before;
}

static void store(struct netif *netif, u32_t address, u32_t mask, u32_t gateway) {
    bool is_new = netif->ip_addr.addr != address;
    netif->ip_addr.addr = address;
    netif->netmask.addr = mask;
    netif->gw.addr = gateway;
    if (is_new) notify(netif->status_callback, netif);
}

static void need(const struct netif *netif) {
    if (!netif) panic("There is no netif yet: call cyw43_arch_enable_sta_mode() first");
}

void cyw43_cb_tcpip_init(cyw43_t *self, int itf) {
    struct netif *netif = &self->netif[itf];
    *netif = (struct netif){
        .next = netif_list,
        .state = self,
        .hostname = CYW43_HOST_NAME,
        .mtu = 1500,
        .hwaddr_len = sizeof self->mac,
        .flags = NETIF_FLAG_UP,
        .name = {'w', '0' + itf},
        .num = itf,
    };
    memcpy(netif->hwaddr, self->mac, sizeof self->mac);
    IP4_ADDR(&netif->netmask, 255, 255, 255, 0);
    IP4_ADDR(&netif->gw, 192, 168, itf == CYW43_ITF_AP ? 4 : 0, 1);
    if (itf == CYW43_ITF_AP) netif->ip_addr = netif->gw;
    else IP4_ADDR(&dns_servers[0], 8, 8, 8, 8);
    netif_default = netif_list = netif;
}

void cyw43_cb_tcpip_deinit(cyw43_t *self, int itf) {
    struct netif *netif = &self->netif[itf];
    if (itf == CYW43_ITF_STA) radio_ask(RADIO_STATION, false, 0);
    netif_set_down(netif);
    for (struct netif **link = &netif_list; *link; link = &(*link)->next) {
        if (*link != netif) continue;
        *link = netif->next;
        break;
    }
    if (netif_default == netif) netif_default = NULL;
    *netif = (struct netif){0};
}

void radio_take_link(struct netif *netif, bool up) {
    if (netif->state && set_flag(netif, NETIF_FLAG_LINK_UP, up)) notify(netif->link_callback, netif);
}

void radio_take_lease(struct netif *netif, const radio_message_t *event) {
    if (!netif->state) return;
    netif->leased = event->values[1] != 0;
    if (netif->leased) dns_servers[0].addr = lwip_htonl(event->values[3]);
    store(netif, lwip_htonl(event->values[1]), lwip_htonl(event->values[2]), lwip_htonl(event->values[3]));
}

void netif_set_addr(struct netif *netif, const ip4_addr_t *ipaddr, const ip4_addr_t *netmask, const ip4_addr_t *gw) {
    need(netif);
    u32_t address = ipaddr ? ipaddr->addr : 0, mask = netmask ? netmask->addr : 0, gateway = gw ? gw->addr : 0;
    radio_message_t message = {.values = {netif->num, lwip_ntohl(address), lwip_ntohl(mask), lwip_ntohl(gateway)}};
    radio_exchange(RADIO_ADDRESSES, &message);
    store(netif, address, mask, gateway);
}

void netif_set_ipaddr(struct netif *netif, const ip4_addr_t *ipaddr) {
    netif_set_addr(netif, ipaddr, &netif->netmask, &netif->gw);
}

void netif_set_netmask(struct netif *netif, const ip4_addr_t *netmask) {
    netif_set_addr(netif, &netif->ip_addr, netmask, &netif->gw);
}

void netif_set_gw(struct netif *netif, const ip4_addr_t *gw) {
    netif_set_addr(netif, &netif->ip_addr, &netif->netmask, gw);
}

void netif_set_default(struct netif *netif) {
    netif_default = netif;
}

void netif_set_up(struct netif *netif) {
    need(netif);
    if (set_flag(netif, NETIF_FLAG_UP, true)) notify(netif->status_callback, netif);
}

void netif_set_down(struct netif *netif) {
    need(netif);
    if (set_flag(netif, NETIF_FLAG_UP, false)) notify(netif->status_callback, netif);
}

void netif_set_status_callback(struct netif *netif, netif_status_callback_fn status_callback) {
    if (netif) netif->status_callback = status_callback;
}

void netif_set_link_callback(struct netif *netif, netif_status_callback_fn link_callback) {
    if (netif) netif->link_callback = link_callback;
}

err_t dhcp_start(struct netif *netif) {
    if (!netif || !netif_is_up(netif) || netif->num != CYW43_ITF_STA) return ERR_ARG;
    netif->leased = false;
    radio_ask(RADIO_DHCP, true, 0);
    return ERR_OK;
}

void dhcp_release_and_stop(struct netif *netif) {
    need(netif);
    if (netif->num != CYW43_ITF_STA) return;
    radio_ask(RADIO_DHCP, false, 0);
    bool was_leased = netif->leased;
    netif->leased = false;
    if (was_leased) store(netif, 0, 0, 0);
}

void dhcp_stop(struct netif *netif) {
    dhcp_release_and_stop(netif);
}

err_t dhcp_release(struct netif *netif) {
    dhcp_release_and_stop(netif);
    return ERR_OK;
}

u8_t dhcp_supplied_address(const struct netif *netif) {
    return netif && netif->leased;
}

void dns_setserver(u8_t numdns, const ip_addr_t *dnsserver) {
    if (numdns < DNS_MAX_SERVERS) dns_servers[numdns] = dnsserver ? *dnsserver : ip_addr_any;
}

const ip_addr_t *dns_getserver(u8_t numdns) {
    return numdns < DNS_MAX_SERVERS ? &dns_servers[numdns] : &ip_addr_any;
}
