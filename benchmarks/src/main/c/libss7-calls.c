/*
 * The baseline of calls-vs-libss7. Two libss7 points take turns on one thread, as the nodes of NodePair do. A call is
 * IAM, ACM, ANM, REL and RLC.
 *
 * Usage: libss7-calls IN-FLIGHT ROUNDS CALLS
 * Prints a line for each round: the nanoseconds for one call, and the datagrams for one call.
 */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "libss7-point.h"

enum { WEST = 101, EAST = 102, NORMAL_CALL_CLEARING = 16, PATIENCE_SECONDS = 30 };

static struct point west, east;
static long to_place, alerted, answered, completed;

static double seconds(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

static void place(int cic) {
    if (to_place == 0) return;
    to_place--;
    struct isup_call *call = isup_new_call(west.ss7, cic, west.adjacent, 1);
    if (!call) point_fail("libss7 could not make a call");
    isup_set_called(call, "15550199", SS7_NAI_INTERNATIONAL, west.ss7);
    isup_set_calling(call, "15550100", SS7_NAI_INTERNATIONAL, SS7_PRESENTATION_ALLOWED, SS7_SCREENING_NETWORK_PROVIDED);
    isup_iam(west.ss7, call);
}

static void on_event(struct point *point, ss7_event *event) {
    switch (event->e) {
    case ISUP_EVENT_IAM:
        isup_acm(point->ss7, event->iam.call);
        isup_anm(point->ss7, event->iam.call);
        break;
    case ISUP_EVENT_ACM:
        alerted++;
        break;
    case ISUP_EVENT_ANM:
        answered++;
        isup_rel(point->ss7, event->anm.call, NORMAL_CALL_CLEARING);
        break;
    case ISUP_EVENT_REL:
        isup_rlc(point->ss7, event->rel.call);
        isup_free_call(point->ss7, event->rel.call);
        break;
    case ISUP_EVENT_RLC:
        completed++;
        isup_free_call(point->ss7, event->rlc.call);
        place(event->rlc.cic);
        break;
    default:
        point_fail(ss7_event2str(event->e));
    }
}

static void take_turns(double start) {
    point_serve(&west);
    point_serve(&east);
    if (seconds() - start > PATIENCE_SECONDS) point_fail("libss7 has stalled");
}

static void time_round(int in_flight, long calls) {
    long datagrams = west.datagrams_sent + east.datagrams_sent;
    double start = seconds();
    alerted = answered = completed = 0;
    to_place = calls;
    for (int cic = 1; cic <= in_flight; cic++) place(cic);
    while (completed < calls) take_turns(start);
    double elapsed = seconds() - start;
    if (alerted != calls || answered != calls) point_fail("libss7 did not answer every call");
    datagrams = west.datagrams_sent + east.datagrams_sent - datagrams;
    printf("%f %f\n", elapsed * 1e9 / calls, (double) datagrams / calls);
}

int main(int argc, char **argv) {
    if (argc != 4) {
        fputs("Usage: libss7-calls IN-FLIGHT ROUNDS CALLS\n", stderr);
        return 2;
    }
    point_open(&west, WEST, 0, on_event);
    point_open(&east, EAST, 0, on_event);
    point_start(&west, EAST, east.udp_port);
    point_start(&east, WEST, west.udp_port);
    for (double start = seconds(); !west.in_service || !east.in_service;) take_turns(start);
    for (int round = atoi(argv[2]); round > 0; round--) time_round(atoi(argv[1]), atol(argv[3]));
    return 0;
}
