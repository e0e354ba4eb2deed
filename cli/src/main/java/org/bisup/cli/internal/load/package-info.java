/** Offers calls at a fixed rate through the public API, and measures what becomes of them. */
package org.bisup.cli.internal.load;
