package org.bisup.sar.internal.sscop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.sar.internal.sscop.Sscop.NO_UU;
import static org.bisup.sar.internal.sscop.SscopState.DATA_TRANSFER_READY;
import static org.bisup.sar.internal.sscop.SscopState.IDLE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.bisup.sar.internal.ScriptedPeer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ConnectionControlTest {
    private static final String ABORT = "00000000 13000000";

    /** Each entry is the next state, then the error code, then the codes of the PDUs sent. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            00000009 01000008                   | 3    10>2 3    3   3    3    3    3    3    3
            00000000 02000008                   | 1C>3 10   3C   4   5    6C   7C   8C   9C   10
            00000000 03000000                   | 1>4  2    1>4  1>4 1>4  1>4  1>4  1>4  1>4  1>4
            00000000 04000000                   | 1    2    1F   1   1F   1F   1F   1F   1F   1F
            00000009 05000008                   | 1J>3 2    3J   4   10>6 6J   6    6    6    6
            00000000 06000008                   | 1K>3 2    3K   4   10   6K   7K   8K   9K   10
            00000000 07000000                   | 1D   1    1D   1   1D   1D   1D   1D   1D   1D
            08000000                            | 1A>3 2    1A>3 4   5    1A>3 7    8    1A>3 10
            00000009 09000008                   | 1L>3 2    3L   4   5    6L   8>f  8L   9L   9
            00000001 0a000000                   | 1G>3 2    1G>3 4   5    1G>3 7    8    1G>3 10>b
            00000001 00000008 0b000000          | 1H>3 2    1H>3 4   5    1H>3 7    1H>3 1H>3 7R>9
            00000000 00000001 00000008 0c000000 | 1I>3 2    1I>3 4   5    1I>3 7    1I>3 1I>3 7T>9
            0d000000                            | 1    2    3    4   5    6    7    8    9    10
            0e000000                            | 1    2    3    4   5    6    7    8    9    10
            00000000 0f000008                   | 1M>3 2    3M   4   5    6M   8    8    9M   10
            """)
    void eachStateDecidesEachPdu(String pdu, String fromStates1To10) {
        List<String> outcomes = new ArrayList<>();
        for (SscopState state : SscopState.values()) {
            Entity entity = Entity.in(state);
            entity.peer.sends(pdu);
            String errors = entity.told.stream()
                    .filter(signal -> signal.startsWith("error "))
                    .map(signal -> signal.substring(6))
                    .collect(Collectors.joining());
            String sent = entity.peer.takes().stream()
                    .map(hex -> ">" + hex.charAt(hex.length() - 7))
                    .collect(Collectors.joining());
            outcomes.add((entity.sscop.state().ordinal() + 1) + errors + sent);
        }
        assertThat(outcomes).containsExactly(fromStates1To10.split(" +"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            establish      | 1 4
            accept         | 3
            release        | 2 3 5 6 7 8 9 10
            resync         | 7 8 9 10
            acceptResync   | 6
            acceptRecovery | 8 9
            send           | 7 8 9 10
            retrieve       | 1 3 4 6 8 9
            """)
    void eachRequestIsTakenOnlyInItsStates(String name, String states) {
        Map<String, Predicate<Entity>> requests = Map.of(
                "establish", e -> e.control.establish(NO_UU, e.now()),
                "accept", e -> e.control.accept(NO_UU, e.now()),
                "release", e -> e.control.release(NO_UU, e.now()),
                "resync", e -> e.control.resync(NO_UU, e.now()),
                "acceptResync", e -> e.control.acceptResync(e.now()),
                "acceptRecovery", e -> e.control.acceptRecovery(e.now()),
                "send", e -> e.send("aa"),
                "retrieve", e -> e.sscop.retrieve(0, (buffer, offset, length, nowNs) -> true, e.now()));
        List<String> taken = new ArrayList<>();
        for (SscopState state : SscopState.values()) {
            if (requests.get(name).test(Entity.in(state))) {
                taken.add(Integer.toString(state.ordinal() + 1));
            }
        }
        assertThat(taken).containsExactly(states.split(" "));
    }

    @Test
    void aConnectionIsSetUpAndReleasedWithUserData() {
        Entity entity = new Entity();
        entity.control.establish(4, entity.now());
        entity.peer.expects("00000004 00000001 01000010");
        entity.peer.sends("00000005 00000000 02000008");
        entity.wasTold("established 5");

        entity.control.release(1, entity.now());
        entity.peer.expects("00000001 00000000 03000000");
        entity.peer.sends("00000000 04000000");
        entity.wasTold("released");
    }

    @Test
    void aConnectionMayBeRefused() {
        Entity entity = new Entity();
        entity.peer.sends("00000004 " + Entity.PEER_BGN);
        entity.wasTold("establish 4");
        entity.control.release(1, entity.now());
        entity.peer.expects("00000001 00000000 07000000");
    }

    @ParameterizedTest
    @CsvSource({
        "OUTGOING_CONNECTION_PENDING,        00000001 01000010, true",
        "OUTGOING_DISCONNECTION_PENDING,     00000000 03000000, false",
        "OUTGOING_RESYNCHRONIZATION_PENDING, 00000001 05000010, true",
        "OUTGOING_RECOVERY_PENDING,          00000001 09000010, true"
    })
    void aRequestIsSentMaxCcTimesAndThenGivenUp(SscopState state, String request, boolean aborts) {
        Entity entity = Entity.in(state);
        entity.peer.waits(799);
        assertThat(entity.peer.takes()).isEqualTo(Collections.nCopies(3, request));

        entity.peer.waits(1);
        assertThat(entity.peer.takes()).isEqualTo(aborts ? List.of(ABORT) : List.of());
        entity.wasTold("error O", aborts ? "release NO_RESPONSE -1" : "released");
        assertThat(entity.sscop.state()).isEqualTo(IDLE);
    }

    @Test
    void aRepeatedBgnIsAcknowledgedAgain() {
        Entity entity = Entity.in(DATA_TRANSFER_READY);
        entity.peer.sends(Entity.PEER_BGN);

        entity.peer.expects("00000000 02000010");
        entity.wasTold();
    }

    @Test
    void aRepeatedBgnDuringReleaseGetsBothAnswersAgain() {
        Entity entity = Entity.in(SscopState.OUTGOING_DISCONNECTION_PENDING);
        entity.peer.sends(Entity.PEER_BGN);

        entity.peer.expects("00000000 02000010", "00000000 03000000");
    }

    @Test
    void theSameBgnAfterDataMeansThatThePeerRestarted() {
        Entity entity = Entity.in(DATA_TRANSFER_READY);
        entity.peer.sends("aa000000 c8000000", Entity.PEER_BGN);

        entity.wasTold("data aa", "release PEER_RESTART -1", "establish -1");
    }

    @Test
    void resynchronisationDropsEverythingAndCountsFromZero() {
        Entity entity = Entity.in(DATA_TRANSFER_READY);
        entity.send("aa");
        entity.control.resync(7, entity.now());
        entity.peer.expects("aa000000 c8000000", "00000007 00000001 05000010");
        entity.peer.sends("00000000 06000008");
        entity.wasTold("resynchronised");
        entity.send("bb");
        entity.peer.expects("bb000000 c8000000");

        entity.peer.sends("00000006 00000002 05000008");
        entity.wasTold("resync 6");
        entity.control.acceptResync(entity.now());
        entity.peer.sends("00000006 00000002 05000008");
        entity.peer.expects("00000000 06000010", "00000000 06000010");
        assertThat(entity.sscop.buffered()).isZero();
    }

    @Test
    void recoveryDeliversWhatIsHeldDropsWhatWasSentAndKeepsWhatWasQueued() {
        Entity entity = Entity.in(DATA_TRANSFER_READY);
        entity.send("aa");
        entity.peer.sends("22000000 c8000002");
        entity.peer.takes();

        entity.peer.sends("22000000 c8000002");
        entity.peer.expects("00000001 09000010");
        entity.send("bb");
        entity.peer.sends("00000000 0f000008");
        entity.wasTold("error Q", "data 22", "recover");

        entity.control.acceptRecovery(entity.now());
        entity.peer.waits(1);
        entity.peer.expects("bb000000 c8000000");
    }

    @Test
    void aRepeatedErIsAcknowledgedAgain() {
        Entity entity = Entity.in(SscopState.INCOMING_RECOVERY_PENDING);
        entity.peer.sends("00000002 09000008");
        entity.control.acceptRecovery(entity.now());
        entity.peer.sends("00000002 09000008");

        entity.peer.expects("00000000 0f000010", "00000000 0f000010");
        entity.wasTold();
    }

    @ParameterizedTest
    @EnumSource
    void unassuredDataPassesInEveryState(SscopState state) {
        Entity entity = Entity.in(state);
        entity.sscop.sendUnitData(false, ScriptedPeer.octets("aabbcc"), 0, 3);
        entity.sscop.sendUnitData(true, ScriptedPeer.octets("dd"), 0, 1);
        entity.peer.sends("11220000 8d000000", "33445566 0e000000");

        entity.peer.expects("aabbcc00 4d000000", "dd000000 ce000000");
        entity.wasTold("ud 1122", "md 33445566");
    }
}
