/** A B-ISUP node to embed: start with {@link org.bisup.stack.Node#builder}. */
package org.bisup.stack;
