/**
 * MTP-3b, after Q.704, Q.707 and Q.2210: message handling, and the management of traffic, links and routes. The routing
 * label is that of Q.2763 5.1; the procedures are this project's profile of those Recommendations.
 */
package org.bisup.stack.internal.mtp3;
