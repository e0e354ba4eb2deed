package org.bisup.hal.fabric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.hal.HeaderFormat.NNI;
import static org.bisup.hal.HeaderFormat.UNI;
import static org.bisup.hal.SwitchFabric.Result.INVALID;
import static org.bisup.hal.SwitchFabric.Result.IN_USE;
import static org.bisup.hal.SwitchFabric.Result.NOT_FOUND;
import static org.bisup.hal.SwitchFabric.Result.NO_RESOURCES;
import static org.bisup.hal.SwitchFabric.Result.OK;
import static org.bisup.hal.Termination.channel;
import static org.bisup.hal.Termination.path;

import java.util.ArrayList;
import java.util.List;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.Fixtures;
import org.bisup.hal.Termination;
import org.junit.jupiter.api.Test;

class SoftwareFabricTest {
    private static final long ROOT = channel(0, 0x0A, 0x64);
    private static final long LEAF = channel(1, 0xABC, 0x20);
    private static final long ADDED = channel(1, 1, 0x21);

    private final SoftwareFabric fabric = new SoftwareFabric(List.of(UNI, NNI), 3);
    private final UnsafeBuffer cell = new UnsafeBuffer(new byte[7 + Cell.LENGTH]);

    @Test
    void aChannelIsRelabelledBothWaysAndKeepsPayloadTypeAndClp() {
        assertThat(fabric.connect(ROOT, LEAF, 1, 1)).isEqualTo(OK);
        assertThat(forward(0, 0xF0A0064B)).containsExactly("1:ABC0020B");
        assertThat(forward(1, 0xABC00202)).containsExactly("0:00A00642");
        assertThat(forward(1, 0x0BC00202)).isEmpty();
        assertThat(fabric.disconnect(ROOT, LEAF)).isEqualTo(OK);
        assertThat(forward(0, 0x00A00640)).isEmpty();
        assertThat(forward(1, 0xABC00200)).isEmpty();
    }

    @Test
    void aPathKeepsTheVciButCarriesNoIdleCell() {
        fabric.connect(path(0, 0), path(1, 0x300), 1, 1);
        assertThat(forward(0, 0x000FFFF0)).containsExactly("1:300FFFF0");
        assertThat(forward(1, 0x30000040)).containsExactly("0:00000040");
        assertThat(forward(0, 0x00000001)).isEmpty();
    }

    @Test
    void aPathAndAChannelInsideItConflict() {
        fabric.connect(ROOT, LEAF, 1, 1);
        assertThat(fabric.connect(path(1, 5), path(0, 0x0A), 1, 1)).isEqualTo(IN_USE);
        fabric.disconnect(ROOT, LEAF);
        assertThat(fabric.connect(path(1, 5), path(0, 0x0A), 1, 1)).isEqualTo(OK);
        assertThat(fabric.connect(ROOT, LEAF, 1, 1)).isEqualTo(IN_USE);
        fabric.disconnect(path(1, 5), path(0, 0x0A));
        assertThat(fabric.connect(ROOT, LEAF, 1, 1)).isEqualTo(OK);
    }

    @Test
    void everyLeafGetsACopyAndTheRootLastsAsLongAsAny() {
        fabric.connect(ROOT, LEAF, 5, 6);
        assertThat(fabric.addLeaf(ROOT, ADDED)).isEqualTo(OK);
        assertThat(fabric.modify(ROOT, 7, 8)).isEqualTo(OK);
        assertThat(forward(0, 0x00A00640)).containsExactlyInAnyOrder("1:ABC00200", "1:00100210");
        assertThat(forward(1, 0x00100210)).isEmpty();
        assertThat(list()).containsExactlyInAnyOrder(List.of(ROOT, LEAF, 7L, 8L), List.of(ROOT, ADDED, 7L, 0L));

        fabric.disconnect(ROOT, LEAF);
        assertThat(forward(0, 0x00A00640)).containsExactly("1:00100210");
        assertThat(list()).containsExactly(List.of(ROOT, ADDED, 7L, 0L));
        assertThat(fabric.connect(ROOT, LEAF, 1, 1)).isEqualTo(IN_USE);
        fabric.disconnect(ROOT, ADDED);
        assertThat(fabric.connect(ROOT, LEAF, 1, 1)).isEqualTo(OK);
    }

    @Test
    void aRefusalChangesNothing() {
        fabric.connect(ROOT, LEAF, 1, 2);
        for (long bad : new long[] {
            Termination.NONE, channel(2, 1, 40), channel(0, 256, 40), channel(0, 1, 0), path(0, 1), ADDED
        }) {
            assertThat(fabric.connect(ADDED, bad, 1, 1)).isEqualTo(INVALID);
            assertThat(fabric.disconnect(ROOT, bad)).isEqualTo(NOT_FOUND);
            assertThat(fabric.modify(bad, 1, 1)).isEqualTo(NOT_FOUND);
        }
        assertThat(fabric.modify(ROOT, -1, 1)).isEqualTo(INVALID);
        assertThat(fabric.connect(ADDED, LEAF, 1, 1)).isEqualTo(IN_USE);
        assertThat(fabric.addLeaf(ROOT, LEAF)).isEqualTo(IN_USE);
        assertThat(fabric.addLeaf(LEAF, ADDED)).isEqualTo(NOT_FOUND);
        assertThat(fabric.disconnect(LEAF, ROOT)).isEqualTo(NOT_FOUND);
        assertThat(list()).containsExactly(List.of(ROOT, LEAF, 1L, 2L));
    }

    @Test
    void aFullTableRefusesUntilThereIsRoom() {
        for (int vci = 1; vci <= 3; vci++) {
            assertThat(fabric.connect(channel(0, 0, vci), channel(1, 0, vci), 1, 1))
                    .isEqualTo(OK);
        }
        assertThat(fabric.connect(ROOT, LEAF, 1, 1)).isEqualTo(NO_RESOURCES);
        assertThat(fabric.addLeaf(channel(0, 0, 1), LEAF)).isEqualTo(NO_RESOURCES);
        fabric.disconnect(channel(0, 0, 2), channel(1, 0, 2));
        assertThat(fabric.connect(ROOT, LEAF, 1, 1)).isEqualTo(OK);
    }

    @Test
    void allocatesNothing() {
        Cell.putHeader(cell, 0, 0x00A00640);
        int[] copies = {0};
        CellOutput count = (port, header, cells, payloadOffset) -> copies[0]++;
        assertThat(Fixtures.allocatedBy(() -> {
                    fabric.connect(ROOT, LEAF, 1, 1);
                    fabric.addLeaf(ROOT, ADDED);
                    fabric.forward(0, cell, 0, count);
                    fabric.disconnect(ROOT, LEAF);
                    fabric.disconnect(ROOT, ADDED);
                }))
                .isZero();
        assertThat(copies[0]).isEqualTo(20_000);
    }

    private List<String> forward(int inPort, int inHeader) {
        Cell.putHeader(cell, 7, inHeader);
        List<String> sent = new ArrayList<>();
        int copies = fabric.forward(inPort, cell, 7, (port, header, cells, payloadOffset) -> {
            assertThat(payloadOffset).isEqualTo(12);
            sent.add("%d:%08X".formatted(port, header));
        });
        assertThat(sent).hasSize(copies);
        return sent;
    }

    private List<List<Long>> list() {
        List<List<Long>> rows = new ArrayList<>();
        fabric.list((root, leaf, forward, backward) -> rows.add(List.of(root, leaf, (long) forward, (long) backward)));
        return rows;
    }
}
