package org.bisup.cli.internal.ladder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.bisup.cli.internal.ladder.Ladder.Arrow;
import org.bisup.cli.internal.ladder.Ladder.Note;
import org.junit.jupiter.api.Test;

class TextLadderTest {
    @Test
    void arrowsCrossLifelinesAndNotesMarkTheirs() {
        Ladder ladder = new Ladder(
                List.of("a", "b", "c"),
                List.of(
                        new Arrow(0, "a", "b", "IAM", "to 123"),
                        new Arrow(1_500_000, "c", "a", "REL", ""),
                        new Note(20_000_000, "b", "link down")));
        assertThat(TextLadder.lines(ladder))
                .containsExactly(
                        "  ms  a           b           c",
                        " 0.0  |-- IAM --->|           |  to 123",
                        " 1.5  |<--------------- REL --|",
                        "20.0  |           *           |  link down");
    }

    @Test
    void longLabelsWidenTheLadderAndControlCharactersStayText() {
        Ladder ladder = new Ladder(List.of("a\n", "b"), List.of(new Arrow(0, "a\n", "b", "IAM\033[2J", "\r")));
        assertThat(TextLadder.lines(ladder))
                .containsExactly(" ms  a\\u000a            b", "0.0  |-- IAM\\u001b[2J ->|  \\u000d");
    }
}
