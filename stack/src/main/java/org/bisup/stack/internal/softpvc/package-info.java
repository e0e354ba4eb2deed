/** Soft PVCs: the calling and called endpoints of Q.2767.1 clause 6, and the retry decision of its Appendix II. */
package org.bisup.stack.internal.softpvc;
