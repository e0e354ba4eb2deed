package org.bisup.stack.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.stack.internal.journal.Transcript.Reason;
import org.bisup.stack.internal.journal.Transcript.State;
import org.junit.jupiter.api.Test;

class EventLogTest {
    private final EventLog log = new EventLog(64 << 10);
    private final int link = log.subject(Kind.LINK, "north/0");
    private final int pvc = log.subject(Kind.SOFT_PVC, "telemetry");
    private final UnsafeBuffer msu = new UnsafeBuffer(new byte[] {0, (byte) 0x89, 1, 2});
    private final UnsafeBuffer big = new UnsafeBuffer(new byte[9000]);
    private final Transcript seen = new Transcript();
    private long dateNs = 1000;
    private final JournalAgent agent = new JournalAgent(log, () -> -50, () -> dateNs, null);

    EventLogTest() {
        agent.listener(seen);
    }

    @Test
    void eventsArriveInOrderWithNamesAndTheTimeOfDay() {
        log.message(true, link, msu, 1, 3, -50);
        log.message(false, link, msu, 1, 2, -49);
        log.stateChange(pvc, State.LOWER_LAYER_DOWN, Reason.RELEASED, 41, 0);
        drain();
        assertThat(seen.lines)
                .containsExactly(
                        "1000 north/0 sent 890102",
                        "1001 north/0 received 8901",
                        "1050 SOFT_PVC telemetry lower-layer-down released 41");
    }

    @Test
    void aForgottenSubjectKeepsItsNumberUntilItsEventsAreRead() {
        log.stateChange(pvc, State.CONNECTED, Reason.ANSWERED, 0, 0);
        log.forget(pvc);
        assertThat(log.subject(Kind.SOFT_PVC, "early")).isNotEqualTo(pvc);
        drain();
        assertThat(log.subject(Kind.SOFT_PVC, "late")).isEqualTo(pvc);
        log.stateChange(pvc, State.CONNECTED, Reason.ANSWERED, 0, 0);
        drain();
        assertThat(seen.lines)
                .containsExactly(
                        "1050 SOFT_PVC telemetry connected answered 0", "1050 SOFT_PVC late connected answered 0");
    }

    @Test
    void aSubjectStaysWhileAnyoneHoldsIt() {
        log.forget(log.subject(Kind.SOFT_PVC, "telemetry"));
        assertThat(log.subject(Kind.SOFT_PVC, "other")).isNotEqualTo(pvc);
        assertThat(log.subject(Kind.SOFT_PVC, "telemetry")).isEqualTo(pvc);
    }

    @Test
    void timesFollowTheDateWhenItIsSet() {
        dateNs = 5_000_000_000L;
        log.message(true, link, msu, 1, 1, -50);
        drain();
        assertThat(seen.lines).containsExactly("5000000000 north/0 sent 89");
    }

    @Test
    void aGapLiesBetweenTheEventsAroundIt() {
        log.message(true, link, msu, 1, 1, 0);
        log.message(true, link, big, 0, big.capacity(), 1);
        log.message(true, link, msu, 2, 1, 2);
        drain();
        assertThat(seen.lines).containsExactly("1050 north/0 sent 89", "1052 lost 1", "1052 north/0 sent 01");
    }

    @Test
    void aFullRingDropsEventsAndTheGapIsReportedThoughNothingFollows() {
        for (int i = 0; i < 3000; i++) {
            log.stateChange(pvc, State.CONNECTED, Reason.ANSWERED, i, 0);
        }
        drain();
        assertThat(log.dropped()).isPositive().isEqualTo(3000 - (seen.lines.size() - 1));
        assertThat(seen.lines).last().isEqualTo("1000 lost " + log.dropped());
    }

    @Test
    void statesStayWithTheirRecordsAsTheRingWraps() {
        for (int i = 0; i < 20_000; i++) {
            log.message(true, link, big, 0, i % 23, 0);
            log.stateChange(pvc, State.values()[i % 2], Reason.values()[i / 2 % 2], i % 4, 0);
            if (i % 500 == 0) {
                drain();
            }
        }
        drain();
        assertThat(seen.lines).hasSize(40_000);
        assertThat(seen.lines.stream().filter(line -> line.contains("SOFT_PVC")).distinct())
                .containsExactly(
                        "1050 SOFT_PVC telemetry connected answered 0",
                        "1050 SOFT_PVC telemetry lower-layer-down answered 1",
                        "1050 SOFT_PVC telemetry connected released 2",
                        "1050 SOFT_PVC telemetry lower-layer-down released 3");
    }

    @Test
    void subjectsCanBeAddedLaterAndKeepTheirNumbers() {
        int last = 0;
        for (int i = 0; i < 1000; i++) {
            last = log.subject(Kind.PATH, "p" + i);
        }
        log.stateChange(last, State.CONNECTED, Reason.ANSWERED, 0, 0);
        drain();
        assertThat(seen.lines).containsExactly("1050 PATH p999 connected answered 0");
        assertThat(log.subject(Kind.LINK, "north/0")).isEqualTo(link);
    }

    @Test
    void recordingAllocatesNothingWhetherTheRingHasRoomOrNot() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        agent.listener(new EventListener() {});
        long allocated = -1;
        for (int round = 0; round < 50; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 2000; i++) {
                log.message(true, link, big, 0, 100, i);
                log.stateChange(pvc, State.CONNECTED, Reason.ANSWERED, 0, i);
            }
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
            drain();
        }
        assertThat(log.dropped()).isPositive();
        assertThat(allocated).isZero();
    }

    private void drain() {
        int work;
        do {
            work = agent.doWork();
        } while (work > 0);
    }
}
