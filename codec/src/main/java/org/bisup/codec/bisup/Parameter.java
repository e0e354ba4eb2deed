package org.bisup.codec.bisup;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.bisup.codec.internal.layout.Layout;
import org.bisup.codec.internal.table.ParameterRow;
import org.bisup.codec.internal.table.ParameterTable;
import org.jspecify.annotations.Nullable;

/** The parameters of Table 2/Q.2763, in the order of clause 7. */
public enum Parameter {
    AAL_PARAMETERS,
    AAL_PRIME_PARAMETERS,
    ACCESS_DELIVERY_INFORMATION,
    ADDITIONAL_ATM_CELL_RATE,
    ADDITIONAL_CALLING_PARTY_NUMBER,
    ADDITIONAL_CONNECTED_NUMBER,
    AESA_FOR_ADDITIONAL_CALLING_PARTY,
    AESA_FOR_ADDITIONAL_CONNECTED_PARTY,
    AESA_FOR_CALLED_PARTY,
    AESA_FOR_CALLING_PARTY,
    AESA_FOR_CONNECTED_PARTY,
    ALTERNATIVE_ATM_CELL_RATE,
    APPLICATION_GENERATED_IDENTIFIER,
    APPLICATION_TRANSPORT,
    ATC_SETUP_PARAMETERS,
    ATM_CELL_RATE,
    AUTOMATIC_CONGESTION_LEVEL,
    AUTOMATIC_REROUTING,
    BACKWARD_GVNS,
    BACKWARD_NARROWBAND_INTERWORKING_INDICATOR,
    BROADBAND_BEARER_CAPABILITY,
    BROADBAND_HIGH_LAYER_INFORMATION,
    BROADBAND_LOW_LAYER_INFORMATION,
    CALL_DIVERSION_INFORMATION,
    CALL_DIVERSION_MAY_OCCUR,
    CALL_DIVERSION_TREATMENT_INDICATORS,
    CALL_HISTORY_INFORMATION,
    CALL_OFFERING_TREATMENT_INDICATORS,
    CALL_TRANSFER_NUMBER,
    CALL_TRANSFER_REFERENCE,
    CALLED_IN_NUMBER,
    CALLED_PARTY_NUMBER,
    CALLED_PARTY_SUBADDRESS,
    CALLED_PARTY_INDICATORS,
    CALLING_PARTY_NUMBER,
    CALLING_PARTY_SUBADDRESS,
    CALLING_PARTY_CATEGORY,
    CAUSE_INDICATORS,
    CCSS,
    CDVT,
    CHARGE_INDICATOR,
    CHARGED_PARTY_IDENTIFICATION,
    CLOSED_USER_GROUP_INFORMATION,
    COLLECT_CALL_REQUEST,
    CONFERENCE_TREATMENT_INDICATORS,
    CONNECTED_LINE_IDENTITY_REQUEST,
    CONNECTED_NUMBER,
    CONNECTED_SUBADDRESS,
    CONNECTION_ELEMENT_IDENTIFIER,
    CONNECTION_IDENTIFIER,
    CONSISTENCY_CHECK_RESULT_INFORMATION,
    CORRELATION_ID,
    DESTINATION_CONNECTION_LINK_IDENTIFIER,
    DESTINATION_SIGNALLING_IDENTIFIER,
    DISPLAY_INFORMATION,
    ECHO_CONTROL_INFORMATION,
    END_TO_END_TRANSIT_DELAY_NETWORK_GENERATED_INDICATOR,
    EXCLUSIVE_CONNECTION_ELEMENT_IDENTIFIER,
    EXTENDED_QUALITY_OF_SERVICE,
    FORWARD_GVNS,
    FORWARD_NARROWBAND_INTERWORKING_INDICATOR,
    HOP_COUNTER,
    IN_BAND_INFORMATION_INDICATOR,
    LEAF_PARTY_TYPE,
    LINK_LAYER_CORE_PARAMETERS,
    LINK_LAYER_PROTOCOL_PARAMETERS,
    LOCATION_NUMBER,
    LOOP_PREVENTION_INDICATORS,
    MAXIMUM_END_TO_END_TRANSIT_DELAY,
    MCID_RESPONSE_INDICATORS,
    MCID_REQUEST_INDICATORS,
    MINIMUM_ATM_CELL_RATE,
    MLPP_PRECEDENCE,
    MLPP_USER_INFORMATION,
    NARROWBAND_BEARER_CAPABILITY,
    NARROWBAND_HIGH_LAYER_COMPATIBILITY,
    NARROWBAND_LOW_LAYER_COMPATIBILITY,
    NATIONAL_INTERNATIONAL_CALL_INDICATOR,
    NETWORK_CALL_CORRELATION_IDENTIFIER,
    NETWORK_LOOK_AHEAD_INDICATOR,
    NETWORK_MANAGEMENT_CONTROLS,
    NOTIFICATION,
    OAM_TRAFFIC_DESCRIPTOR,
    ORIGINAL_CALLED_NUMBER,
    ORIGINATION_CONNECTION_LINK_IDENTIFIER,
    ORIGINATION_ISC_POINT_CODE,
    ORIGINATION_SIGNALLING_IDENTIFIER,
    PRIORITY,
    PROGRESS_INDICATOR,
    PROPAGATION_DELAY_COUNTER,
    QUALITY_OF_SERVICE,
    REDIRECTING_NUMBER,
    REDIRECTION_INFORMATION,
    REDIRECTION_NUMBER,
    REDIRECTION_NUMBER_RESTRICTION,
    REMOTE_OPERATIONS,
    REPORT_TYPE,
    REPORT_TYPE_PRIME,
    RESOURCE_IDENTIFIER,
    SCF_ID,
    SEGMENTATION_INDICATOR,
    SERVICE_ACTIVATION,
    CALLED_SOFT_PVC_ENDPOINT,
    CALLING_SOFT_PVC_ENDPOINT,
    SUBSEQUENT_NUMBER,
    SUSPEND_RESUME_INDICATORS,
    TRANSIT_NETWORK_SELECTION,
    UID_ACTION_INDICATORS,
    UID_CAPABILITY_INDICATORS,
    USER_TO_USER_INDICATORS,
    USER_TO_USER_INFORMATION;

    private static final @Nullable Parameter[] BY_CODE = new Parameter[256];

    static {
        for (Parameter parameter : values()) {
            BY_CODE[parameter.code] = parameter;
        }
    }

    private final int code;
    private final String label;
    private final int clause;
    private final int instructions;

    @SuppressWarnings("ImmutableEnumChecker") // A layout never changes once it is built.
    private final Layout layout;

    Parameter() {
        label = name().toLowerCase(Locale.ROOT).replace('_', '-');
        ParameterRow row = Objects.requireNonNull(ParameterTable.named(label));
        code = row.code();
        clause = row.clause();
        instructions = row.instructions();
        layout = row.layout();
    }

    /** The parameter with this name code in Q.2763, or null. {@link Edition} has the codes of a given peer. */
    public static @Nullable Parameter of(int code) {
        return code >= 0 && code < BY_CODE.length ? BY_CODE[code] : null;
    }

    /** The name code in Q.2763. */
    public int code() {
        return code;
    }

    /** The name that tools show, such as {@code called-party-number}. */
    public String label() {
        return label;
    }

    /** The clause of Q.2763 that defines it, such as {@code 7.33}. This allocates. */
    public String clause() {
        return "7." + clause;
    }

    /** The {@link Instructions} that it is sent with unless others are given. */
    public int defaultInstructions() {
        return instructions;
    }

    /** Whether clause 8 lets a message carry it more than once. */
    public boolean repeatable() {
        return this == NOTIFICATION || this == APPLICATION_TRANSPORT;
    }

    /**
     * Looks up a subfield for use with {@link Fields}. Call it at start-up.
     *
     * @throws IllegalArgumentException if there is none of that name; the message lists the names
     */
    public Subfield subfield(String name) {
        Set<String> names = layout.names();
        if (!names.contains(name)) {
            throw new IllegalArgumentException(label + " has no subfield " + name + "; it has " + names);
        }
        return new Subfield(this, name);
    }

    Layout layout() {
        return layout;
    }

    /** Whether its bit is set in a set of 128 bits, by ordinal. */
    boolean isIn(long low, long high) {
        return ((ordinal() < Long.SIZE ? low : high) & (1L << ordinal())) != 0;
    }
}
