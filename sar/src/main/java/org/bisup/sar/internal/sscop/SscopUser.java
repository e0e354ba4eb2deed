package org.bisup.sar.internal.sscop;

import org.agrona.DirectBuffer;

/**
 * The indications and confirmations of SSCOP. Each but {@link #onError} comes after the state has changed, and may make
 * requests at once. A {@code uu} is four octets of SSCOP-UU as an unsigned number, or {@link Sscop#NO_UU}. A buffer is
 * valid only during the call.
 */
public interface SscopUser {
    /** AA-ESTABLISH.indication. Answer with {@code accept} or {@code release}. */
    void onEstablishIndication(long uu, long nowNs);

    /** AA-ESTABLISH.confirm. */
    void onEstablishConfirm(long uu, long nowNs);

    /** AA-RELEASE.indication. */
    void onReleaseIndication(ReleaseCause cause, long uu, long nowNs);

    /** AA-RELEASE.confirm. */
    default void onReleaseConfirm(long nowNs) {}

    /** AA-RESYNC.indication. Answer with {@code acceptResync} or {@code release}. */
    void onResyncIndication(long uu, long nowNs);

    /** AA-RESYNC.confirm. */
    default void onResyncConfirm(long nowNs) {}

    /** AA-RECOVER.indication. Answer with {@code acceptRecovery} or {@code release}. */
    void onRecoverIndication(long nowNs);

    /** AA-DATA.indication. */
    void onData(DirectBuffer buffer, int offset, int length, long nowNs);

    /** AA-UNITDATA.indication, or MAA-UNITDATA.indication if {@code management}. */
    void onUnitData(boolean management, DirectBuffer buffer, int offset, int length, long nowNs);

    /** MAA-ERROR.indication. It comes in the middle of a procedure, so it must make no request. */
    void onError(SscopError error, long nowNs);
}
