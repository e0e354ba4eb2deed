package org.bisup.cli.internal.simulate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.mtp3.Mtp3Header;
import org.bisup.stack.internal.Exchange;
import org.bisup.stack.internal.mtp3.Mtp3;
import org.bisup.stack.internal.path.Peer;

/**
 * Makes a node send well-framed messages that its own B-ISUP knows nothing of, each forged from a recent one.
 *
 * <p>A <em>wrong</em> message is one that the receiver can tell is wrong, or may safely obey, and it must do no harm. A
 * <em>lie</em>, such as a REL for a call that the sender keeps, must be believed, so the two ends are bound to differ.
 * The liar's cross-connects then mean nothing: it switches no user cells until healing restarts it.
 */
final class WrongMessages implements Part {
    private static final int RECENT = 60;
    private static final long DRAIN_NS = TimeUnit.SECONDS.toNanos(5);

    private final World world;
    private final Dice dice;
    private final Forger forger;
    private final Mtp3Header label = new Mtp3Header();

    /** Where the diary stood when each node last started. */
    private final Map<Site, Integer> started = new HashMap<>();

    WrongMessages(World world) {
        this.world = world;
        dice = world.dice;
        forger = new Forger(dice);
    }

    @Override
    public List<Move> moves() {
        List<Move> moves = new ArrayList<>();
        moves.add(new Move(5, () -> forge("wrong-message", dice.pick(world.switches()), forger::wrong)));
        moves.add(new Move(
                1,
                () -> forge(
                        "flood",
                        dice.pick(world.switches()),
                        msu -> dice.percent(30) ? forger.flood(msu) : List.of())));
        if (dice.percent(30)) {
            Site liar = dice.pick(world.sites);
            moves.add(new Move(
                    10,
                    () -> forge("lie", liar, msu -> {
                        liar.corrupt = true;
                        return forger.lie(msu);
                    })));
        }
        return moves;
    }

    private void forge(String kind, Site site, Function<byte[], List<byte[]>> forgery) {
        if (site.isStalled()) {
            return;
        }
        List<Diary.Sent> all = world.diary.sent;
        Stream<byte[]> recent =
                all.subList(Math.max(started.getOrDefault(site, 0), all.size() - RECENT), all.size()).stream()
                        .filter(sent -> sent.node().equals(site.spec.name()))
                        .map(Diary.Sent::msu)
                        .filter(msu -> label(msu).opc() == site.spec.pointCode() && !forger.hasMade(msu));
        dice.withAny(recent, model -> {
            List<byte[]> messages = forgery.apply(model);
            if (!messages.isEmpty()) {
                world.note(kind, "from " + site);
                site.task(
                        nowNs -> messages.forEach(message -> send(site.node().exchange, label(model), message, nowNs)));
            }
        });
    }

    private Mtp3Header label(byte[] msu) {
        label.read(new UnsafeBuffer(msu), 0, msu.length);
        return label;
    }

    private static void send(Exchange exchange, Mtp3Header like, byte[] message, long nowNs) {
        Peer peer = exchange.peers.stream()
                .filter(one -> one.spec.pointCode() == like.dpc())
                .findFirst()
                .orElseThrow();
        exchange.mtp3.buffer().putBytes(Mtp3.USER_OFFSET, message);
        exchange.mtp3.transfer(peer.destination, like.serviceIndicator(), like.sls(), message.length, nowNs);
    }

    @Override
    public void onRestart(Site site) {
        started.put(site, world.diary.sent.size());
    }

    /** The liar stays down until its last lie has arrived, and comes back with an empty fabric. */
    @Override
    public void heal() {
        for (Site site : world.sites) {
            if (site.corrupt) {
                world.diary.note(world.nowNs(), "replacing " + site);
                site.down = true;
                world.runFor(DRAIN_NS);
                site.corrupt = false;
                site.fabric.retains = false;
                site.restart();
            }
        }
    }
}
