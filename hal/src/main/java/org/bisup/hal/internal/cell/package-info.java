/** Header error control at the receiver (I.432), and the OAM cells of I.610. */
package org.bisup.hal.internal.cell;
