/** Runs whole networks of production nodes in one thread, on simulated lines and a simulated clock. */
package org.bisup.stack.internal.sim;
