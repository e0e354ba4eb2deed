/**
 * Reads and writes B-ISUP messages in place, with no allocation: Q.2763 clauses 5 to 8, and Q.2767.1 5.1.
 *
 * <p>{@link org.bisup.codec.bisup.Message} reads, {@link org.bisup.codec.bisup.MessageBuilder} writes, and both lend
 * a parameter's content to a {@link org.bisup.codec.bisup.Flyweight}. Each instance is for one thread.
 */
package org.bisup.codec.bisup;
