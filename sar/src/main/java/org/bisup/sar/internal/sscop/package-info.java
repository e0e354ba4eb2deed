/**
 * SSCOP (Q.2110): assured transfer with selective retransmission and credit. {@code Sscop} controls the connection,
 * {@code Transmitter} holds the VT variables, and {@code Receiver} the VR variables.
 */
package org.bisup.sar.internal.sscop;
