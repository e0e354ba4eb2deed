package org.bisup.config.internal;

import java.util.List;

/**
 * A customer interface, where calls and soft PVCs start and end.
 *
 * @param aesa 40 hex digits, or empty
 * @param allowFrom the calling numbers that may end a soft PVC here
 */
public record AccessSpec(String number, String aesa, List<String> allowFrom, List<PathSpec> paths) {}
