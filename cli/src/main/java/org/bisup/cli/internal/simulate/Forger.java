package org.bisup.cli.internal.simulate;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.bisup.ConnectionElement;
import org.bisup.codec.bisup.Edition;
import org.bisup.codec.bisup.Instructions;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageBuilder;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.ResourceIdentifier;
import org.bisup.codec.bisup.Scalar;
import org.bisup.codec.bisup.Selection;
import org.bisup.codec.bisup.SoftPvcEndpoint;
import org.bisup.codec.mtp3.Mtp3Header;

/** Makes well-framed messages from a real one. It takes a whole MTP message, and returns what follows a label. */
final class Forger {
    /** These say nothing new when they are repeated. */
    private static final Set<MessageType> REPEATABLE = EnumSet.of(
            MessageType.IAA,
            MessageType.IAR,
            MessageType.ACM,
            MessageType.ANM,
            MessageType.CPG,
            MessageType.REL,
            MessageType.RLC,
            MessageType.RAM,
            MessageType.BLA,
            MessageType.UBA,
            MessageType.CSRA,
            MessageType.CFN);

    /** With nothing but an identifier, each lacks a parameter that it needs or is out of place in any call. */
    private static final List<MessageType> BARE = List.of(
            MessageType.ACM,
            MessageType.CPG,
            MessageType.SAM,
            MessageType.SUS,
            MessageType.RES,
            MessageType.MOD,
            MessageType.SGM,
            MessageType.CFN,
            MessageType.UPA,
            MessageType.CCEA,
            MessageType.CSRA,
            MessageType.RSM);

    private static final List<MessageType> TYPES = List.of(MessageType.values());

    /** Of MTP-3b management: XCO, XCA, CBD, CBA, ECO, ECA, TFC, TFP, TFA, RST, TRA and UPU. */
    private static final List<Integer> HEADINGS =
            List.of(0x31, 0x41, 0x51, 0x61, 0x12, 0x22, 0x23, 0x14, 0x54, 0x15, 0x17, 0x1A);

    private static final int UNKNOWN_CODE = 0xF0;
    private static final int UNKNOWN_VPCI = 999;

    /** Far from any generation that a node will reach. */
    private static final int FOREIGN = 1 << 29;

    private static final int FLOOD_MESSAGES = 50;
    private static final int FLOOD_OCTETS = 3900;

    private final Dice dice;
    private final Mtp3Header label = new Mtp3Header();
    private final Message model = new Message();
    private final MessageBuilder builder = new MessageBuilder();
    private final UnsafeBuffer out = new UnsafeBuffer(new byte[4096]);
    private final UnsafeBuffer filler = new UnsafeBuffer(new byte[FLOOD_OCTETS]);
    private final Scalar destination = new Scalar(Parameter.DESTINATION_SIGNALLING_IDENTIFIER);
    private final Scalar origination = new Scalar(Parameter.ORIGINATION_SIGNALLING_IDENTIFIER);
    private final Set<ByteBuffer> made = new HashSet<>();

    Forger(Dice dice) {
        this.dice = dice;
    }

    /** A forgery of a forgery could be right again, so none serves as a model. */
    boolean hasMade(byte[] msu) {
        return made.contains(ByteBuffer.wrap(msu, Mtp3Header.LENGTH, msu.length - Mtp3Header.LENGTH));
    }

    /** Returns a message that a receiver can see through, or nothing if the model allows none. */
    List<byte[]> wrong(byte[] msu) {
        if (!Diary.read(msu, label, model) || model.type() == null) {
            return List.of();
        }
        if (!model.read(destination)) {
            wrongRequest();
            return end();
        }
        int id = destination.value();
        switch (dice.between(0, 4)) {
            case 0 -> begin(dice.pick(BARE)).add(destination).value(id);
            case 1 ->
                begin(UNKNOWN_CODE, dice.between(0, 0x1F)).add(destination).value(id);
            case 2 -> {
                begin(MessageType.FAC).add(destination).value(id);
                builder.add(UNKNOWN_CODE, dice.between(0, 0x7F), filler, 0, dice.between(0, 200));
            }
            default -> {
                boolean repeat = REPEATABLE.contains(model.type()) && dice.percent(70);
                copyExcept(Parameter.DESTINATION_SIGNALLING_IDENTIFIER)
                        .add(destination)
                        .value(repeat ? id : id ^ FOREIGN);
            }
        }
        return end();
    }

    /** An IAM or a maintenance request, from a new association, for a path that does not exist. */
    private void wrongRequest() {
        int id = (model.read(origination) ? origination.value() : 0) ^ FOREIGN;
        copyExcept(
                        Parameter.ORIGINATION_SIGNALLING_IDENTIFIER,
                        Parameter.CONNECTION_ELEMENT_IDENTIFIER,
                        Parameter.DESTINATION_CONNECTION_LINK_IDENTIFIER,
                        Parameter.RESOURCE_IDENTIFIER)
                .add(origination)
                .value(id);
        if (model.type() == MessageType.IAM) {
            builder.add(new ConnectionElement()).vpci(UNKNOWN_VPCI).vci(32);
        } else {
            builder.add(new ResourceIdentifier()).path(UNKNOWN_VPCI);
        }
    }

    /** Returns more long messages than a link's buffers hold. They belong to no call. */
    List<byte[]> flood(byte[] msu) {
        if (!Diary.read(msu, label, model)) {
            return List.of();
        }
        begin(UNKNOWN_CODE, Instructions.DISCARD_MESSAGE)
                .add(UNKNOWN_CODE, Instructions.DISCARD_PARAMETER, filler, 0, FLOOD_OCTETS);
        return Collections.nCopies(FLOOD_MESSAGES, end().get(0));
    }

    /** Returns the model again: as it was, as another type, without a parameter, or with one changed. */
    List<byte[]> lie(byte[] msu) {
        if (!Diary.read(msu, label, model)) {
            int affected = dice.between(101, 106);
            return label.serviceIndicator() == Mtp3Header.NETWORK_MANAGEMENT
                    ? List.of(new byte[] {dice.pick(HEADINGS).byteValue(), (byte) affected, 0, Mtp3Header.BISUP})
                    : List.of();
        }
        int way = dice.between(0, 4);
        int victim = dice.between(0, Math.max(0, model.count() - 1));
        if (way < 2) {
            begin(dice.pick(
                    way == 0
                            ? TYPES
                            : List.of(
                                    MessageType.REL,
                                    MessageType.RLC,
                                    MessageType.ANM,
                                    MessageType.IAR,
                                    MessageType.MOA)));
        } else {
            begin(model.code(), Math.max(0, model.instructions()) & 0x7F);
        }
        for (int i = 0; i < model.count(); i++) {
            if (way == 2 && i == victim && model.contentLength(i) > 0) {
                addChanged(i);
            } else if (way != 3 || i != victim) {
                addHarmless(i);
            }
        }
        return end();
    }

    private void addChanged(int index) {
        if (model.parameter(index) != Parameter.CALLED_SOFT_PVC_ENDPOINT || model.type() == MessageType.IAM) {
            byte[] content = new byte[model.contentLength(index)];
            model.buffer().getBytes(model.contentOffset(index), content);
            content[dice.between(0, content.length - 1)] ^= (byte) (1 << dice.between(0, 7));
            builder.add(model.code(index), 0, new UnsafeBuffer(content), 0, content.length);
        }
    }

    /** A soft PVC keeps the endpoint that an answer gives it, so a lie that named a real one would outlive the liar. */
    private void addHarmless(int index) {
        SoftPvcEndpoint endpoint = new SoftPvcEndpoint(Parameter.CALLED_SOFT_PVC_ENDPOINT);
        if (model.parameter(index) == Parameter.CALLED_SOFT_PVC_ENDPOINT && model.type() != MessageType.IAM) {
            builder.add(endpoint)
                    .selection(Selection.ASSIGNED)
                    .vpci(UNKNOWN_VPCI)
                    .vci(32);
        } else {
            builder.copy(model, index);
        }
    }

    private MessageBuilder copyExcept(Parameter... omitted) {
        begin(requireNonNull(model.type()));
        for (int i = 0; i < model.count(); i++) {
            if (!Arrays.asList(omitted).contains(model.parameter(i))) {
                builder.copy(model, i);
            }
        }
        return builder;
    }

    private MessageBuilder begin(MessageType type) {
        return builder.begin(out, 0, out.capacity(), type, Edition.ITU_1999);
    }

    private MessageBuilder begin(int code, int instructions) {
        return builder.begin(out, 0, out.capacity(), code, instructions, Edition.ITU_1999);
    }

    private List<byte[]> end() {
        int length = builder.end();
        if (length < 0) {
            return List.of();
        }
        byte[] message = Arrays.copyOf(out.byteArray(), length);
        made.add(ByteBuffer.wrap(message));
        return List.of(message);
    }
}
