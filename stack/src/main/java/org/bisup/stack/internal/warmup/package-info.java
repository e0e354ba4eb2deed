/** Makes the JVM load, link and compile the signalling code before a node's links come up. */
package org.bisup.stack.internal.warmup;
