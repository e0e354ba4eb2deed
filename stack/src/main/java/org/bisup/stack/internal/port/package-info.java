/** The port thread's work, and the rings that join it to the signalling thread. */
package org.bisup.stack.internal.port;
