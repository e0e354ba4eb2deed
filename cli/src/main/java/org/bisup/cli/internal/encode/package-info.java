/** Turns the JSON of a decoded message back into octets, from the same layouts that decoded it. */
package org.bisup.cli.internal.encode;
