package org.bisup.sar.internal.aal5;

/** CPCS-UNITDATA.request: takes the PDUs of the layer above. */
@FunctionalInterface
public interface PduSender {
    /** Returns false under back-pressure. It may write in all the {@link CpcsPdu#length} octets at {@code offset}. */
    boolean send(byte[] pdu, int offset, int length);
}
