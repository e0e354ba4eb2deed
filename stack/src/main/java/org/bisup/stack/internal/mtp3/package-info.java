/**
 * MTP-3b: routing by point code, load sharing over a link set, and the signalling link test. The routing label is that
 * of Q.2763 5.1; the procedures follow secondary sources.
 */
package org.bisup.stack.internal.mtp3;
