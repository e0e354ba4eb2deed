/*
 * The baseline of sscop-vs-linux-atm. It does what SscopBenchmark does, with two linux-atm entities, and prints the
 * nanoseconds for one SDU in the median round.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "sscop.h"

enum { SDU_LENGTH = 100, MAX_PD = 25, SLOTS = 8, SLOT_LENGTH = 256, SDUS = 500000, WARM_UP = 2, ROUNDS = 15 };

struct end {
    SSCOP_DSC sscop;
    unsigned char pdus[SLOTS][SLOT_LENGTH];
    int lengths[SLOTS];
    int queued;
};

static struct end a, b;
static long delivered;

static void on_data(void *user, void *sdu, int length, int ns) { delivered += length; }

static void on_pdu(void *user, void *pdu, int length) {
    struct end *from = user;
    if (from->queued == SLOTS || length > SLOT_LENGTH) abort();
    memcpy(from->pdus[from->queued], pdu, length);
    from->lengths[from->queued++] = length;
}

static void carry(struct end *from, struct end *to) {
    for (int i = 0; i < from->queued; i++) sscop_pdu(&to->sscop, from->pdus[i], from->lengths[i]);
    from->queued = 0;
}

static double nanos(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1e9 + time.tv_nsec;
}

static double time_round(void) {
    static unsigned char sdu[SDU_LENGTH];
    double start = nanos();
    for (int i = 0; i < SDUS; i++) {
        sscop_send(&a.sscop, sdu, SDU_LENGTH);
        carry(&a, &b);
        carry(&b, &a);
    }
    return (nanos() - start) / SDUS;
}

static int ascending(const void *x, const void *y) {
    double difference = *(const double *) x - *(const double *) y;
    return (difference > 0) - (difference < 0);
}

int main(void) {
    static SSCOP_USER_OPS user = {.data_ind = on_data, .cpcs_send = on_pdu};
    double times[WARM_UP + ROUNDS];

    set_verbosity(NULL, DIAG_ERROR);
    start_sscop(&a.sscop, &user, &a, sscop_q2110);
    start_sscop(&b.sscop, &user, &b, sscop_q2110);
    a.sscop.cf_max_pd = MAX_PD;
    sscop_estab_req(&a.sscop, NULL, 0, 1);
    carry(&a, &b);
    sscop_estab_resp(&b.sscop, NULL, 0, 1);
    carry(&b, &a);

    for (int i = 0; i < WARM_UP + ROUNDS; i++) times[i] = time_round();
    if (delivered != (long) (WARM_UP + ROUNDS) * SDUS * SDU_LENGTH) {
        puts("linux-atm did not deliver every SDU");
        return 1;
    }
    qsort(times + WARM_UP, ROUNDS, sizeof *times, ascending);
    printf("%f\n", times[WARM_UP + ROUNDS / 2]);
    return 0;
}
