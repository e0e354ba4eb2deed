package org.bisup.config.internal;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The traffic contract of a soft PVC: Q.2767.1 8.4.2 and 8.4.4. Rates are in cells per second.
 *
 * @param qosClass from 0 to 5, or {@link SoftPvcSpec#ABSENT}
 * @param sustainableClp0 whether the sustainable rate and burst size count only the cells with CLP = 0
 * @param backward has only its peak rate when that is 0
 */
public record TrafficSpec(
        Service service,
        int qosClass,
        boolean sustainableClp0,
        Map<Figure, Integer> forward,
        Map<Figure, Integer> backward) {

    /** The ATM transfer capability. */
    public enum Service {
        CBR,
        RT_VBR,
        NRT_VBR,
        ABR;

        boolean isVariable() {
            return this == RT_VBR || this == NRT_VBR;
        }
    }

    /** What one direction may state. Each is a key, and comes after the figure that bounds it. */
    public enum Figure {
        PEAK_CELL_RATE,
        SUSTAINABLE_CELL_RATE,
        MAXIMUM_BURST_SIZE,
        MINIMUM_CELL_RATE,
        LOWEST_PEAK_CELL_RATE,
        LOWEST_SUSTAINABLE_CELL_RATE,
        ALTERNATIVE_PEAK_CELL_RATE,
        ALTERNATIVE_SUSTAINABLE_CELL_RATE;

        String key(boolean forward) {
            return (forward ? "" : "backward-") + Words.of(this);
        }

        /** Returns the figure that this one may not exceed. */
        @Nullable
        Figure bound() {
            return switch (this) {
                case PEAK_CELL_RATE, MAXIMUM_BURST_SIZE -> null;
                case LOWEST_SUSTAINABLE_CELL_RATE, ALTERNATIVE_SUSTAINABLE_CELL_RATE -> SUSTAINABLE_CELL_RATE;
                default -> PEAK_CELL_RATE;
            };
        }

        /** Returns the backward value if its key is left out: the forward one, as far as its bound allows. */
        int backwardDefault(int forward, Map<Figure, Integer> backward) {
            Figure bound = bound();
            return bound == null ? forward : Math.min(forward, backward.getOrDefault(bound, forward));
        }
    }
}
