/** Calls that start or end at the application, and the two rings that join it to the signalling thread. */
package org.bisup.stack.internal.application;
