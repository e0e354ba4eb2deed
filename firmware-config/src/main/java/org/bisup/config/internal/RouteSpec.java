package org.bisup.config.internal;

import java.util.List;

/**
 * Where calls to a range of numbers go.
 *
 * @param prefix decimal digits; empty for the default route
 * @param peers peer indexes, first choice first
 */
public record RouteSpec(String prefix, List<Integer> peers) {}
