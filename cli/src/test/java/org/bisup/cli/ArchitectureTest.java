package org.bisup.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.Timer;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import org.agrona.concurrent.Agent;
import org.agrona.concurrent.AgentRunner;
import org.agrona.concurrent.EpochClock;
import org.agrona.concurrent.EpochNanoClock;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.NanoClock;
import org.junit.jupiter.api.Test;

/** The rules that keep the modules apart and the protocols deterministic. This module sees all the others. */
class ArchitectureTest {
    private static final String CODEC = "org.bisup.codec..";
    private static final String HAL = "org.bisup.hal..";
    private static final String SAR = "org.bisup.sar..";
    private static final String CONFIG = "org.bisup.config..";
    private static final String STACK = "org.bisup.stack..";
    private static final String JOURNAL = "org.bisup.stack.internal.journal";
    private static final String AGRONA = "org.agrona..";

    private static final List<Class<?>> CLOCKS_AND_THREADS = List.of(
            Clock.class,
            NanoClock.class,
            EpochClock.class,
            EpochNanoClock.class,
            Thread.class,
            LockSupport.class,
            Executor.class,
            Executors.class,
            Timer.class,
            AgentRunner.class,
            IdleStrategy.class);
    private static final Set<String> TIME_METHODS = Set.of("nanoTime", "currentTimeMillis", "now", "sleep", "wait");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.bisup");

    @Test
    void codecAndHalNeedOnlyAgrona() {
        needsOnly(CODEC, AGRONA);
        needsOnly(HAL, AGRONA);
    }

    @Test
    void sarNeedsOnlyHal() {
        needsOnly(SAR, HAL, AGRONA);
    }

    @Test
    void theConfigurationKnowsNoProtocolCode() {
        needsOnly(CONFIG, "org.tomlj..");
    }

    @Test
    void theStackDoesNotNeedTheCommand() {
        needsOnly(STACK, CODEC, HAL, SAR, CONFIG, AGRONA, "net.openhft..", "org.HdrHistogram..", "org.slf4j..");
    }

    @Test
    void onlyTheJournalUsesChronicle() {
        noClasses()
                .that()
                .resideOutsideOfPackage(JOURNAL)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("net.openhft..")
                .check(PRODUCT);
    }

    @Test
    void theCodecDoesNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAPackage(CODEC)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.net..", "java.nio.channels..", "java.nio.file..")
                .check(PRODUCT);
    }

    /** Only agents, a node's wiring and the callers of its tasks may, so a new protocol class is covered at once. */
    @Test
    void noProtocolClassReadsAClockSleepsOrStartsAThread() {
        noClasses()
                .that()
                .resideInAnyPackage(CODEC, HAL, SAR, STACK)
                .and()
                .areNotAssignableTo(Agent.class)
                .and()
                .haveNameNotMatching("org\\.bisup\\.stack\\.(internal\\.)?(Node|Tasks).*")
                .should()
                .accessTargetWhere(describe("it is a clock, a sleep or a thread", ArchitectureTest::isTimeOrThread))
                .check(PRODUCT);
    }

    private static boolean isTimeOrThread(JavaAccess<?> access) {
        return CLOCKS_AND_THREADS.stream().anyMatch(access.getTargetOwner()::isAssignableTo)
                || (TIME_METHODS.contains(access.getName())
                        && !access.getTargetOwner().getPackageName().startsWith("org.bisup"));
    }

    private static void needsOnly(String module, String... others) {
        List<String> allowed = new ArrayList<>(List.of(module, "java..", "org.jspecify.."));
        allowed.addAll(List.of(others));
        classes()
                .that()
                .resideInAPackage(module)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed.toArray(String[]::new))
                .check(PRODUCT);
    }
}
