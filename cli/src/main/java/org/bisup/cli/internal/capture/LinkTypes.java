package org.bisup.cli.internal.capture;

import static java.util.Map.entry;

import java.util.Map;

/** The link types of tcpdump.org's registry that are read, and the names of those that people are likely to try. */
final class LinkTypes {
    static final int SUNATM = 123;
    static final int MTP3 = 141;
    static final int ERF = 197;

    private static final Map<Integer, String> OTHERS = Map.ofEntries(
            entry(0, "BSD loopback"),
            entry(1, "Ethernet"),
            entry(9, "PPP"),
            entry(100, "LLC over ATM"),
            entry(101, "raw IP"),
            entry(105, "IEEE 802.11"),
            entry(106, "Linux classical IP over ATM"),
            entry(113, "Linux cooked"),
            entry(139, "MTP2 with a pseudo-header"),
            entry(140, "MTP2"),
            entry(142, "SCCP"),
            entry(177, "Linux LAPD"),
            entry(203, "LAPD"),
            entry(228, "IPv4"),
            entry(229, "IPv6"),
            entry(248, "SCTP"),
            entry(252, "Wireshark's exported PDUs"),
            entry(276, "Linux cooked, version 2"));

    private LinkTypes() {}

    static boolean isSupported(int linkType) {
        return linkType == ERF || linkType == SUNATM || linkType == MTP3;
    }

    static String refusal(int linkType) {
        String name = OTHERS.containsKey(linkType) ? " (" + OTHERS.get(linkType) + ")" : "";
        return "link type " + linkType + name + " is not supported: use ERF (197), SunATM (123) or MTP3 (141)";
    }
}
