/** Text as people save and paste it: its encoding, and messages written in hex. */
package org.bisup.cli.internal.input;
