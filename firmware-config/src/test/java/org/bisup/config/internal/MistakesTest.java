package org.bisup.config.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bisup.config.ConfigException;
import org.bisup.config.NodeConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest {
    private static final String WEST = Examples.diamondText("west").replace("\r", "");

    /** Each row replaces the first match in west's file, and gives the start of the one message expected. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            point-code = 101 | point-code = 16384 | 5: node.point-code: expected an integer from 0 to 16_383, or 3-8-3 from "0-0-0" to "7-255-7", found 16384
            point-code = 101 | point-code = "3-256-3" | 5: node.point-code: expected an integer from 0 to 16_383, or 3-8-3 from "0-0-0" to "7-255-7", found "3-256-3"
            point-code = 101 | piont_code = 101 | 5: node.piont_code: unknown key; did you mean point-code?
            point-code = 101 | '' | 3: node.point-code: missing; expected an integer from 0 to 16_383, or 3-8-3 from "0-0-0" to "7-255-7"
            point-code = 101 | point-code = 1 1 | 5: not valid TOML at column 16 of `point-code = 1 1`
            point-code = 103 | point-code = 101 | 41: peer.point-code: point code 101 is already used on line 5
            [node] | [Node] | 3: Node: unknown key; did you mean node?
            [[route]] | [route] | 50: route: expected tables headed [[route]], found a table
            state-dir | folder | 7: node.folder: unknown key; expected name, point-code, network, transfer-point
            "state/west" | "c:\\temp" | 7: node.state-dir: expected a folder
            "national" | "home" | 6: node.network: expected "international", "international-spare", "national" or
            name = "west" | name = "\\u001b[2J" | 4: node.name: expected a quoted name
            "udp" | "tcp" | 11: port.type: expected "udp", "card", "simulated" or "external", found "tcp"
            127.0.0.1:7112 | 127.0.0.1:65536 | 12: port.local: expected an IP address and a port
            127.0.0.1:7112 | 127.0.0.256:7112 | 12: port.local: expected an IP address and a port
            127.0.0.1:7112 | 127.0.1:7112 | 12: port.local: expected an IP address and a port
            127.0.0.1:7113 | localhost:7112 | 18: port.local: UDP port 7112 of 127.0.0.1 is already used on line 12
            127.0.0.1:7113 | 0.0.0.0:7112 | 18: port.local: UDP port 7112 of 127.0.0.1 is already used on line 12
            127.0.0.1:7121 | 127.0.0.1:7112 | 13: port.remote: expected the far end
            127.0.0.1:7121 | 0.0.0.0:7121 | 13: port.remote: expected the address of one host
            127.0.0.1:7121 | [::1]:7121 | 13: port.remote: expected the same IP version
            name = "to-north" | nmae = "to-north" | 10: port.nmae: unknown key; did you mean name?
            name = "to-south" | name = "to-north" | 16: port.name: the name "to-north" is already used on line 10
            name = "south" | name = "north" | 40: peer.name: the name "north" is already used on line 29
            port = "to-north" | port = "x" | 31: peer.links.port: expected the name of a [[port]]: "to-north", "to-south" or "customer", found "x"
            [{ port = "to-north", slc = 0 }] | [] | 31: peer.links: expected at least one link
            slc = 0 } | slc = 0 }, { port = "to-north", vci = 6 } | 31: peer.links.slc: link code 0 is already used
            slc = 0 } | slc = 0 }, { port = "to-north", slc = 1 } | 31: peer.links.vci: channel 0/5 of port to-north is already used
            slc = 0 | vpi = 1, vci = 32 | 31: peer.links.vci: the path on line 33 switches VCIs 32 to 65535
            slc = 0 | vpi = 3 | 31: peer.links.vpi: the path on line 35 switches the whole of VPI 3
            vpci = 2 | vpci = 1 | 34: peer.paths.vpci: VPCI 1 is already used on line 33
            vpi = 2 | vpi = 1 | 34: peer.paths.vpi: VPI 1 of port to-north is already used on line 33
            vpi = 2 | vpi = 2, min-vci = 99, max-vci = 98 | 34: peer.paths.max-vci: expected at least min-vci, 99
            vpi = 3 | vpi = 3, min-vci = 99 | 35: peer.paths.min-vci: a path with use = "vp" has no VCIs
            150_000 | 16_777_216 | 33: peer.paths.cell-rate: expected an integer from 1 to 16_777_215
            "north", "south" | "north", "suoth" | 52: route.via: expected the name of a [[peer]]: "north" or "south"
            "north", "south" | "north", "north" | 52: route.via: a peer is named twice
            ["north", "south"] | "north" | 52: route.via: expected a list in [ ], each item the name of a [[peer]]
            "1555019" | 1555019 | 51: route.prefix: expected up to 15 digits in quotes, found 1555019
            "15550100" | "+15550100" | 55: access.number: expected 1 to 15 digits
            vpi = 10 | vpi = 256 | 57: access.paths.vpi: expected an integer from 0 to 255 on a UNI port
            vpi = 11, use = "vp" | vpi = 11, use = "path" | 58: access.paths.use: expected "vc" or "vp"
            vpi = 11, use | vpi = 11, usee | 58: access.paths.usee: unknown key; did you mean use?
            "15550100", vpci = 10 | "1", vpci = 10 | 64: soft-pvc.from.number: expected the number of an [[access]]: "15550100"
            vpci = 10, vci = 100 | vpci = 9, vci = 100 | 64: soft-pvc.from.vpci: expected a VPCI of access 15550100: 10 or 11
            vpci = 10, vci = 100 | vpci = 10 | 64: soft-pvc.from.vci: VPCI 10 carries channels; expected a VCI from 32
            vci = 100 | vci = 5 | 64: soft-pvc.from.vci: expected an integer from 32 to 65_535
            vci = 100 | vic = 100 | 64: soft-pvc.from.vic: unknown key; did you mean vci?
            vci = 101 | vci = 100 | 72: soft-pvc.from.vci: the endpoint 15550100/10/100 is already used on line 64
            vpci = 11 } | vpci = 11, vci = 40 } | 80: soft-pvc.from.vci: VPCI 11 has use = "vp"
            vpci = 21 | vpci = 21, vci = 40 | 81: soft-pvc.to.vci: from is a whole path
            vpci = 20, vci = 200 | vpci = 20 | 65: soft-pvc.to.vci: from is a channel; expected both vpci and vci
            99", vpci = 20, vci = 200 | 00", vpci = 10, vci = 100 | 65: soft-pvc.to: expected another endpoint
            "telemetry" | "branch-office" | 71: soft-pvc.name: the name "branch-office" is already used on line 63
            10_000 | 400_000 | 66: soft-pvc.peak-cell-rate: expected an integer from 1 to 353_207 (the cell-rate of its access path)
            "1s" | 1 | 67: soft-pvc.retry-interval: expected a duration from "10ms" to "60min", found 1
            [node] | timers.t40b = "7s"\\n[node] | 3: timers.t40b: expected a duration from "4s" to "6s", found "7s"
            [node] | timers.sscop-poll = "2s"\\n[node] | 3: timers.sscop-poll: sscop-poll (2s) must be shorter than
            [node] | limits.cell-ring = 100_000\\n[node] | 3: limits.cell-ring: expected a power of two from 65_536
            [node] | limits.sscop-max-stat = 4\\n[node] | 3: limits.sscop-max-stat: expected an odd integer
            [node] | limits.connections = 2\\n[node] | 3: limits.connections: expected at least 3
            """)
    void oneMistakeGivesOneMessage(String original, String mistake, String expected) {
        String text =
                WEST.replaceFirst(Pattern.quote(original), Matcher.quoteReplacement(mistake.replace("\\n", "\n")));
        assertThat(problems(text))
                .singleElement()
                .asString()
                .startsWith("west.toml:" + expected)
                .doesNotContain("\u001b");
    }

    @Test
    void everyMistakeIsReportedAtOnceInFileOrder() {
        String text = WEST.replace("network", "netwrk")
                .replace("vci = 200", "vci = 2")
                .replace("= 102", "= -1");
        assertThat(problems(text))
                .extracting(problem -> problem.split(": ")[1])
                .containsExactly("node.netwrk", "peer.point-code", "soft-pvc.to.vci");
    }

    @Test
    void anEmptyFileLacksItsNode() {
        assertThat(problems("")).containsExactly("west.toml:1: node: missing; expected a table");
    }

    @Test
    void damagedFilesAreAcceptedOrRefusedWithALineAndNeverCrashTheReader() {
        SplittableRandom random = new SplittableRandom(1);
        Pattern token = Pattern.compile("\"[^\"\n]*\"|[\\w-]+|\\{[^}]*}");
        String text = WEST.replaceAll("#.*", "");
        var places = token.matcher(text).results().toList();
        List<String> junk = List.of(
                "",
                "[]",
                "{}",
                "[[1]]",
                "[{}]",
                "-1",
                "1e99",
                "true",
                "\"\"",
                "1979-05-27",
                "a.b",
                "\"\\u0000\"",
                "99999999999999999999",
                "[".repeat(500));
        int refused = 0;
        for (int run = 0; run < 300; run++) {
            var place = places.get(random.nextInt(places.size()));
            List<String> problems = problems(text.substring(0, place.start())
                    + junk.get(random.nextInt(junk.size()))
                    + text.substring(place.end()));
            assertThat(problems).allMatch(problem -> problem.matches("west\\.toml:\\d+: \\P{Cntrl}+"));
            refused += problems.isEmpty() ? 0 : 1;
        }
        assertThat(refused).isGreaterThan(200);
    }

    private static List<String> problems(String text) {
        try {
            NodeConfig.parse(text, "west.toml");
            return List.of();
        } catch (ConfigException e) {
            return e.problems();
        }
    }
}
