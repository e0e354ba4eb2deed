/** Simulated cards: lines with seeded faults, driven by the caller's clock so that a run can be repeated. */
package org.bisup.hal.sim;
