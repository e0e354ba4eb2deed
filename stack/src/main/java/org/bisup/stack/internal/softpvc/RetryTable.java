package org.bisup.stack.internal.softpvc;

import java.util.Arrays;
import java.util.Map;
import org.bisup.config.internal.RetrySpec;

/** Table II.1/Q.2767.1: whether a soft PVC tries again after each cause. */
public final class RetryTable {
    private static final int NEVER = 0;
    private static final int ONCE_ESTABLISHED = 1;
    private static final int ALWAYS = 2;

    private static final int[] DECISIONS = new int[128];

    static {
        Arrays.fill(DECISIONS, ALWAYS);
        Arrays.fill(DECISIONS, 64, 80, NEVER);
        decide(NEVER, 1, 5, 16, 17, 18, 20, 21, 22, 28, 29, 38, 42, 44, 49, 50, 53, 55, 57, 62, 87, 88, 90, 91, 93);
        decide(ONCE_ESTABLISHED, 2, 3, 19, 27, 34, 43, 48, 51, 52, 54, 56, 59, 60, 61, 63, 97, 98, 99);
    }

    private RetryTable() {}

    /**
     * Returns whether to try again after a cause value from 0 to 127.
     *
     * @param established whether the soft PVC has been connected before, which makes a configuration mistake unlikely
     */
    public static boolean retries(int cause, boolean established) {
        return DECISIONS[cause] == ALWAYS || (established && DECISIONS[cause] == ONCE_ESTABLISHED);
    }

    /** As {@link #retries(int, boolean)}, under the overrides of the soft PVC and then those of its node. */
    static boolean retries(
            int cause, boolean established, Map<Integer, RetrySpec.When> own, Map<Integer, RetrySpec.When> node) {
        // Integers up to 127 are boxed without allocating.
        RetrySpec.When when = own.containsKey(cause) ? own.get(cause) : node.get(cause);
        if (when == null) {
            return retries(cause, established);
        }
        return when == RetrySpec.When.ALWAYS || (established && when == RetrySpec.When.ONCE_ESTABLISHED);
    }

    private static void decide(int decision, int... causes) {
        for (int cause : causes) {
            DECISIONS[cause] = decision;
        }
    }
}
