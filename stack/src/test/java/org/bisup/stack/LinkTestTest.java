package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.ScriptedPeer;
import org.junit.jupiter.api.Test;

/** The signalling link test. */
class LinkTestTest {
    private final Bench bench = new Bench("");

    @Test
    void aTestMessageIsAnsweredWithItsPattern() {
        bench.inService();
        bench.left.sendsMtp(ScriptedPeer.header(1, 11, 10, 0), HexFormat.of().parseHex("1130aabbcc"));

        bench.settle();
        assertThat(bench.left.mtpMessages).contains("810b800200" + "2130aabbcc");
    }

    @Test
    void aLinkCarriesNothingUntilItHasPassed() {
        bench.left.answersLinkTests = false;
        bench.waitsSeconds(8.6);

        bench.left.expectsNothing();
        assertThat(bench.left.mtpMessages).hasSize(2);
        assertThat(bench.events).contains("ALARM link-test left/0 raised no-answer");

        bench.left.answersLinkTests = true;
        bench.waitsSeconds(7);
        assertThat(bench.left.acknowledgesResets()).hasSize(4);
        assertThat(bench.events).contains("ALARM link-test left/0 cleared no-answer");
    }

    @Test
    void aLinkInUseIsTestedAgain() {
        bench.inService().left.answersLinkTests = false;

        bench.waitsSeconds(39);

        assertThat(bench.events).contains("LINK left/0 out-of-service test-failed", "PEER left unavailable no-link");
    }
}
