package org.bisup.config.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads each {@code [[peer]]}. */
final class PeerReader {
    /** The propagation delay counter has two octets of milliseconds. */
    private static final Kind<Long> DELAY = Kind.duration(0, 0xFFFF * Durations.MILLISECOND);

    private final int ownPointCode;
    private final ChannelReader channels;
    private final Directory<Integer> peers = new Directory<>("a [[peer]]", "name", Kind.NAME);
    private final Map<String, Integer> claims = new HashMap<>();

    PeerReader(Section node, int ownPointCode, ChannelReader channels) {
        this.ownPointCode = ownPointCode;
        this.channels = channels;
        claimPointCode(node, ownPointCode);
    }

    PeerSpec read(Section section) {
        String name = peers.readName(section);
        int index = peers.nextIndex();
        peers.add(name, index);
        int pointCode = section.required("point-code", Kind.POINT_CODE).orElse(-1);
        claimPointCode(section, pointCode);

        Map<String, Integer> peerClaims = new HashMap<>();
        section.requireSome("links", "link, such as { port = \"name\", slc = 0 }");
        List<LinkSpec> links = section.tables("links").stream()
                .map(link -> channels.link(link, peerClaims))
                .toList();
        // The higher point code assigns on even VPCIs, and the lower on odd ones.
        int ownParity = ownPointCode > pointCode ? 0 : 1;
        List<PathSpec> paths = section.tables("paths").stream()
                .map(path -> channels.peerPath(path, peerClaims, vpci -> vpci % 2 == ownParity))
                .toList();

        int edition =
                section.optional("soft-pvc-edition", Kind.integer(1998, 1999)).orElse(1999);
        long delayNs = section.optional("propagation-delay", DELAY).orElse(0L);
        int delayMs = (int) Math.round((double) delayNs / Durations.MILLISECOND);
        return new PeerSpec(index, name, pointCode, links, paths, edition, delayMs);
    }

    /** Returns the kind of a value that names one of the peers read, and gives its index. */
    Kind<Integer> reference() {
        return peers.reference();
    }

    private void claimPointCode(Section section, int pointCode) {
        section.claim("point-code", "point code " + pointCode, claims);
    }
}
