/*
 * The memory that a line card shares with bisup, version 1. C11. docs/porting.md explains its use.
 *
 *   struct bisup_header
 *   struct bisup_ring, then command_slots of struct bisup_command           host to card
 *   for each port:
 *     struct bisup_port
 *     struct bisup_ring, then cell_slots of struct bisup_cell               card to host (receive)
 *     struct bisup_ring, then cell_slots of struct bisup_cell               host to card (transmit)
 *   table_slots of struct bisup_command                                     the table when the session began
 *
 * Numbers are in the host's byte order. Each field has one writer. An _Atomic field is stored with release and
 * loaded with acquire ordering, in one access; it publishes the plain fields that were written before it.
 */
#ifndef BISUP_CARD_H
#define BISUP_CARD_H

#include <stdatomic.h>
#include <stddef.h>
#include <stdint.h>

#define BISUP_MAGIC 0x42535550u
#define BISUP_VERSION 1u

/* The card changes its heartbeat at least this often. The host gives up on it after ten times as long. */
#define BISUP_HEARTBEAT_MS 100

/*
 * A session lasts from the host's request until the next request or a reset. A request holds the session's number,
 * which is never 0, the low half of the generation that it is meant for, and flags.
 *
 * A card that sees a request that differs from `accepted` and names its own generation:
 *   1. empties its table, unless BISUP_KEEP_TABLE is set, and drops the commands that it has not carried out;
 *   2. reads each port's mode, and writes its table out, with table_count;
 *   3. stores BISUP_INDEX(session, BISUP_FIRST_COUNT) in each index that it owns;
 *   4. copies the request to `accepted`.
 */
#define BISUP_SESSION(word) ((uint32_t)((word) >> 32))
#define BISUP_REQUEST_GENERATION(request) ((uint16_t)((request) >> 16))
#define BISUP_KEEP_TABLE 1u

/*
 * An index holds a session and a count of descriptors, which wraps. The descriptor with count n is in slot
 * n % slots. The card reads a host's index of any other session as BISUP_FIRST_COUNT, so no one ever clears
 * another's index. Counts start just short of wrapping, so that a mistake there shows at once.
 */
#define BISUP_INDEX(session, count) ((uint64_t)(session) << 32 | (uint32_t)(count))
#define BISUP_FIRST_COUNT 0xFFFFFFF0u

/* One end of a cross-connect. A whole path has BISUP_END_PATH and VCI 0. */
#define BISUP_END(port, vpi, vci) ((uint64_t)(port) << 32 | (uint64_t)(vpi) << 16 | (vci))
#define BISUP_END_PATH (UINT64_C(1) << 28)
#define BISUP_END_PORT(end) ((uint32_t)((end) >> 32))
#define BISUP_END_VPI(end) ((uint32_t)((end) >> 16) & 0xFFFu)
#define BISUP_END_VCI(end) ((uint32_t)(end) & 0xFFFFu)

enum bisup_mode { BISUP_UNUSED, BISUP_NNI, BISUP_UNI };

enum bisup_operation {
    BISUP_CONNECT = 1, /* join root and leaf, in both directions */
    BISUP_MODIFY,      /* change the rates of root's connection; leaf is 0 */
    BISUP_ADD_LEAF,    /* copy root's cells to leaf too; nothing flows back; the rates are 0 */
    BISUP_DISCONNECT   /* remove this one leaf; the rates are 0 */
};

/* Why the host last ended a session, for the driver's log. */
enum bisup_fault {
    BISUP_NO_FAULT,
    BISUP_RESET,
    BISUP_STALLED,
    BISUP_BAD_INDEX,
    BISUP_BAD_TABLE,
    BISUP_COMMAND_FAILED
};

struct bisup_header {
    /* The card writes these before the host opens the file, magic last. A reset does not change them. */
    _Atomic uint32_t magic;
    uint32_t version;
    uint32_t ports;         /* 1 to 256 */
    uint32_t cell_slots;    /* a power of two, 2 to 65,536 */
    uint32_t command_slots; /* a power of two, 2 to 65,536 */
    uint32_t table_slots;   /* leaves that the card can always hold, 1 to 4,194,304 */

    /* The card's. A reset loses the table, clears `accepted` and adds 1 to the generation. */
    _Alignas(64) _Atomic uint32_t generation;
    _Atomic uint32_t heartbeat;
    _Atomic uint64_t accepted;
    _Atomic uint32_t failed_session; /* set to the session if one of its commands cannot be carried out */
    uint32_t table_count;

    /* The host's. */
    _Alignas(64) _Atomic uint64_t request;
    _Atomic uint32_t fault;
};

/* The producer fills slots and then stores its index. The consumer has done with them before it stores its own. */
struct bisup_ring {
    _Alignas(64) _Atomic uint64_t producer;
    _Alignas(64) _Atomic uint64_t consumer;
};

struct bisup_port {
    _Alignas(64) _Atomic uint32_t carrier; /* the card's: 1 if present, else 0 */
    _Alignas(64) uint32_t mode;            /* the host's: an enum bisup_mode */
};

/* The card passes the host every cell that no cross-connect switches, bad HEC or not. It may drop idle cells. */
struct bisup_cell {
    uint64_t index;     /* BISUP_INDEX of this descriptor; the host drops a cell that has any other */
    uint8_t octets[53]; /* as on the line, HEC included */
    uint8_t reserved[3];
};

/*
 * The card carries out commands in order, and before it sends any cell that the host published after them.
 *
 * The table is written out as one entry for each leaf, with its connection's rates: BISUP_CONNECT for the leaf whose
 * cells flow back, if it is still there, and later BISUP_ADD_LEAF for each other. It then stays as it is until the
 * next request.
 */
struct bisup_command {
    uint64_t root;
    uint64_t leaf;
    uint32_t forward_rate; /* cells per second */
    uint32_t backward_rate;
    uint32_t operation;
    uint32_t reserved;
};

_Static_assert(sizeof(struct bisup_header) == 192, "header");
_Static_assert(sizeof(struct bisup_ring) == 128, "ring");
_Static_assert(sizeof(struct bisup_port) == 128, "port");
_Static_assert(sizeof(struct bisup_cell) == 64, "cell");
_Static_assert(sizeof(struct bisup_command) == 32, "command");

static inline size_t bisup_cell_ring_size(const struct bisup_header *h) {
    return sizeof(struct bisup_ring) + h->cell_slots * sizeof(struct bisup_cell);
}

static inline size_t bisup_port_offset(const struct bisup_header *h, uint32_t port) {
    return sizeof *h + sizeof(struct bisup_ring) + h->command_slots * sizeof(struct bisup_command)
           + port * (sizeof(struct bisup_port) + 2 * bisup_cell_ring_size(h));
}

/* The length of the whole memory, which must be less than 2 GiB. */
static inline size_t bisup_size(const struct bisup_header *h) {
    return bisup_port_offset(h, h->ports) + h->table_slots * sizeof(struct bisup_command);
}

static inline struct bisup_ring *bisup_commands(struct bisup_header *h) {
    return (struct bisup_ring *)(h + 1);
}

static inline struct bisup_port *bisup_port(struct bisup_header *h, uint32_t port) {
    return (struct bisup_port *)((char *)h + bisup_port_offset(h, port));
}

static inline struct bisup_ring *bisup_receive(struct bisup_header *h, uint32_t port) {
    return (struct bisup_ring *)(bisup_port(h, port) + 1);
}

static inline struct bisup_ring *bisup_transmit(struct bisup_header *h, uint32_t port) {
    return (struct bisup_ring *)((char *)bisup_receive(h, port) + bisup_cell_ring_size(h));
}

static inline struct bisup_command *bisup_table(struct bisup_header *h) {
    return (struct bisup_command *)((char *)h + bisup_port_offset(h, h->ports));
}

static inline struct bisup_cell *bisup_cell_at(const struct bisup_header *h, struct bisup_ring *ring, uint32_t count) {
    return (struct bisup_cell *)(ring + 1) + count % h->cell_slots;
}

static inline struct bisup_command *bisup_command_at(struct bisup_header *h, uint32_t count) {
    return (struct bisup_command *)(bisup_commands(h) + 1) + count % h->command_slots;
}

/* Returns the count in an index, as it stands for this session. */
static inline uint32_t bisup_count(_Atomic uint64_t *index, uint32_t session) {
    uint64_t word = atomic_load_explicit(index, memory_order_acquire);
    return BISUP_SESSION(word) == session ? (uint32_t)word : BISUP_FIRST_COUNT;
}

#endif
