/*
 * Puts one linux-atm SSCOP entity on standard input and output, under a simulated clock.
 *
 * In:  establish | resync | release | send HEX | pdu HEX | tick (a millisecond passes)
 * Out: up | resynchronised | down | recovery | error CODE | data HEX | pdu HEX | tock (all is answered)
 */
#include <stdio.h>
#include <string.h>

#include "sscop.h"

static SSCOP_DSC entity;

static void print_octets(const char *word, const unsigned char *octets, int length) {
    printf("%s ", word);
    for (int i = 0; i < length; i++) printf("%02x", octets[i]);
    putchar('\n');
}

static int parse_octets(const char *hex, unsigned char *octets) {
    int length = 0;
    while (sscanf(hex + 2 * length, "%2hhx", &octets[length]) == 1) length++;
    return length;
}

static void on_up(void *user, void *uu, int length) { puts("up"); }
static void on_released(void *user) { puts("down"); }
static void on_release(void *user, void *uu, int length, int by_user) { puts("down"); }
static void on_resynchronised(void *user) { puts("resynchronised"); }
static void on_recovery(void *user) { puts("recovery"); }
static void on_data(void *user, void *sdu, int length, int ns) { print_octets("data", sdu, length); }
static void on_pdu(void *user, void *pdu, int length) { print_octets("pdu", pdu, length); }

static int on_error(void *user, char code, int count) {
    printf("error %c\n", code);
    return 0;
}

static SSCOP_USER_OPS user = {
    .estab_conf = on_up, .rel_ind = on_release, .rel_conf = on_released, .res_conf = on_resynchronised,
    .rec_ind = on_recovery, .data_ind = on_data, .maa_error = on_error, .cpcs_send = on_pdu,
};

static void tick(void) {
    if (entity.state == sscop_inconn) {
        sscop_estab_resp(&entity, NULL, 0, 1);
        puts("up");
    } else if (entity.state == sscop_inres) {
        sscop_res_resp(&entity);
        puts("resynchronised");
    }
    now.tv_usec += 1000;
    now.tv_sec += now.tv_usec / 1000000;
    now.tv_usec %= 1000000;
    expire_timers();
    puts("tock");
    fflush(stdout);
}

int main(void) {
    static char line[16384];
    static unsigned char octets[sizeof line / 2];

    set_verbosity(NULL, DIAG_ERROR);
    start_sscop(&entity, &user, NULL, sscop_q2110);
    /* The NNI's timers, in microseconds. */
    entity.cf_timer_cc = 200000;
    entity.cf_timer_poll = entity.cf_timer_keepalive = entity.cf_timer_idle = 100000;
    entity.cf_timer_noresp = 1500000;

    while (fgets(line, sizeof line, stdin)) {
        if (!strncmp(line, "pdu ", 4)) sscop_pdu(&entity, octets, parse_octets(line + 4, octets));
        else if (!strncmp(line, "send ", 5)) sscop_send(&entity, octets, parse_octets(line + 5, octets));
        else if (!strcmp(line, "establish\n")) sscop_estab_req(&entity, NULL, 0, 1);
        else if (!strcmp(line, "resync\n")) sscop_res_req(&entity, NULL, 0);
        else if (!strcmp(line, "release\n")) sscop_rel_req(&entity, NULL, 0);
        else if (!strcmp(line, "tick\n")) tick();
        else return 2;
    }
    return 0;
}
