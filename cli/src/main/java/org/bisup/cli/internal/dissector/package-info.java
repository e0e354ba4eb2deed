/** The Wireshark dissector: the codec's table written as Lua data, inside a script that walks it. */
package org.bisup.cli.internal.dissector;
