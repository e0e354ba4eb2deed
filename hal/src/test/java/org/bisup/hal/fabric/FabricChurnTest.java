package org.bisup.hal.fabric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.hal.HeaderFormat.NNI;
import static org.bisup.hal.SwitchFabric.Result.OK;
import static org.bisup.hal.Termination.channel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.Termination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The table has 32 buckets and the VCIs are 32 apart, so that every end shares one hash chain or a few. */
class FabricChurnTest {
    private static final int STRIDE = 32;

    private final SoftwareFabric fabric = new SoftwareFabric(List.of(NNI), 8);
    private final UnsafeBuffer cell = new UnsafeBuffer(new byte[Cell.LENGTH]);
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void agreesWithAMapThroughRandomChanges() {
        Map<Long, Long> rootOfLeaf = new HashMap<>();
        Map<Long, Long> wayBack = new HashMap<>();
        for (int step = 0; step < 20_000; step++) {
            long root = end(random.nextInt(8));
            long leaf = end(random.nextInt(8));
            boolean isRoot = rootOfLeaf.containsValue(root);
            boolean leafIsFree = root != leaf && !rootOfLeaf.containsKey(leaf) && !rootOfLeaf.containsValue(leaf);
            int change = random.nextInt(6);
            if (change == 0) {
                boolean possible = leafIsFree && !isRoot && !rootOfLeaf.containsKey(root);
                assertThat(fabric.connect(root, leaf, 1, 1) == OK).isEqualTo(possible);
                if (possible) {
                    rootOfLeaf.put(leaf, root);
                    wayBack.put(leaf, root);
                }
            } else if (change == 1) {
                assertThat(fabric.addLeaf(root, leaf) == OK).isEqualTo(isRoot && leafIsFree);
                if (isRoot && leafIsFree) {
                    rootOfLeaf.put(leaf, root);
                }
            } else {
                assertThat(fabric.disconnect(root, leaf) == OK).isEqualTo(rootOfLeaf.remove(leaf, root));
                wayBack.remove(leaf, root);
            }
            List<Long> expected = new ArrayList<>(rootOfLeaf.keySet());
            expected.removeIf(other -> rootOfLeaf.get(other) != root);
            if (wayBack.containsKey(root)) {
                expected.add(wayBack.get(root));
            }
            assertThat(forward(root)).isEqualTo(expected.stream().sorted().toList());
        }
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void whileLegsAreReusedNoCellStraysAndSteadyLeavesGetExactlyOneCopy() {
        fabric.connect(end(0), end(1), 1, 1);
        fabric.addLeaf(end(0), end(2));
        CompletableFuture<Void> signalling = CompletableFuture.runAsync(this::churn);
        do {
            List<Long> leaves = forward(end(0));
            leaves.remove(Long.valueOf(end(3)));
            leaves.remove(Long.valueOf(end(4)));
            List<Long> back = forward(end(1));
            List<Long> passing = forward(end(5));
            passing.remove(Long.valueOf(end(6)));
            passing.remove(Long.valueOf(end(7)));
            // AssertJ here would slow the loop enough to miss the races.
            if (!leaves.equals(List.of(end(1), end(2))) || !back.equals(List.of(end(0))) || !passing.isEmpty()) {
                throw new AssertionError("leaves " + leaves + ", back " + back + ", strays " + passing);
            }
        } while (!signalling.isDone());
        signalling.join();
    }

    private void churn() {
        for (int step = 0; step < 10_000_000; step++) {
            switch (random.nextInt(5)) {
                case 0 -> toggleLeaf(end(0), end(3));
                case 1 -> toggleLeaf(end(0), end(4));
                case 2 -> toggleLeaf(end(5), end(7));
                case 3 -> toggleConnection(end(5), end(6));
                default -> toggleConnection(channel(0, 0, 1), channel(0, 0, 2));
            }
        }
    }

    private void toggleLeaf(long root, long leaf) {
        if (fabric.addLeaf(root, leaf) != OK) {
            fabric.disconnect(root, leaf);
        }
    }

    private void toggleConnection(long root, long leaf) {
        if (fabric.connect(root, leaf, 1, 1) != OK) {
            fabric.disconnect(root, leaf);
        }
    }

    private List<Long> forward(long from) {
        Cell.putHeader(cell, 0, NNI.header(0, Termination.vci(from), 0, 0));
        List<Long> to = new ArrayList<>();
        fabric.forward(
                0, cell, 0, (port, header, cells, at) -> to.add(channel(port, NNI.vpi(header), Cell.vci(header))));
        to.sort(null);
        return to;
    }

    private static long end(int number) {
        return channel(0, 0, (number + 1) * STRIDE);
    }
}
