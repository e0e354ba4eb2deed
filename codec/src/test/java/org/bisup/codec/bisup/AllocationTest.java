package org.bisup.codec.bisup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.Fixtures.buffer;
import static org.bisup.codec.bisup.Fixtures.message;
import static org.bisup.codec.bisup.Fixtures.parameter;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.stream.Stream;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.cause.Cause;
import org.bisup.codec.cause.Location;
import org.junit.jupiter.api.Test;

class AllocationTest {
    private final Message message = new Message();
    private final MessageBuilder builder = new MessageBuilder();
    private final UnsafeBuffer out = new UnsafeBuffer(new byte[4096]);
    private final StringBuilder digits = new StringBuilder(64);
    private final Fields[] fields =
            Stream.of(Parameter.values()).map(Fields::new).toArray(Fields[]::new);
    private final Scalar id = new Scalar(Parameter.ORIGINATION_SIGNALLING_IDENTIFIER);
    private final PartyNumber number = new PartyNumber(Parameter.CALLED_PARTY_NUMBER);
    private final CellRates rates = new CellRates(Parameter.ATM_CELL_RATE);
    private final BearerCapability bearer = new BearerCapability();
    private final ConnectionElement element = new ConnectionElement();
    private final ResourceIdentifier resource = new ResourceIdentifier();
    private final SoftPvcEndpoint endpoint = new SoftPvcEndpoint(Parameter.CALLED_SOFT_PVC_ENDPOINT);
    private final CauseIndicators cause = new CauseIndicators();
    private final Subfield gug = Parameter.FORWARD_GVNS.subfield("gug");
    private final UnsafeBuffer everything = buffer(message(
            1,
            Example.all().stream()
                    .map(example -> parameter(example.parameter().code(), example.content()))
                    .toArray(String[]::new)));

    @Test
    void readingAndWritingAllocateNothingEvenWhenTheyFail() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // The compiler can charge this thread a few bytes once; garbage from the codec would show in every round.
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            int written = 0;
            for (int i = 0; i < 100; i++) {
                written += relay(everything.capacity(), out.capacity()) > 0 ? 1 : 0;
                written += relay(everything.capacity() - i, i) > 0 ? 1 : 0;
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
            assertThat(written).isEqualTo(100);
        }
        assertThat(least).isZero();
    }

    private int relay(int length, int limit) {
        message.wrap(everything, 0, length, Edition.ITU_1999);
        builder.begin(out, 0, limit, message, Edition.ITU_1998);
        for (int i = 0; i < message.count(); i++) {
            Fields any = fields[message.parameter(i).ordinal()];
            if (message.read(i, any) && any.itemCount() >= 0) {
                builder.copy(message, i);
            }
        }
        digits.setLength(0);
        message.read(number);
        number.appendDigits(digits);
        builder.add(number).digits(digits).addDigit(PartyNumber.ST);
        builder.add(id).value(length);
        builder.add(rates).set(Rate.FORWARD_PEAK, 171);
        builder.add(bearer).transferCapability(BearerCapability.CBR);
        builder.add(element).vpci(1).vci(32);
        builder.add(resource).path(1);
        builder.add(endpoint).selection(Selection.REQUIRED).vpci(20);
        builder.add(cause)
                .cause(Cause.orUnspecified(33))
                .location(Location.TRANSIT_NETWORK)
                .addDiagnostic(1);
        builder.add(fields[Parameter.FORWARD_GVNS.ordinal()]).set(gug, digits);
        return builder.end();
    }
}
