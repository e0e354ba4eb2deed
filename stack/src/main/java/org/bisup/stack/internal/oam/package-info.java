/** Fault management on the F4 and F5 flows (I.610): AIS, RDI, continuity check and loopback. */
package org.bisup.stack.internal.oam;
