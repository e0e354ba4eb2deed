package org.bisup.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.bisup.stack.internal.support.Counter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScaleTest {
    /** An eighth of a million fills the tables, whose sizes are powers of two, as far as a million does. */
    @Test
    void aTransitConnectionFitsIn512Bytes() throws Exception {
        Footprint each = Footprint.perConnection(125_000);

        assertThat(each.total()).as(each.toString()).isPositive().isLessThanOrEqualTo(512);
    }

    /** The twin throws unless it has answered every call and holds exactly its connections. */
    @Test
    void theTimedNodeReplacesHeldConnections() throws Exception {
        try (Twin twin = new Twin(32, 100)) {
            long before = twin.cells();
            twin.record(500);
            twin.play();

            assertThat(twin.cells() - before).isGreaterThanOrEqualTo(5 * 500);
        }
    }

    @Test
    void aRoundOfTheEnduranceRunMeetsItsFailures(@TempDir Path stateDir) {
        try (Endurance run = new Endurance(stateDir)) {
            run.round(5_000);

            assertThat(run.count(Counter.LINK_FAILURES)).isGreaterThanOrEqualTo(2);
            assertThat(run.count(Counter.FABRIC_REFUSALS)).isPositive();
            assertThat(run.count(Counter.CALLS_ANSWERED)).isGreaterThan(4_500);
        }
    }
}
