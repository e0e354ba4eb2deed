package org.bisup.sar.internal.sscop;

import static org.assertj.core.api.Assertions.assertThat;

import org.bisup.sar.internal.ScriptedPeer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataTransferTest {
    private final Entity entity = Entity.in(SscopState.DATA_TRANSFER_READY);
    private final ScriptedPeer peer = entity.peer;

    @Test
    void anSdIsPaddedToAWordAndNumbered() {
        entity.send("a1");
        entity.send("b1b2");
        entity.send("c1c2c3");
        entity.send("d1d2d3d4");

        peer.expects("a1000000 c8000000", "b1b20000 88000001", "c1c2c300 48000002", "d1d2d3d4 08000003");
    }

    @Test
    void aNewGapDrawsOneUstatAndHoldsBackDelivery() {
        peer.sends(sd(0), sd(3), sd(4));
        peer.expects("00000001 00000003 00000011 0c000001");
        entity.wasTold("data 00");

        peer.sends(sd(2), sd(1));
        entity.wasTold("data 01", "data 02", "data 03", "data 04");
        peer.expects();
    }

    @Test
    void anSdThatWasDeliveredAlreadyIsDropped() {
        peer.sends(sd(0), sd(0), sd(1));

        entity.wasTold("data 00", "data 01");
    }

    @Test
    void anSdBeyondTheCreditIsDroppedAndTheGapReportedOnce() {
        peer.sends(sd(16), sd(17));

        peer.expects("00000000 00000010 00000010 0c000000");
        entity.wasTold();
    }

    @Test
    void aStatListsTheRunsAndIsSegmentedAtMaxStat() {
        peer.sends(sd(0), "00000001 0a000001");
        peer.expects("00000001 00000011 0b000001");

        peer.sends("00000002 0a000003");
        peer.expects("00000001 00000003 00000002 00000011 0b000001");

        peer.sends(sd(3), sd(4), "00000003 0a000005");
        peer.expects("00000001 00000003 00000005 00000003 00000011 0b000001");

        peer.sends(sd(7));
        peer.takes();
        peer.sends("00000004 0a00000a");
        peer.expects(
                "00000001 00000003 00000005 00000004 00000011 0b000001",
                "00000005 00000007 00000008 00000004 00000011 0b000001",
                "00000008 0000000a 00000004 00000011 0b000001");
    }

    @Test
    void aStatWaitsForThePortAndGoesBeforeData() {
        peer.wire.capacity = 0;
        entity.send("aa");
        peer.sends("00000001 0a000000");
        peer.wire.capacity = 10;
        peer.waits(1);

        peer.expects("00000001 00000010 0b000000", "aa000000 c8000000");
    }

    @Test
    void aUstatBringsBackExactlyTheGap() {
        sendAndPoll(5);
        peer.sends("00000001 00000003 00000009 0c000001");

        peer.expects(sd(1), sd(2));
        entity.wasTold("error V", "error V");
        assertThat(entity.sscop.buffered()).isEqualTo(4);
    }

    @Test
    void aStatDoesNotBringBackWhatWasSentAgainAfterItsPoll() {
        sendAndPoll(5);
        peer.sends("00000001 00000002 00000009 0c000001");
        peer.expects(sd(1));

        peer.sends("00000001 00000002 00000003 00000005 00000001 00000009 0b000001");
        peer.expects(sd(3), sd(4));
    }

    @ParameterizedTest
    @CsvSource({
        "00000002 00000008 0b000000,                   R",
        "00000000 00000008 0b000000,                   R",
        "00000001 00000008 0b000006,                   S",
        "00000001 00000008 0bffffff,                   S",
        "00000002 00000002 00000001 00000008 0b000000, S",
        "00000002 00000006 00000001 00000008 0b000000, S",
        "00000001 00000003 00000001 00000008 0b000002, S",
        "00000001 00000002 00000008 0c000005,          T",
        "00000003 00000002 00000008 0c000000,          T",
        "00000001 00000005 00000008 0c000000,          T",
        "00000001 0affffff,                            Q"
    })
    void anImpossibleNumberStartsRecovery(String pdu, String error) {
        sendAndPoll(5);
        peer.sends(pdu);

        entity.wasTold("error " + error);
        peer.expects("00000001 09000010");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "080000",
                "aa 08000000",
                "00000000",
                "c8000000",
                "0a000000",
                "00000000 00000001 0a000000",
                "00000010 0b000000",
                "00000000 00000010 0c000000",
                "01000008",
                "00000009 c1000008",
                "00000000 00000004 00000009 01000008"
            })
    void aPduOfTheWrongLengthIsOnlyReported(String pdu) {
        peer.sends(pdu);

        entity.wasTold("error U");
        peer.expects();
    }

    @Test
    void anSdLongerThanKIsMalformed() {
        peer.sends("00".repeat(4100) + "08000000");

        entity.wasTold("error U");
    }

    @Test
    void sendingStopsAtTheCreditAndAsksForMoreAtOnce() {
        for (int ns = 0; ns < 9; ns++) {
            entity.send("%02x".formatted(ns));
        }
        assertThat(peer.takes()).hasSize(9).endsWith(sd(7), "00000001 0a000008");

        peer.sends("00000001 00000008 0b000008");
        entity.wasTold("error W");
        peer.waits(100);
        peer.expects("00000002 0a000008");

        peer.sends("00000002 00000020 0b000008");
        entity.wasTold("error X");
        peer.expects(sd(8));
    }

    @Test
    void aPollFollowsMaxPdPdus() {
        sendAndPoll(0);
        peer.sends("00000001 00000100 0b000000");
        for (int ns = 0; ns < 11; ns++) {
            entity.send("%02x".formatted(ns));
        }

        assertThat(peer.takes()).hasSize(12).endsWith(sd(9), "00000002 0a00000a", sd(10));
    }

    @Test
    void creditThatIsWithheldRunsDownToZero() {
        entity.sscop.withholdCredit(true);
        for (int ns = 0; ns <= 16; ns++) {
            peer.sends(sd(ns));
        }
        peer.sends("00000001 0a000011");
        peer.expects("00000001 00000010 0b000010");
        assertThat(entity.told).hasSize(16);

        entity.sscop.withholdCredit(false);
        peer.sends("00000002 0a000011");
        peer.expects("00000010 00000011 00000002 00000020 0b000010");
    }

    @Test
    void pollsSlowDownThroughKeepAliveToIdleAndSilenceEndsTheConnection() {
        sendAndPoll(0);
        peer.waits(199);
        peer.expects();
        peer.waits(1);
        peer.expects("00000002 0a000000");

        peer.sends("00000002 00000008 0b000000");
        peer.waits(499);
        peer.expects();
        peer.waits(1);
        peer.expects("00000003 0a000000");

        peer.waits(1499);
        entity.wasTold();
        peer.waits(1);
        entity.wasTold("error P", "release NO_RESPONSE -1");
        assertThat(peer.takes()).endsWith("00000000 13000000");
    }

    private void sendAndPoll(int count) {
        for (int ns = 0; ns < count; ns++) {
            entity.send("%02x".formatted(ns));
        }
        peer.waits(100);
        assertThat(peer.takes()).hasSize(count + 1).endsWith("00000001 0a%06x".formatted(count));
    }

    /** An SD PDU whose one octet is its own number. */
    private static String sd(int ns) {
        return "%02x000000 c8%06x".formatted(ns, ns);
    }
}
