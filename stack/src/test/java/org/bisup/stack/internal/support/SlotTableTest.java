package org.bisup.stack.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlotTableTest {
    private final SlotTable<Object> table = new SlotTable<>(3, false, -1, Object[]::new, Object::new);

    @Test
    void aStaleIdentifierFindsNothingInAReusedSlot() {
        int stale = table.acquire();
        Object object = table.get(stale);
        table.release(stale);
        int fresh = table.acquire();

        assertThat(table.find(fresh)).isSameAs(object);
        assertThat(table.find(stale)).isNull();
    }

    @Test
    void identifiersNeverGivenFindNothing() {
        assertThat(IntStream.of(0, 1, 3, -1, Integer.MIN_VALUE).mapToObj(table::find))
                .containsOnlyNulls();
    }

    @Test
    void aQuarantinedSlotIsUsedLast() {
        int first = table.acquire();
        Object object = table.get(first);
        table.quarantine(first);

        assertThat(table.get(table.acquire())).isNotSameAs(object);
        assertThat(table.get(table.acquire())).isNotSameAs(object);
        assertThat(table.get(table.acquire())).isSameAs(object);
        assertThat(table.acquire()).isEqualTo(SlotTable.NONE);
    }
}
