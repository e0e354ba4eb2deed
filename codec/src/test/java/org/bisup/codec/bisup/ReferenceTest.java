package org.bisup.codec.bisup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Holds the reference page to the table. {@code -Ddocs.rewrite} writes all but its introduction anew. */
class ReferenceTest {
    private static final Path PAGE = Path.of("../docs/reference.md");

    @Test
    void thePageMatchesTheTable() throws IOException {
        String expected = page().split("(?m)^## Messages$", -1)[0] + ReferencePage.text();
        if (Boolean.getBoolean("docs.rewrite")) {
            Files.writeString(PAGE, expected);
        }
        assertThat(page()).as("to update it: mvn -pl codec test -Ddocs.rewrite").isEqualTo(expected);
    }

    @Test
    void itHasEveryKey() throws IOException {
        String page = page();
        for (Parameter parameter : Parameter.values()) {
            assertThat(page).contains("### " + parameter.label() + "\n");
            parameter.layout().names().forEach(key -> assertThat(page).contains("`" + key + "`"));
        }
    }

    private static String page() throws IOException {
        return Files.readString(PAGE).replace("\r", "");
    }
}
