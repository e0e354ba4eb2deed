/** The SSCF at the NNI (Q.2140), which aligns and proves a link, and the limits of its layer management (Q.2144). */
package org.bisup.sar.internal.sscf;
