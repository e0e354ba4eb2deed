package org.bisup.codec.internal.table;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The 39 messages of Table 1/Q.2763, each with the subclauses of clause 7 that its table in clause 8 lists.
 *
 * <p>Where a table's clause number and name disagree, the name counts. APM and PRI also carry the destination
 * signalling identifier (7.55). For point-to-multipoint calls IAM also carries 7.54, and IAA 7.86.
 */
public final class MessageTable {
    public static final List<MessageRow> ROWS = List.of(
            message(0x06, "ACM", "address-complete", 3, """
                    4 14 15 21 25 26 35 39 42 46 51 55 57 64 75 76 77 83 90 95 96 98 102 103 109 111 112"""),
            message(0x09, "ANM", "answer", 4, """
                    2 4 5 7 9 12 14 15 16 17 20 21 24 28 35 41 42 48 49 51 55 56 57 60 64 66 67 76 77 78 83 84 90 95
                    96 97 98 99 102 103 104 111 112"""),
            message(0x41, "APM", "application-transport", 5, "15 55"),
            message(0x13, "BLO", "blocking", 6, "88 100"),
            message(0x15, "BLA", "blocking-acknowledgement", 7, "55"),
            message(0x2C, "CPG", "call-progress", 8, """
                    4 7 14 15 20 21 25 26 28 30 35 39 42 46 48 55 57 64 76 77 83 90 95 96 97 98 102 103 109 111 112"""),
            message(0x39, "CTM", "call-transfer", 9, "30 37 55 83"),
            message(0x3D, "COA", "connection-available", 10, "55 83 98"),
            message(0x2F, "CFN", "confusion", 11, "39 55"),
            message(0x05, "CSR", "consistency-check-request", 12, "88 100"),
            message(0x11, "CSRA", "consistency-check-request-acknowledgement", 13, "55 88"),
            message(0x17, "CCE", "consistency-check-end", 14, "55"),
            message(0x18, "CCEA", "consistency-check-end-acknowledgement", 15, "52 55"),
            message(0x33, "FAC", "facility", 16, "55 83 97"),
            message(0x08, "FOT", "forward-transfer", 17, "55"),
            message(0x36, "IDR", "identification-request", 18, "55 72"),
            message(0x37, "IRS", "identification-response", 19, "6 36 37 43 55 71"),
            message(0x01, "IAM", "initial-address", 20, """
                    2 3 5 6 8 10 11 13 14 15 16 17 19 22 23 24 27 29 32 33 34 36 37 38 40 41 44 45 46 47 50 51 53 54
                    57 58 59 60 61 62 63 65 66 67 68 70 73 74 76 77 78 79 80 82 83 84 85 86 87 88 89 90 91 92 93 94
                    97 98 99 101 102 103 104 105 108 110 111 112"""),
            message(0x0A, "IAA", "iam-acknowledgement", 21, "50 55 86 88"),
            message(0x0B, "IAR", "iam-reject", 22, "18 39 55"),
            message(0x40, "LOP", "loop-prevention", 23, "31 55 69"),
            message(0x3A, "MOA", "modify-acknowledgement", 24, "5 17 55 83 98"),
            message(0x3B, "MOR", "modify-reject", 25, "39 55 83"),
            message(0x3C, "MOD", "modify-request", 26, "5 13 17 55 73 83"),
            message(0x32, "NRM", "network-resource-management", 27, "55 57"),
            message(0x42, "PRI", "pre-release-information", 36, "15 55"),
            message(0x0C, "REL", "release", 28, "4 14 18 19 39 55 56 83 90 94 95 96 97 102 111 112"),
            message(0x10, "RLC", "release-complete", 29, "39 55"),
            message(0x12, "RSM", "reset", 6, "88 100"),
            message(0x0F, "RAM", "reset-acknowledgement", 7, "55"),
            message(0x0E, "RES", "resume", 32, "55 107"),
            message(0x38, "SGM", "segmentation", 30, "6 7 23 24 34 37 49 55 77 78 83 90 112"),
            message(0x02, "SAM", "subsequent-address", 31, "55 106"),
            message(0x0D, "SUS", "suspend", 32, "55 107"),
            message(0x14, "UBL", "unblocking", 6, "88 100"),
            message(0x16, "UBA", "unblocking-acknowledgement", 7, "55"),
            message(0x35, "UPA", "user-part-available", 33, "55"),
            message(0x34, "UPT", "user-part-test", 34, "88"),
            message(0x2D, "USR", "user-to-user-information", 35, "55 111 112"));

    private MessageTable() {}

    static @Nullable String acronymOf(int code) {
        return ROWS.stream()
                .filter(entry -> entry.code() == code)
                .map(MessageRow::acronym)
                .findFirst()
                .orElse(null);
    }

    private static MessageRow message(int code, String acronym, String name, int table, String clauses) {
        Set<Integer> listed =
                Stream.of(clauses.split("\\s+")).map(Integer::valueOf).collect(Collectors.toSet());
        return new MessageRow(
                code,
                acronym,
                name,
                table,
                ParameterTable.ROWS.stream()
                        .filter(parameter -> listed.contains(parameter.clause()))
                        .toList());
    }
}
