package org.bisup.stack.internal.call;

import java.util.EnumSet;
import java.util.Set;
import org.bisup.codec.bisup.CellRates;
import org.bisup.codec.bisup.Flyweight;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.Rate;
import org.bisup.stack.internal.path.Side;
import org.bisup.stack.internal.path.Traffic;
import org.bisup.stack.internal.path.VirtualPath;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.jspecify.annotations.Nullable;

/** Lowers the rates of an IAM or MOD that does not fit: to its alternative ones, or toward its minimum. */
public final class Negotiation {
    private static final Rate[] RATES = Rate.values();
    private static final Set<Rate> PEAKS = EnumSet.range(Rate.FORWARD_PEAK_CLP0, Rate.BACKWARD_PEAK);
    private static final Set<Rate> BURST_SIZES = EnumSet.range(Rate.FORWARD_BURST_SIZE_CLP0, Rate.BACKWARD_BURST_SIZE);
    private static final Set<Parameter> REWRITTEN = EnumSet.of(
            Parameter.ATM_CELL_RATE, Parameter.ADDITIONAL_ATM_CELL_RATE, Parameter.ALTERNATIVE_ATM_CELL_RATE);

    private final Context context;
    private final CellRates peaks = new CellRates(Parameter.ATM_CELL_RATE);
    private final CellRates additional = new CellRates(Parameter.ADDITIONAL_ATM_CELL_RATE);
    private final CellRates alternative = new CellRates(Parameter.ALTERNATIVE_ATM_CELL_RATE);
    private final CellRates minimum = new CellRates(Parameter.MINIMUM_ATM_CELL_RATE);
    private final int[] values = new int[RATES.length];
    private final MessageEditor editor = new MessageEditor();
    private final TrafficReader reader = new TrafficReader();
    private final Traffic trial = new Traffic();

    public Negotiation(Context context) {
        this.context = context;
    }

    /** Fits a request to what one path has left. */
    public @Nullable Message lower(Message request, Traffic traffic, @Nullable VirtualPath path, Side side) {
        return path == null ? null : lower(request, traffic, path.forwardRoom(side), path.backwardRoom(side));
    }

    /** Returns the request with rates that fit, and lowers {@code traffic} to match; or null if none are allowed. */
    @Nullable
    Message lower(Message request, Traffic traffic, int forwardRoom, int backwardRoom) {
        boolean hasAlternative = request.read(alternative);
        // The leaves of a call share their channels, so they cannot have rates of their own.
        if (traffic.multipoint || !(hasAlternative || request.read(minimum))) {
            return null;
        }
        request.read(peaks);
        request.read(additional);
        for (Rate rate : RATES) {
            int value = (PEAKS.contains(rate) ? peaks : additional).get(rate);
            if (hasAlternative) {
                value = alternative.get(rate) == Flyweight.ABSENT ? value : alternative.get(rate);
            } else if (isForward(rate) && traffic.forwardCellRate() > forwardRoom) {
                value = cap(rate, value, traffic.forwardBasis, forwardRoom);
            } else if (!isForward(rate) && traffic.backwardCellRate() > backwardRoom) {
                value = cap(rate, value, traffic.backwardBasis, backwardRoom);
            }
            values[rate.ordinal()] = value;
        }
        editor.without(request, REWRITTEN);
        write(peaks, true);
        write(additional, false);
        Message lowered = editor.tryEnd();
        if (lowered == null
                || reader.update(lowered, trial.copy(traffic)) != null
                || !trial.fitsIn(
                        Math.min(forwardRoom, traffic.forwardCellRate()),
                        Math.min(backwardRoom, traffic.backwardCellRate()))) {
            return null;
        }
        traffic.copy(trial).negotiated = true;
        context.count(Counter.CALLS_NEGOTIATED);
        return lowered;
    }

    /** Only a rate that has a minimum may be lowered, and a peak only if it is booked. */
    private int cap(Rate rate, int asked, Traffic.Basis basis, int room) {
        boolean booksPeak = basis == Traffic.Basis.PEAK || basis == Traffic.Basis.REAL_TIME;
        boolean fixed = minimum.get(rate) == Flyweight.ABSENT
                || BURST_SIZES.contains(rate)
                || (PEAKS.contains(rate) && !booksPeak);
        return fixed ? asked : Math.min(asked, Math.max(room, minimum.get(rate)));
    }

    private void write(CellRates parameter, boolean peak) {
        boolean added = false;
        for (Rate rate : RATES) {
            if (PEAKS.contains(rate) == peak && values[rate.ordinal()] != Flyweight.ABSENT) {
                (added ? parameter : editor.add(parameter)).set(rate, values[rate.ordinal()]);
                added = true;
            }
        }
    }

    /** Q.2763 7.5: each backward identifier follows its forward one. */
    private static boolean isForward(Rate rate) {
        return rate.code() % 2 == 0;
    }
}
