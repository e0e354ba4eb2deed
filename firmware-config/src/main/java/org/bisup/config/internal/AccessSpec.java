package org.bisup.config.internal;

import java.util.List;

/**
 * A customer interface, where soft PVCs start and end.
 *
 * @param allowFrom the calling numbers that may end a soft PVC here
 */
public record AccessSpec(String number, List<String> allowFrom, List<PathSpec> paths) {}
