package org.bisup.stack.internal.softpvc;

import org.bisup.config.internal.SoftPvcSpec;

/** New keys for a soft PVC, made by {@link CallingEnd#prepareChange}. Any thread may watch its outcome. */
public final class Change {
    /** How far the change has come. */
    public enum Outcome {
        PENDING,
        APPLIED,
        /** The network refused the rates, or the connection was lost first. Every old key stands. */
        REJECTED
    }

    final SoftPvc pvc;
    final Definition before;
    final Definition after;
    final boolean possible;
    final boolean changesRates;

    private volatile Outcome outcome = Outcome.PENDING;
    private volatile int cause;

    Change(SoftPvc pvc, Definition after) {
        this.pvc = pvc;
        this.after = after;
        before = pvc.definition;
        SoftPvcSpec old = before.spec();
        SoftPvcSpec next = after.spec();
        changesRates = !old.traffic().equals(next.traffic());
        possible = old.name().equals(next.name())
                && old.from().equals(next.from())
                && old.to().equals(next.to())
                && old.multipoint() == next.multipoint()
                && !(old.multipoint() && changesRates)
                && old.traffic().service() == next.traffic().service()
                && old.traffic().qosClass() == next.traffic().qosClass()
                && old.traffic().sustainableClp0() == next.traffic().sustainableClp0();
    }

    public SoftPvc pvc() {
        return pvc;
    }

    public SoftPvcSpec before() {
        return before.spec();
    }

    /** Returns false if it changes a key that {@link Refusal#NOT_MODIFIABLE} names. */
    public boolean isPossible() {
        return possible;
    }

    public Outcome outcome() {
        return outcome;
    }

    /** Returns the cause value of a rejection. */
    public int cause() {
        return cause;
    }

    void end(Outcome result, int causeValue) {
        cause = causeValue;
        outcome = result;
    }
}
