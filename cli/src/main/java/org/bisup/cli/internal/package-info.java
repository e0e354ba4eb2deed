/** The {@code bisup} command: one class for each subcommand. */
package org.bisup.cli.internal;
