package org.bisup.stack.internal.softpvc;

import java.util.Objects;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.config.internal.SoftPvcSpec;
import org.bisup.config.internal.TrafficSpec;
import org.bisup.config.internal.TrafficSpec.Figure;
import org.bisup.stack.internal.path.Traffic;

/** A spec as the signalling thread needs it, with the IAM that Q.2767.1 6.4 stores. It never changes. */
record Definition(SoftPvcSpec spec, Traffic traffic, UnsafeBuffer iam) {
    private static final Figure[] FIGURES = Figure.values();

    /** Compares the traffic keys of two leaves, which are all forward. {@code Map.equals} would allocate. */
    boolean hasTrafficOf(Definition other) {
        TrafficSpec own = spec.traffic();
        TrafficSpec theirs = other.spec.traffic();
        for (Figure figure : FIGURES) {
            if (!Objects.equals(own.forward().get(figure), theirs.forward().get(figure))) {
                return false;
            }
        }
        return own.service() == theirs.service()
                && own.qosClass() == theirs.qosClass()
                && own.sustainableClp0() == theirs.sustainableClp0();
    }
}
