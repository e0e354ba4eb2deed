/**
 * The B-ISUP signalling association of a call on one hop: set-up in each direction, and release. Formats are those of
 * Q.2763; the procedures are this project's profile.
 */
package org.bisup.stack.internal.association;
