package org.bisup.fuzz;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the targets without the fuzzer: on their seeds, and on each input that once showed a fault. */
class TargetsTest {
    private static final Path FINDINGS = Path.of("src/test/resources/findings");

    @TestFactory
    Stream<DynamicTest> everySeedPasses() {
        return Targets.ALL.entrySet().stream()
                .map(entry -> dynamicTest(entry.getKey(), () -> {
                    Target target = entry.getValue().get();
                    for (byte[] seed : target.seeds()) {
                        target.check(seed);
                    }
                }));
    }

    @TestFactory
    Stream<DynamicTest> everyFindingStaysFixed() throws IOException {
        return Files.walk(FINDINGS).filter(Files::isRegularFile).map(file -> {
            Path name = FINDINGS.relativize(file);
            Target target = Targets.ALL.get(name.getName(0).toString()).get();
            return dynamicTest(name.toString(), () -> target.check(Files.readAllBytes(file)));
        });
    }
}
