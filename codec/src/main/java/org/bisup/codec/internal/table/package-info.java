/**
 * The one table of B-ISUP: the messages of Q.2763 clause 8, the parameters of clause 7 with every subfield and named
 * value, and the cause of Q.850 clause 2. Checking, flyweights and tools all read it. Not for users.
 */
package org.bisup.codec.internal.table;
