package org.bisup.cli.internal.trace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.bisup.cli.internal.capture.CaptureException;
import org.bisup.cli.internal.capture.CaptureReader;
import org.bisup.cli.internal.capture.Channel;
import org.bisup.cli.internal.capture.Frame;
import org.bisup.cli.internal.trace.Signal.Witness;

/** Records the messages of a capture, without SSCOP's retransmissions. */
final class CaptureInput {
    /** BGN, BGAK, RS, RSAK, ER and ERAK, after which the sender counts N(S) from 0 again. */
    private static final Set<Integer> RESTARTS = Set.of(1, 2, 5, 6, 9, 15);

    private record Sd(int sequence, ByteBuffer msu) {}

    private final Map<Channel, Set<Sd>> seen = new HashMap<>();
    private final String input;
    private final Recording recording;

    private CaptureInput(String input, Recording recording) {
        this.input = input;
        this.recording = recording;
    }

    static void read(Path file, Recording recording) throws IOException {
        CaptureInput capture = new CaptureInput(file.toString(), recording);
        try (InputStream in = Files.newInputStream(file)) {
            CaptureReader reader = new CaptureReader(in);
            for (Frame frame = reader.next(); frame != null && !recording.isFull(); frame = reader.next()) {
                capture.onFrame(frame);
            }
        } catch (CaptureException e) {
            recording.report(file.toString(), String.valueOf(e.getMessage()));
        }
    }

    private void onFrame(Frame frame) {
        if (frame.fault() != null) {
            // The receiver dropped it too, or it was cut short: its identifiers cannot be trusted.
            recording.report(input, frame.place() + ": " + frame.fault());
            return;
        }
        if (RESTARTS.contains(frame.sscopType())) {
            seen.remove(frame.channel());
        }
        byte[] msu = frame.msu();
        if (msu == null) {
            return;
        }
        Sd sd = new Sd(frame.sequence(), ByteBuffer.wrap(msu));
        if (seen.getOrDefault(frame.channel(), Set.of()).contains(sd)) {
            return;
        }
        Witness witness = new Witness(input, frame.channel(), Signal.ON_THE_LINE);
        Signal signal = recording.add(frame.timeNs(), msu, witness, frame.place());
        if (signal != null) {
            signal.frame = frame.number();
            if (frame.layer() == Frame.Layer.SSCOP) {
                seen.computeIfAbsent(frame.channel(), key -> new HashSet<>()).add(sd);
            }
        }
    }
}
