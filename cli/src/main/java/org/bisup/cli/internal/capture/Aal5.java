package org.bisup.cli.internal.capture;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.bisup.cli.internal.capture.Frame.Layer;
import org.bisup.hal.Cell;
import org.bisup.sar.internal.SarCounter;
import org.bisup.sar.internal.aal5.CpcsPdu;
import org.bisup.sar.internal.aal5.Crc32;

/**
 * Joins cells into PDUs, and checks their trailers. A line also carries users' cells that are not AAL5 at all, so
 * faults in joining are reported only on VCI 5, and on a channel whose PDUs have been seen to be sound.
 */
final class Aal5 {
    static final int MAX_CHANNELS = 2048;

    /** Enough for the longest SSCOP PDU at the NNI: 4,096 octets and a trailer. */
    static final int MAX_CELLS = 86;

    private static final int SIGNALLING_VCI = 5;

    private final Consumer<Frame> frames;
    private final Crc32 crc = new Crc32();

    /** The channel that has been silent longest comes first. */
    private final Map<Channel, Assembly> channels = new LinkedHashMap<>(16, 0.75f, true);

    Aal5(Consumer<Frame> frames) {
        this.frames = frames;
    }

    /** Returns the contents of a PDU of whole cell payloads, even of a damaged one if it says their length. */
    Frame unwrap(Packet last, Channel channel, byte[] pdu) {
        SarCounter fault = CpcsPdu.check(pdu, 0, pdu.length, crc);
        int length = CpcsPdu.sduLength(pdu, 0, pdu.length);
        String why = fault == null ? null : describe(fault);
        return length > 0 && CpcsPdu.length(length) == pdu.length
                ? last.frame(channel, Layer.SSCOP, Arrays.copyOf(pdu, length), why)
                : last.frame(channel, Layer.UNKNOWN, pdu, why);
    }

    void onCell(Packet packet, Channel channel, byte[] payload, boolean last) {
        channels.computeIfAbsent(channel, key -> new Assembly(packet, key)).add(packet, payload, last);
        if (channels.size() > MAX_CHANNELS) {
            Assembly quietest = channels.values().iterator().next();
            quietest.abandon("the PDU was dropped, as more than " + MAX_CHANNELS + " channels were in use");
            channels.remove(quietest.channel);
        }
    }

    void onEnd() {
        channels.values().forEach(assembly -> assembly.abandon("the capture ends before the PDU's last cell"));
        channels.clear();
    }

    private static String describe(SarCounter fault) {
        return switch (fault) {
            case BAD_CRC -> "the AAL5 CRC is wrong";
            case BAD_CPI -> "the AAL5 common part indicator is not 0";
            case ABORTED -> "the sender aborted the AAL5 PDU";
            default -> "the AAL5 length does not match the number of cells";
        };
    }

    private final class Assembly {
        private final Channel channel;
        private final ByteArrayOutputStream payloads = new ByteArrayOutputStream();
        private Packet latest;
        private boolean reported;
        private boolean tooLong;

        Assembly(Packet first, Channel channel) {
            this.channel = channel;
            latest = first;
            reported = channel.vci() == SIGNALLING_VCI;
        }

        void add(Packet packet, byte[] payload, boolean last) {
            latest = packet;
            if (payloads.size() == MAX_CELLS * Cell.PAYLOAD_LENGTH) {
                abandon("the PDU is over the limit of " + MAX_CELLS + " cells");
                tooLong = true;
            }
            if (tooLong) {
                tooLong = !last;
                return;
            }
            payloads.writeBytes(payload);
            if (last) {
                Frame frame = unwrap(packet, channel, payloads.toByteArray());
                payloads.reset();
                reported |= frame.fault() == null;
                if (reported) {
                    frames.accept(frame);
                }
            }
        }

        void abandon(String why) {
            if (reported && payloads.size() > 0) {
                frames.accept(latest.frame(channel, Layer.UNKNOWN, payloads.toByteArray(), why));
            }
            payloads.reset();
        }
    }
}
