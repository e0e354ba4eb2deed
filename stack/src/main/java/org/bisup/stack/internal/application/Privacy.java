package org.bisup.stack.internal.application;

import static java.util.Objects.requireNonNull;
import static org.bisup.codec.bisup.Parameter.ADDITIONAL_CALLING_PARTY_NUMBER;
import static org.bisup.codec.bisup.Parameter.ADDITIONAL_CONNECTED_NUMBER;
import static org.bisup.codec.bisup.Parameter.AESA_FOR_ADDITIONAL_CALLING_PARTY;
import static org.bisup.codec.bisup.Parameter.AESA_FOR_ADDITIONAL_CONNECTED_PARTY;
import static org.bisup.codec.bisup.Parameter.AESA_FOR_CALLING_PARTY;
import static org.bisup.codec.bisup.Parameter.AESA_FOR_CONNECTED_PARTY;
import static org.bisup.codec.bisup.Parameter.CALLED_IN_NUMBER;
import static org.bisup.codec.bisup.Parameter.CALLING_PARTY_NUMBER;
import static org.bisup.codec.bisup.Parameter.CALLING_PARTY_SUBADDRESS;
import static org.bisup.codec.bisup.Parameter.CALL_TRANSFER_NUMBER;
import static org.bisup.codec.bisup.Parameter.CONNECTED_NUMBER;
import static org.bisup.codec.bisup.Parameter.CONNECTED_SUBADDRESS;
import static org.bisup.codec.bisup.Parameter.LOCATION_NUMBER;
import static org.bisup.codec.bisup.Parameter.ORIGINAL_CALLED_NUMBER;
import static org.bisup.codec.bisup.Parameter.REDIRECTING_NUMBER;
import static org.bisup.codec.bisup.Parameter.REDIRECTION_NUMBER;
import static org.bisup.codec.bisup.Parameter.REDIRECTION_NUMBER_RESTRICTION;

import java.util.EnumMap;
import java.util.Map;
import org.bisup.codec.bisup.Fields;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.PartyNumber;
import org.bisup.codec.bisup.Subfield;
import org.bisup.stack.internal.call.MessageEditor;
import org.jspecify.annotations.Nullable;

/**
 * Takes restricted numbers out of what the application sees. One restricted number hides everything else that names
 * the same party, for the rest of the call.
 */
final class Privacy {
    /** The party is a bit in a mask. A parameter with no presentation indicator of its own has no fields. */
    private record Rule(
            int party, @Nullable Fields fields, @Nullable Subfield presentation) {}

    private static final Subfield REDIRECTING = Parameter.REDIRECTION_INFORMATION.subfield("redirecting");

    // Values of the redirecting indicator, Q.2763 7.94.
    private static final int REROUTED_ALL_RESTRICTED = 2;
    private static final int DIVERTED_ALL_RESTRICTED = 4;

    private final Fields redirection = new Fields(Parameter.REDIRECTION_INFORMATION);
    private final Map<Parameter, Rule> rules = new EnumMap<>(Parameter.class);
    private final MessageEditor editor = new MessageEditor();
    private int parties;

    Privacy() {
        party(
                CALLING_PARTY_SUBADDRESS,
                CALLING_PARTY_NUMBER,
                ADDITIONAL_CALLING_PARTY_NUMBER,
                AESA_FOR_CALLING_PARTY,
                AESA_FOR_ADDITIONAL_CALLING_PARTY);
        party(
                CONNECTED_SUBADDRESS,
                CONNECTED_NUMBER,
                ADDITIONAL_CONNECTED_NUMBER,
                AESA_FOR_CONNECTED_PARTY,
                AESA_FOR_ADDITIONAL_CONNECTED_PARTY);
        party(REDIRECTION_NUMBER, REDIRECTION_NUMBER_RESTRICTION);
        party(null, REDIRECTING_NUMBER);
        party(null, ORIGINAL_CALLED_NUMBER);
        party(null, LOCATION_NUMBER);
        party(null, CALL_TRANSFER_NUMBER);
        party(null, CALLED_IN_NUMBER);
    }

    private void party(@Nullable Parameter dependent, Parameter... indicated) {
        int party = 1 << parties++;
        if (dependent != null) {
            rules.put(dependent, new Rule(party, null, null));
        }
        for (Parameter parameter : indicated) {
            rules.put(parameter, new Rule(party, new Fields(parameter), parameter.subfield("presentation")));
        }
    }

    /** Returns the parties that a message restricts. A number that cannot be read counts as restricted. */
    int restricted(Message message) {
        int restricted = restrictedByRedirection(message);
        for (int i = 0; i < message.count(); i++) {
            Rule rule = rules.get(message.parameter(i));
            if (rule != null && rule.fields != null && rule.presentation != null) {
                int presentation = message.read(i, rule.fields)
                        ? rule.fields.get(rule.presentation)
                        : PartyNumber.PRESENTATION_RESTRICTED;
                boolean noAddress = presentation == PartyNumber.ADDRESS_NOT_AVAILABLE && rule.fields.length() <= 2;
                restricted |= presentation > PartyNumber.PRESENTATION_ALLOWED && !noAddress ? rule.party : 0;
            }
        }
        return restricted;
    }

    private int restrictedByRedirection(Message message) {
        int indicator = message.read(redirection) ? redirection.get(REDIRECTING) : 0;
        if (indicator == REROUTED_ALL_RESTRICTED || indicator == DIVERTED_ALL_RESTRICTED) {
            return partyOf(REDIRECTING_NUMBER) | partyOf(ORIGINAL_CALLED_NUMBER) | partyOf(REDIRECTION_NUMBER);
        }
        return indicator > DIVERTED_ALL_RESTRICTED ? partyOf(REDIRECTION_NUMBER) : 0;
    }

    private int partyOf(Parameter parameter) {
        return requireNonNull(rules.get(parameter)).party;
    }

    /** Returns the message itself if it has nothing to hide, and otherwise a copy without it. */
    Message screen(Message message, int restricted) {
        // The restriction of a redirection number may come in a later message than the number.
        int hidden = message.has(REDIRECTION_NUMBER) && !message.has(REDIRECTION_NUMBER_RESTRICTION)
                ? restricted | partyOf(REDIRECTION_NUMBER)
                : restricted;
        if (hidden == 0) {
            return message;
        }
        editor.begin(message);
        boolean changed = false;
        for (int i = 0; i < message.count(); i++) {
            Rule rule = rules.get(message.parameter(i));
            if (rule == null || (rule.party & hidden) == 0) {
                editor.copy(message, i);
            } else {
                changed = true;
            }
        }
        return changed ? editor.end() : message;
    }
}
