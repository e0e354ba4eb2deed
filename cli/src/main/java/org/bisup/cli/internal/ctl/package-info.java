/** Both ends of {@code bisup ctl}: one request for each connection to a Unix socket, answered in lines of JSON. */
package org.bisup.cli.internal.ctl;
