/**
 * Records messages and state changes. The signalling thread writes to a ring, and another thread passes what it finds
 * there to a listener and to Chronicle Queue files.
 */
package org.bisup.stack.internal.journal;
