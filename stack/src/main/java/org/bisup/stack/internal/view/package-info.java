/** Copies of a running node's state, for other threads. The signalling thread fills rows that the caller has made. */
package org.bisup.stack.internal.view;
