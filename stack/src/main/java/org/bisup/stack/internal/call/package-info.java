/**
 * Call control, apart from any signalling system. A call joins a calling {@link org.bisup.stack.internal.call.Party} to
 * a called one, which routing picks. Parties speak to each other in B-ISUP messages, whatever lies behind them.
 *
 * <p>A party finishes its own changes before it calls call control, and call control finishes its own before it calls a
 * party, so no handler resumes on state that has moved under it.
 */
package org.bisup.stack.internal.call;
