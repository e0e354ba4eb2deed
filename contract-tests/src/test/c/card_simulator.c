/*
 * Two cards, written from bisup_card.h alone. Each port of the near card has a line to the same port of the far one.
 *
 *   card_simulator NEAR-FILE FAR-FILE PORTS CELL-SLOTS COMMAND-SLOTS TABLE-SLOTS
 *
 * Each line of standard input does something to the near card (see obey), and is answered with the number of leaves
 * in its table. The first answer comes unasked, when the files are ready. The end of the input ends the program.
 */
#define _POSIX_C_SOURCE 200809L

#include "bisup_card.h"

#include <fcntl.h>
#include <poll.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { CELL = 53, MAX_PORTS = 256, MAX_HOPS = 4 };

struct card {
    struct bisup_header *h;
    struct card *far;
    uint32_t session;
    uint32_t modes[MAX_PORTS];
    struct bisup_command *leaves; /* oldest first */
    uint32_t leaf_count;
    bool stalled, wedged, refuse_command, spoil_descriptor;
};

static void die(const char *what) {
    perror(what);
    exit(1);
}

static void create(struct card *card, const char *file, char **sizes) {
    struct bisup_header shape = {.version = BISUP_VERSION,
                                 .ports = atoi(sizes[0]),
                                 .cell_slots = atoi(sizes[1]),
                                 .command_slots = atoi(sizes[2]),
                                 .table_slots = atoi(sizes[3])};
    int fd = open(file, O_RDWR | O_CREAT | O_EXCL, 0600);
    if (fd < 0 || ftruncate(fd, bisup_size(&shape)) != 0) die(file);
    card->h = mmap(NULL, bisup_size(&shape), PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
    card->leaves = calloc(shape.table_slots, sizeof *card->leaves);
    if (card->h == MAP_FAILED || !card->leaves) die(file);
    memcpy(card->h, &shape, sizeof shape);
    for (uint32_t port = 0; port < shape.ports; port++) bisup_port(card->h, port)->carrier = 1;
    card->h->magic = BISUP_MAGIC;
}

static void accept_request(struct card *card) {
    struct bisup_header *h = card->h;
    uint64_t request = h->request;
    if (request == h->accepted || BISUP_REQUEST_GENERATION(request) != (uint16_t)h->generation) return;
    card->session = BISUP_SESSION(request);
    if (!(request & BISUP_KEEP_TABLE)) card->leaf_count = 0;
    memcpy(bisup_table(h), card->leaves, card->leaf_count * sizeof *card->leaves);
    h->table_count = card->leaf_count;
    uint64_t first = BISUP_INDEX(card->session, BISUP_FIRST_COUNT);
    bisup_commands(h)->consumer = first;
    for (uint32_t port = 0; port < h->ports; port++) {
        card->modes[port] = bisup_port(h, port)->mode;
        bisup_receive(h, port)->producer = first;
        bisup_transmit(h, port)->consumer = first;
    }
    h->accepted = request;
}

static bool carry_out(struct card *card, struct bisup_command command) {
    bool found = false;
    for (uint32_t i = 0; i < card->leaf_count; i++) {
        struct bisup_command *leaf = &card->leaves[i];
        if (leaf->root != command.root) continue;
        found = true;
        if (command.operation == BISUP_DISCONNECT && leaf->leaf == command.leaf) {
            memmove(leaf, leaf + 1, (--card->leaf_count - i) * sizeof *leaf);
            return true;
        } else if (command.operation == BISUP_MODIFY) {
            leaf->forward_rate = command.forward_rate;
            leaf->backward_rate = command.backward_rate;
        } else if (command.operation == BISUP_ADD_LEAF) {
            command.forward_rate = leaf->forward_rate;
        }
    }
    if (command.operation == BISUP_MODIFY) return found;
    if (command.operation != (found ? BISUP_ADD_LEAF : BISUP_CONNECT)) return false;
    if (card->leaf_count == card->h->table_slots) return false;
    card->leaves[card->leaf_count++] = command;
    return true;
}

static void run_commands(struct card *card) {
    struct bisup_ring *ring = bisup_commands(card->h);
    uint32_t end = bisup_count(&ring->producer, card->session);
    for (uint32_t n = bisup_count(&ring->consumer, card->session); n != end && !card->wedged; n++) {
        if (card->refuse_command || !carry_out(card, *bisup_command_at(card->h, n))) {
            card->h->failed_session = card->session;
        }
        card->refuse_command = false;
        ring->consumer = BISUP_INDEX(card->session, n + 1);
    }
}

/* I.432.1: the CRC of x^8 + x^2 + x + 1, plus 01010101. */
static uint8_t hec(const uint8_t *header) {
    uint8_t crc = 0;
    for (int i = 0; i < 4; i++) {
        crc ^= header[i];
        for (int bit = 0; bit < 8; bit++) crc = (uint8_t)(crc << 1) ^ (crc & 0x80 ? 7 : 0);
    }
    return crc ^ 0x55;
}

static bool give_to_host(struct card *card, uint32_t port, const uint8_t *cell) {
    if (!card->session || card->modes[port] == BISUP_UNUSED) return true;
    struct bisup_ring *ring = bisup_receive(card->h, port);
    uint32_t n = bisup_count(&ring->producer, card->session);
    if (n - bisup_count(&ring->consumer, card->session) >= card->h->cell_slots) return false;
    struct bisup_cell *slot = bisup_cell_at(card->h, ring, n);
    slot->index = BISUP_INDEX(card->session, card->spoil_descriptor ? ~n : n);
    card->spoil_descriptor = false;
    memcpy(slot->octets, cell, CELL);
    ring->producer = BISUP_INDEX(card->session, n + 1);
    return true;
}

/* A cell comes in from a line. Returns false if it is for the host, whose ring is full. */
static bool arrive(struct card *card, uint32_t port, const uint8_t *cell, int hops) {
    if (card->stalled || !bisup_port(card->h, port)->carrier || hops > MAX_HOPS) return true;
    uint32_t header = (uint32_t)cell[0] << 24 | cell[1] << 16 | cell[2] << 8 | cell[3];
    uint32_t vpi = header >> 20 & (card->modes[port] == BISUP_UNI ? 0xFF : 0xFFF), vci = header >> 4 & 0xFFFF;
    bool switched = false;
    for (uint32_t i = 0; i < card->leaf_count && vci != 0 && hec(cell) == cell[4]; i++) {
        struct bisup_command *leaf = &card->leaves[i];
        bool path = leaf->root & BISUP_END_PATH;
        uint64_t from = path ? BISUP_END(port, vpi, 0) | BISUP_END_PATH : BISUP_END(port, vpi, vci);
        if (from != leaf->root && (from != leaf->leaf || leaf->operation != BISUP_CONNECT)) continue;
        uint64_t to = from == leaf->root ? leaf->leaf : leaf->root;
        uint32_t rewritten = BISUP_END_VPI(to) << 20 | (path ? vci : BISUP_END_VCI(to)) << 4 | (header & 0xF);
        uint8_t out[CELL] = {rewritten >> 24, rewritten >> 16, rewritten >> 8, rewritten};
        out[4] = hec(out);
        memcpy(out + 5, cell + 5, CELL - 5);
        arrive(card->far, BISUP_END_PORT(to), out, hops + 1);
        switched = true;
    }
    return switched || give_to_host(card, port, cell);
}

/* Unlike a real line, this one waits for room at the far host, so that tests of full rings lose nothing. */
static bool transmit(struct card *card, uint32_t port) {
    struct bisup_ring *ring = bisup_transmit(card->h, port);
    uint32_t first = bisup_count(&ring->consumer, card->session), n = first;
    uint32_t end = bisup_count(&ring->producer, card->session);
    run_commands(card);
    for (; n != end; n++) {
        struct bisup_cell *slot = bisup_cell_at(card->h, ring, n);
        if (slot->index == BISUP_INDEX(card->session, n) && !arrive(card->far, port, slot->octets, 0)) break;
        ring->consumer = BISUP_INDEX(card->session, n + 1);
    }
    return n != first;
}

static bool work(struct card *card) {
    bool busy = false;
    if (card->stalled) return false;
    card->h->heartbeat++;
    accept_request(card);
    for (uint32_t port = 0; card->session && port < card->h->ports; port++) busy |= transmit(card, port);
    return busy;
}

static void set_carrier(struct card *card, uint32_t port, bool present) {
    bisup_port(card->h, port)->carrier = present;
    bisup_port(card->far->h, port)->carrier = present;
}

static void obey(struct card *card, const char *line) {
    struct bisup_header *h = card->h;
    char word[32] = "";
    unsigned port = 0;
    sscanf(line, "%31s %u", word, &port);
    if (!strcmp(word, "stall")) card->stalled = true;
    else if (!strcmp(word, "wedge")) card->wedged = true;
    else if (!strcmp(word, "resume")) card->stalled = card->wedged = false;
    else if (!strcmp(word, "refuse-command")) card->refuse_command = true;
    else if (!strcmp(word, "spoil-descriptor")) card->spoil_descriptor = true;
    else if (!strcmp(word, "cut")) set_carrier(card, port, false);
    else if (!strcmp(word, "mend")) set_carrier(card, port, true);
    else if (!strcmp(word, "receive-index-ahead")) bisup_receive(h, port)->producer ^= 1u << 20;
    else if (!strcmp(word, "receive-index-back")) bisup_receive(h, port)->producer -= 1;
    else if (!strcmp(word, "receive-index-session")) bisup_receive(h, port)->producer ^= UINT64_C(1) << 40;
    else if (!strcmp(word, "transmit-index-ahead")) bisup_transmit(h, port)->consumer += 1;
    else if (!strcmp(word, "command-index-ahead")) bisup_commands(h)->consumer += 1;
    else if (!strcmp(word, "spoil-table-count")) h->table_count = UINT32_MAX;
    else if (!strcmp(word, "spoil-table-entry")) bisup_table(h)->leaf = UINT64_MAX;
    else if (!strcmp(word, "new-firmware")) h->version++;
    else if (!strcmp(word, "reset")) {
        card->session = card->leaf_count = 0;
        h->accepted = 0;
        h->generation++;
    } else if (strcmp(word, "count")) {
        fprintf(stderr, "unknown order: %s", line);
        exit(2);
    }
}

int main(int argc, char **argv) {
    static struct card near, far;
    if (argc != 7) {
        fputs("usage: card_simulator NEAR-FILE FAR-FILE PORTS CELL-SLOTS COMMAND-SLOTS TABLE-SLOTS\n", stderr);
        return 2;
    }
    near.far = &far;
    far.far = &near;
    create(&near, argv[1], argv + 3);
    create(&far, argv[2], argv + 3);
    setvbuf(stdin, NULL, _IONBF, 0);
    for (char line[64] = "count";;) {
        work(&near);
        obey(&near, line);
        printf("%u\n", near.leaf_count);
        fflush(stdout);
        struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
        for (bool busy = true; poll(&input, 1, busy ? 0 : 1) == 0;) {
            busy = work(&near);
            busy |= work(&far);
        }
        if (!fgets(line, sizeof line, stdin)) return 0;
    }
}
