/** Serves a running node's counters, states, alarms and latency to Prometheus. */
package org.bisup.cli.internal.metrics;
