/**
 * The signalling AAL as MTP-3b sees it: one {@link org.bisup.sar.internal.Saal} for each link, with the settings and
 * counters that its three sublayers share.
 */
package org.bisup.sar.internal;
