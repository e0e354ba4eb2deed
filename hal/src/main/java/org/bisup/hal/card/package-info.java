/**
 * The ports and fabric of a line card whose driver exposes descriptor rings in a mapped file. {@code bisup_card.h},
 * which is in this jar, defines the memory. Nothing that the card writes there is trusted.
 */
package org.bisup.hal.card;
