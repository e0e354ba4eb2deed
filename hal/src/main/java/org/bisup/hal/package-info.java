/**
 * The hardware abstraction: 53-octet cells (I.361), the ports that carry them, and the fabric that switches them.
 * A vendor implements {@link org.bisup.hal.CellPort} and {@link org.bisup.hal.SwitchFabric} for their cards.
 */
package org.bisup.hal;
