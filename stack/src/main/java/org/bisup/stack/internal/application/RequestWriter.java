package org.bisup.stack.internal.application;

import org.bisup.codec.bisup.BearerCapability;
import org.bisup.codec.bisup.CauseIndicators;
import org.bisup.codec.bisup.Fields;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.PartyNumber;
import org.bisup.codec.bisup.Scalar;
import org.bisup.codec.cause.Cause;
import org.bisup.codec.cause.Location;
import org.bisup.sar.internal.Saal;
import org.bisup.stack.Parameters;
import org.bisup.stack.internal.association.RequiredParameters;
import org.bisup.stack.internal.call.MessageEditor;
import org.jspecify.annotations.Nullable;

/** Turns the application's requests into messages, on its own thread. Each result is null if the request is invalid. */
final class RequestWriter {
    private static final int ORDINARY_SUBSCRIBER = 10;
    private static final int USER_INITIATED = 0;

    private final MessageEditor editor = new MessageEditor();
    private final PartyNumber called = new PartyNumber(Parameter.CALLED_PARTY_NUMBER);
    private final PartyNumber calling = new PartyNumber(Parameter.CALLING_PARTY_NUMBER);
    private final PartyNumber subsequent = new PartyNumber(Parameter.SUBSEQUENT_NUMBER);
    private final Scalar category = new Scalar(Parameter.CALLING_PARTY_CATEGORY);
    private final Scalar delay = new Scalar(Parameter.PROPAGATION_DELAY_COUNTER);
    private final Scalar initiator = new Scalar(Parameter.SUSPEND_RESUME_INDICATORS);
    private final BearerCapability bearer = new BearerCapability();
    private final Fields calledParty = new Fields(Parameter.CALLED_PARTY_INDICATORS);
    private final CauseIndicators cause = new CauseIndicators();

    @Nullable
    Message iam(String access, Parameters parameters) {
        Message given = begin(MessageType.IAM, parameters);
        if (given == null) {
            return null;
        }
        if (given.has(Parameter.AESA_FOR_CALLED_PARTY) && !given.has(Parameter.CALLED_PARTY_NUMBER)) {
            editor.add(called);
        }
        if (!given.has(Parameter.CALLING_PARTY_NUMBER)) {
            editor.add(calling).screening(PartyNumber.NETWORK_PROVIDED).digits(access);
        }
        if (!given.has(Parameter.CALLING_PARTY_CATEGORY)) {
            editor.add(category).value(ORDINARY_SUBSCRIBER);
        }
        if (!given.has(Parameter.BROADBAND_BEARER_CAPABILITY)) {
            editor.add(bearer);
        }
        if (!given.has(Parameter.PROPAGATION_DELAY_COUNTER)) {
            editor.add(delay).value(0);
        }
        return end();
    }

    @Nullable
    Message sam(CharSequence digits) {
        editor.begin(MessageType.SAM).add(subsequent).digits(digits);
        return digits.isEmpty() ? null : end();
    }

    @Nullable
    Message progress(boolean alerting, Parameters parameters) {
        Message given = begin(MessageType.CPG, parameters);
        if (given != null && !given.has(Parameter.CALLED_PARTY_INDICATORS)) {
            editor.add(calledParty).set(Received.CALLED_STATUS, alerting ? Received.ALERTING : 0);
        }
        return given == null ? null : end();
    }

    @Nullable
    Message suspension(MessageType type) {
        editor.begin(type).add(initiator).value(USER_INITIATED);
        return end();
    }

    @Nullable
    Message withCause(MessageType type, Cause why, Parameters parameters) {
        Message given = begin(type, parameters);
        if (given == null || given.has(Parameter.CAUSE_INDICATORS)) {
            return null;
        }
        editor.add(cause).cause(why).location(Location.USER);
        return end();
    }

    @Nullable
    Message plain(MessageType type, Parameters parameters) {
        return begin(type, parameters) == null ? null : end();
    }

    private @Nullable Message begin(MessageType type, Parameters parameters) {
        Message given = parameters.toMessage();
        editor.begin(type);
        for (int i = 0; given != null && i < given.count(); i++) {
            editor.copy(given, i);
        }
        return given;
    }

    /** Leaves the signalling thread room for the one parameter that it may add. */
    private @Nullable Message end() {
        Message message = editor.tryEnd();
        boolean valid = message != null
                && message.length() <= Saal.MAX_MESSAGE_LENGTH
                && message.count() < Message.MAX_PARAMETERS
                && RequiredParameters.check(message) == null;
        return valid ? message : null;
    }
}
