/**
 * Automatic and signalling congestion control, with the levels of Q.2763 7.18 and the priorities of 7.89. The
 * procedures are this project's profile.
 */
package org.bisup.stack.internal.congestion;
