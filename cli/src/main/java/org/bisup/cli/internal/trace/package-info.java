/**
 * Finds the calls in captures and journals, and draws them. {@code Recording} reads each message once,
 * {@code Associations} sorts the messages into hops, and {@code Transits} joins the hops into calls.
 */
package org.bisup.cli.internal.trace;
