package org.bisup.sar.internal.sscop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.sar.internal.sscop.Sscop.NO_UU;

import java.util.ArrayList;
import java.util.List;
import org.agrona.DirectBuffer;
import org.bisup.sar.internal.Counts;
import org.bisup.sar.internal.SaalSettings;
import org.bisup.sar.internal.ScriptedPeer;

/** An SSCOP entity that faces a scripted peer, with a user that only notes what it is told. */
final class Entity implements SscopUser {
    /** N(SQ) 1 and a credit of 8. */
    static final String PEER_BGN = "00000001 01000008";

    final ScriptedPeer peer = new ScriptedPeer();
    final Sscop sscop;
    final ConnectionControl control;
    final List<String> told = new ArrayList<>();

    /** Grants a credit of 16, and puts at most three elements in a STAT. */
    Entity() {
        SaalSettings settings = new SaalSettings();
        settings.window = 16;
        settings.maxStat = 3;
        settings.maxPd = 10;
        settings.timerKeepAliveNs *= 2;
        settings.timerIdleNs *= 5;
        settings.bufferOctets = 1 << 14;
        sscop = new Sscop(settings, peer.segmenter, this, new Counts());
        control = sscop.control();
        peer.faces(sscop, sscop::poll);
    }

    static Entity in(SscopState state) {
        Entity entity = new Entity();
        entity.reach(state);
        assertThat(entity.sscop.state()).isEqualTo(state);
        entity.peer.takes();
        entity.told.clear();
        return entity;
    }

    long now() {
        return peer.nowNs;
    }

    boolean send(String hex) {
        DirectBuffer sdu = ScriptedPeer.octets(hex);
        return sscop.send(sdu, 0, sdu.capacity(), now());
    }

    void wasTold(String... signals) {
        assertThat(told).containsExactly(signals);
        told.clear();
    }

    private void reach(SscopState state) {
        if (state == SscopState.OUTGOING_CONNECTION_PENDING) {
            control.establish(NO_UU, now());
        } else if (state != SscopState.IDLE) {
            peer.sends(PEER_BGN);
            if (state != SscopState.INCOMING_CONNECTION_PENDING) {
                control.accept(NO_UU, now());
            }
        }
        switch (state) {
            case OUTGOING_DISCONNECTION_PENDING -> control.release(NO_UU, now());
            case OUTGOING_RESYNCHRONIZATION_PENDING -> control.resync(NO_UU, now());
            case INCOMING_RESYNCHRONIZATION_PENDING -> peer.sends("00000002 05000008");
            case OUTGOING_RECOVERY_PENDING -> peer.sends("00000001 0affffff");
            case RECOVERY_RESPONSE_PENDING -> peer.sends("00000001 0affffff", "00000000 0f000008");
            case INCOMING_RECOVERY_PENDING -> peer.sends("00000002 09000008");
            default -> {}
        }
    }

    @Override
    public void onEstablishIndication(long uu, long nowNs) {
        told.add("establish " + uu);
    }

    @Override
    public void onEstablishConfirm(long uu, long nowNs) {
        told.add("established " + uu);
    }

    @Override
    public void onReleaseIndication(ReleaseCause cause, long uu, long nowNs) {
        told.add("release " + cause + " " + uu);
    }

    @Override
    public void onReleaseConfirm(long nowNs) {
        told.add("released");
    }

    @Override
    public void onResyncIndication(long uu, long nowNs) {
        told.add("resync " + uu);
    }

    @Override
    public void onResyncConfirm(long nowNs) {
        told.add("resynchronised");
    }

    @Override
    public void onRecoverIndication(long nowNs) {
        told.add("recover");
    }

    @Override
    public void onData(DirectBuffer buffer, int offset, int length, long nowNs) {
        told.add("data " + ScriptedPeer.hex(buffer, offset, length));
    }

    @Override
    public void onUnitData(boolean management, DirectBuffer buffer, int offset, int length, long nowNs) {
        told.add((management ? "md " : "ud ") + ScriptedPeer.hex(buffer, offset, length));
    }

    @Override
    public void onError(SscopError error, long nowNs) {
        told.add("error " + error);
    }
}
