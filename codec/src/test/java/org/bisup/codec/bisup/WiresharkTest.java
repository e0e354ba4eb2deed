package org.bisup.codec.bisup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.Fixtures.buffer;
import static org.bisup.codec.bisup.Fixtures.written;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Wireshark cannot read B-ISUP, but it reads the Q.2931 elements that B-ISUP carries. */
class WiresharkTest {
    private static final int USER_LINK_TYPE = 147;

    @Test
    void readsTheCarriedElementsAsTheyWereSet(@TempDir Path folder) throws Exception {
        String elements = element(
                        0x5E,
                        Parameter.BROADBAND_BEARER_CAPABILITY,
                        "bearer-class=24 transfer-capability=9 clipping=1 configuration=1")
                + element(
                        0x58,
                        Parameter.AAL_PARAMETERS,
                        "aal-type=5 forward-maximum-sdu-size=9188 backward-maximum-sdu-size=1500 sscs-type=4")
                + element(
                        0x58,
                        Parameter.AAL_PARAMETERS,
                        "aal-type=1 subtype=2 cbr-rate=64 multiplier=30 clock-recovery=2 block-size=31")
                + element(
                        0x6C,
                        Parameter.AESA_FOR_CALLING_PARTY,
                        "presentation=1 screening=3 afi=0x47 esi=#0020481a26d8 selector=7")
                + element(0x71, Parameter.CALLED_PARTY_SUBADDRESS, "type-of-subaddress=2 subaddress=#12")
                + element(0x5C, Parameter.QUALITY_OF_SERVICE, "forward-class=1 backward-class=3");
        byte[] setup = buffer(
                        "09 03 00 00 01 05 80 %04x".formatted(buffer(elements).capacity()) + elements)
                .byteArray();

        assertThat(dissect(folder, setup))
                .doesNotContain("Malformed")
                .containsSubsequence(
                        "Transparent VP Service",
                        "Real time VBR",
                        ".01. .... = Susceptibility to clipping",
                        "Point-to-multipoint",
                        "AAL type 5",
                        "Forward maximum CPCS-SDU size: 9188",
                        "Backward maximum CPCS-SDU size: 1500",
                        "Frame relay SSCS",
                        "AAL type 1",
                        "Circuit transport",
                        "nx64 kbit/s",
                        "Multiplier: 30",
                        "Adaptive clock",
                        "block size: 31",
                        "NSAP addressing",
                        ".01. .... = Presentation indicator",
                        "Network-provided",
                        "ICD ATM format",
                        "0020481a26d8",
                        "0x07",
                        ".010 .... = Type of subaddress",
                        "QOS class forward: Unknown (0x01)",
                        "QOS class backward: Unknown (0x03)");
    }

    /** The information element whose octets from 5 on are those that the parameter carries. */
    private static String element(int identifier, Parameter parameter, String values) {
        String carried = written(new Fields(parameter), new Example(parameter, "", values)::setOn)
                .substring(3);
        return "%02x 80 %04x %s".formatted(identifier, buffer(carried).capacity(), carried);
    }

    private static String dissect(Path folder, byte[] frame) throws IOException, InterruptedException {
        ByteBuffer pcap = ByteBuffer.allocate(40 + frame.length);
        pcap.putInt(0xA1B2C3D4).putInt(0x0002_0004).putLong(0).putInt(0xFFFF).putInt(USER_LINK_TYPE);
        pcap.putLong(0).putInt(frame.length).putInt(frame.length).put(frame);
        Path file = Files.write(folder.resolve("q2931.pcap"), pcap.array());
        Process tshark;
        try {
            tshark = new ProcessBuilder(
                            "tshark",
                            "-n",
                            "-V",
                            "-r",
                            file.toString(),
                            "-o",
                            "uat:user_dlts:\"User 0 (DLT=147)\",\"q2931\",\"0\",\"\",\"0\",\"\"")
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException missing) {
            if (Boolean.parseBoolean(System.getenv("BISUP_REQUIRE_PEERS"))) {
                throw missing;
            }
            return abort("tshark is not installed");
        }
        String output = new String(tshark.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(tshark.waitFor()).as(output).isZero();
        return output;
    }
}
