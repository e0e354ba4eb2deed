package org.bisup.sar.internal.sscop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.sar.internal.sscop.Sscop.NO_UU;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A controller switch-over: one end forgets everything, whatever state the other is in. */
class RestartTest {
    @ParameterizedTest
    @EnumSource
    void theConnectionReturnsUnaided(SscopState state) {
        Entity survivor = Entity.in(state);
        Entity restarted = new Entity();
        run(restarted, survivor, 2000);
        survivor.told.clear();
        restarted.told.clear();

        assertThat(survivor.send("a1a2a3a4")).isTrue();
        assertThat(restarted.send("b1b2b3b4")).isTrue();
        run(restarted, survivor, 2000);

        survivor.wasTold("data b1b2b3b4");
        restarted.wasTold("data a1a2a3a4");
    }

    private static void run(Entity first, Entity second, int millis) {
        for (int i = 0; i < millis; i++) {
            step(first, second);
            step(second, first);
        }
    }

    /** The user wants a connection and agrees to everything. A request that the state forbids does nothing. */
    private static void step(Entity entity, Entity other) {
        if (entity.sscop.state() == SscopState.IDLE) {
            entity.control.establish(NO_UU, entity.now());
        }
        entity.control.accept(NO_UU, entity.now());
        entity.control.acceptResync(entity.now());
        entity.control.acceptRecovery(entity.now());
        entity.peer.waits(1);
        entity.peer.takes().forEach(other.peer::sends);
    }
}
