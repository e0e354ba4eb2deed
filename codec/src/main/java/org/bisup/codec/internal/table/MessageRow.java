package org.bisup.codec.internal.table;

import java.util.List;

/**
 * One message of Q.2763.
 *
 * @param table the table of clause 8 that lists its parameters
 */
public record MessageRow(int code, String acronym, String name, int table, List<ParameterRow> parameters) {}
