package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;

import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.Usage;
import org.bisup.stack.internal.sim.CallChain;
import org.bisup.stack.internal.sim.SimulatedNetwork;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.internal.support.Counters;
import org.bisup.stack.testing.AllocationMeter;
import org.junit.jupiter.api.Test;

/** A transit node with a slow processor: it can receive or send only so many messages in each step. */
class OverloadTest implements SimulatedNetwork.Fittings {
    /** A call is five messages in and five out. */
    private static final int MESSAGES_PER_CALL = 10;

    private static final int CALLS_PER_STEP = 5;
    private static final int STEPS = 4000;

    private final AllocationMeter meter = new AllocationMeter();
    private long credit;

    @Override
    public int signal(NodeParts node) {
        if (!node.spec.name().equals("transit")) {
            return meter.signal(node);
        }
        credit = Math.min(credit, 0) + CALLS_PER_STEP * MESSAGES_PER_CALL;
        int work = credit > 0 ? 0 : 1;
        for (int done = 1; credit > 0 && done > 0; work += done) {
            long before = messages(node);
            done = meter.signal(node);
            credit -= messages(node) - before;
        }
        return work;
    }

    private static long messages(NodeParts node) {
        return node.context.counters.get(Counter.MESSAGES_RECEIVED) + node.context.counters.get(Counter.MESSAGES_SENT);
    }

    /** Offers so many calls in each step, and returns the share of the capacity that was answered. */
    private static double shareCompleted(CallChain chain, int offered) {
        long before = chain.answered();
        for (int step = 0; step < STEPS; step++) {
            assertThat(chain.offer(offered)).isEqualTo(offered);
            chain.network.step();
            chain.network.advance(100_000);
        }
        double share = (chain.answered() - before) / (double) (STEPS * CALLS_PER_STEP);
        chain.run(0);
        return share;
    }

    @Test
    void upToTwiceItsCapacityItCompletesNineTenthsOfItAndRefusesTheRest() {
        CallChain chain = new CallChain(3000, this);
        for (int offered = CALLS_PER_STEP + 1; offered <= 2 * CALLS_PER_STEP; offered++) {
            assertThat(shareCompleted(chain, offered))
                    .as("at %d a step", offered)
                    .isBetween(0.9, 1.01);
        }
        meter.assertNothingAllocatedBy(() -> shareCompleted(chain, 2 * CALLS_PER_STEP));

        Counters<Counter> counters = chain.transit().context.counters;
        assertThat(counters.get(Counter.CALLS_REFUSED_IN_OVERLOAD)).isPositive();
        assertThat(counters.get(Counter.CELLS_LOST_AT_RING)).isZero();
        assertThat(counters.get(Counter.TIMER_EXPIRIES)).isZero();
        assertThat(chain.transit().exchange.usage()).isEqualTo(Usage.NONE);
    }

    @Test
    void threeHundredCallsInFlightAreNeverRefused() {
        CallChain chain = new CallChain(300, this);
        chain.run(20_000);
        assertThat(chain.answered()).isEqualTo(20_000);
    }
}
