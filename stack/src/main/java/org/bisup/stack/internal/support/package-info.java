/** What every protocol layer stands on: timers, pools, counters and alarms, all sized at start-up. */
package org.bisup.stack.internal.support;
