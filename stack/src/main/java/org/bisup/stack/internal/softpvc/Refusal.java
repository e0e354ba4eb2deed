package org.bisup.stack.internal.softpvc;

/** Why the node cannot provision a soft PVC as asked. Nothing has changed. */
public enum Refusal {
    TABLE_FULL("the node has as many soft PVCs as limits.soft-pvcs allows"),
    CHANNEL_TAKEN("its calling endpoint is in use"),
    NO_BANDWIDTH("its access path lacks the bandwidth"),
    LEAVES_DIFFER("the other leaves of its calling endpoint have other traffic keys"),
    NOT_ACTIVE("it is not provisioned"),
    BUSY("another modification of it is under way"),
    NOT_MODIFIABLE("its name, endpoints, service and class, and the rates of a leaf, cannot change; remove and add it");

    private final String text;

    Refusal(String text) {
        this.text = text;
    }

    /** Returns a clause about the soft PVC, for an operator. */
    public String text() {
        return text;
    }
}
