package org.bisup.stack.internal.oam;

/** Why a flow does not work, the root cause first. */
public enum Defect {
    AIS,
    LOSS_OF_CONTINUITY,
    RDI
}
