/** The AAL5 common part (I.363.5): the trailer and its CRC, segmentation into cells, and reassembly from them. */
package org.bisup.sar.internal.aal5;
