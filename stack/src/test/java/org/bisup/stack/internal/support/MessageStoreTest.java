package org.bisup.stack.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;

class MessageStoreTest {
    @Test
    void messagesSurviveAnyOrderOfStoringAndRemoving() {
        MessageStore store = new MessageStore(16_384);
        SplittableRandom random = new SplittableRandom(2);
        Map<Integer, byte[]> stored = new LinkedHashMap<>();
        for (int i = 0; i < 5000; i++) {
            byte[] message = new byte[1 + random.nextInt(4091)];
            random.nextBytes(message);
            int handle = store.put(new UnsafeBuffer(message), 0, message.length);
            if (handle != MessageStore.NONE) {
                assertThat(stored.put(handle, message)).isNull();
                continue;
            }
            int victim = List.copyOf(stored.keySet()).get(random.nextInt(stored.size()));
            byte[] copy = new byte[4091];
            int length = store.get(victim, new UnsafeBuffer(copy));
            assertThat(Arrays.copyOf(copy, length)).isEqualTo(stored.remove(victim));
            store.remove(victim);
        }
        stored.keySet().forEach(store::remove);
        assertThat(store.octetsInUse()).isZero();
    }
}
