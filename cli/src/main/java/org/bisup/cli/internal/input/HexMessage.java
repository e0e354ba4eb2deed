package org.bisup.cli.internal.input;

import org.jspecify.annotations.Nullable;

/**
 * One message of a hex text.
 *
 * @param line where it starts, from 1
 * @param octets its octets, or those before the fault
 * @param fault null, or the first fault as "line 3, column 7: cause", in printable ASCII
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and not shared
public record HexMessage(int line, byte[] octets, @Nullable String fault) {}
