package org.bisup.stack.internal.maintenance;

/** The procedures of a path that leads to a peer. A customer's path has none. */
record Trunk(PeerMaintenance peer, Blocking blocking, ConsistencyCheck check) {}
