/** Explains octets as a tree of fields, one class for each layer, and prints that tree as text or JSON. */
package org.bisup.cli.internal.decode;
