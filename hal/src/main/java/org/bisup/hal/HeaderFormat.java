package org.bisup.hal;

/** The two cell header formats. They differ in the width of the VPI. */
public enum HeaderFormat {
    /** User-network interface. Generic flow control is sent as 0 and ignored on receipt. */
    UNI(0xFF),
    /** Network-node interface. */
    NNI(0xFFF);

    private final int maxVpi;

    HeaderFormat(int maxVpi) {
        this.maxVpi = maxVpi;
    }

    public int maxVpi() {
        return maxVpi;
    }

    public int vpi(int header) {
        return (header >>> Cell.VPI_SHIFT) & maxVpi;
    }

    /** Returns the header with these fields, each of which must fit its width. */
    public int header(int vpi, int vci, int payloadType, int clp) {
        return (vpi & maxVpi) << Cell.VPI_SHIFT | vci << Cell.VCI_SHIFT | payloadType << Cell.PAYLOAD_TYPE_SHIFT | clp;
    }
}
