package org.bisup.stack.internal.call;

import java.util.Arrays;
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
    private static final Set<Rate> MEANS = EnumSet.range(Rate.FORWARD_SUSTAINABLE_CLP0, Rate.BACKWARD_ABR_MINIMUM);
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
        Arrays.fill(values, Flyweight.ABSENT);
        take(request);
        if (hasAlternative) {
            take(alternative);
        } else {
            if (traffic.forwardCellRate() > forwardRoom) {
                fit(true, traffic.forwardBasis, traffic.forwardPeak, traffic.forwardMean, forwardRoom);
            }
            if (traffic.backwardCellRate() > backwardRoom) {
                fit(false, traffic.backwardBasis, traffic.backwardPeak, traffic.backwardMean, backwardRoom);
            }
        }
        Message lowered = rewrite(request);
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

    /** Returns an ANM or MOA with every final rate: its own, and else those of the request as this node lowered it. */
    @Nullable
    Message report(Message reply, Message request) {
        Arrays.fill(values, Flyweight.ABSENT);
        take(request);
        take(reply);
        return rewrite(reply);
    }

    private void take(Message message) {
        if (message.read(additional)) {
            take(additional);
        }
        if (message.read(peaks)) {
            take(peaks);
        }
    }

    private void take(CellRates rates) {
        for (Rate rate : RATES) {
            if (rates.get(rate) != Flyweight.ABSENT) {
                values[rate.ordinal()] = rates.get(rate);
            }
        }
    }

    /** Lowers one direction no further than it must: the peak first, if it is booked, and then the mean. */
    private void fit(boolean forward, Traffic.Basis basis, int peak, int mean, int room) {
        if (basis == Traffic.Basis.REAL_TIME) {
            cap(forward, PEAKS, Math.max(room, 2 * room - mean));
            int lowered = values[(forward ? Rate.FORWARD_PEAK : Rate.BACKWARD_PEAK).ordinal()];
            cap(forward, MEANS, 2 * room - (lowered == Flyweight.ABSENT ? peak : lowered));
            return;
        }
        if (basis == Traffic.Basis.PEAK) {
            cap(forward, PEAKS, room);
        }
        cap(forward, MEANS, room);
    }

    /** Only a rate that has a minimum may be lowered. */
    private void cap(boolean forward, Set<Rate> kind, int limit) {
        for (Rate rate : RATES) {
            if (kind.contains(rate) && isForward(rate) == forward && minimum.get(rate) != Flyweight.ABSENT) {
                values[rate.ordinal()] = Math.min(values[rate.ordinal()], Math.max(limit, minimum.get(rate)));
            }
        }
    }

    private @Nullable Message rewrite(Message message) {
        editor.without(message, REWRITTEN);
        write(peaks, true);
        write(additional, false);
        return editor.tryEnd();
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
