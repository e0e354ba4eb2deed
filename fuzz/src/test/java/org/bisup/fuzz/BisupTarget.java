package org.bisup.fuzz;

import static org.bisup.codec.bisup.MessageType.IAM;
import static org.bisup.codec.bisup.Parameter.ATM_CELL_RATE;
import static org.bisup.codec.bisup.Parameter.CALLED_SOFT_PVC_ENDPOINT;
import static org.bisup.codec.bisup.Parameter.CALLING_PARTY_NUMBER;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.bisup.BearerCapability;
import org.bisup.codec.bisup.CauseIndicators;
import org.bisup.codec.bisup.CellRates;
import org.bisup.codec.bisup.Edition;
import org.bisup.codec.bisup.Fields;
import org.bisup.codec.bisup.Flyweight;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageBuilder;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.PartyNumber;
import org.bisup.codec.bisup.ResourceIdentifier;
import org.bisup.codec.bisup.SoftPvcEndpoint;
import org.bisup.codec.bisup.Status;

/** A message into the flyweights. It is refused with a place, or it reads as the table says and copies exactly. */
final class BisupTarget implements Target {
    private final List<Flyweight> flyweights = new ArrayList<>(List.of(
            new BearerCapability(),
            new CauseIndicators(),
            new ResourceIdentifier(),
            new SoftPvcEndpoint(CALLED_SOFT_PVC_ENDPOINT),
            new CellRates(ATM_CELL_RATE),
            new PartyNumber(CALLING_PARTY_NUMBER)));
    private final List<Fields> fields =
            Stream.of(Parameter.values()).map(Fields::new).toList();
    private final Message message = new Message();

    @Override
    public List<byte[]> seeds() throws IOException {
        return Messages.examples().stream()
                .map(parts -> Script.octets(Messages.draft(IAM, parts)))
                .toList();
    }

    @Override
    public void check(byte[] input) {
        for (Edition edition : Edition.values()) {
            check(input, edition);
            check(Messages.framed(input, UnaryOperator.identity()), edition);
        }
    }

    /** The buffer ends where the message does, so a read beyond it throws. */
    private void check(byte[] octets, Edition edition) {
        Status status = message.wrap(new UnsafeBuffer(octets), 0, octets.length, edition);
        UnsafeBuffer copy = new UnsafeBuffer(new byte[octets.length]);
        MessageBuilder builder = new MessageBuilder().begin(copy, 0, octets.length, message, edition);
        for (int i = 0; i < message.count(); i++) {
            Parameter parameter = message.parameter(i);
            boolean read = parameter != null && message.read(i, fields.get(parameter.ordinal()));
            assertTrue(!read || message.wellFormed(i), "a malformed parameter was read");
            builder.copy(message, i);
        }
        flyweights.forEach(message::read);
        if (status == Status.OK) {
            assertEquals(octets.length, builder.end());
            assertArrayEquals(octets, copy.byteArray());
        } else {
            assertTrue(message.errorOffset() >= 0 && message.errorOffset() <= octets.length, "the fault's place");
        }
    }
}
