package org.bisup.config.internal;

import java.util.List;

/**
 * A customer interface, where calls and soft PVCs start and end.
 *
 * @param aesa 40 hex digits, or empty
 * @param allowFrom the calling numbers that may end a soft PVC here
 * @param autoAnswer whether the node itself answers the calls that are not soft PVCs
 */
public record AccessSpec(
        String number, String aesa, List<String> allowFrom, boolean autoAnswer, List<PathSpec> paths) {}
