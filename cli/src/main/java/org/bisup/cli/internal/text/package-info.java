/** Wording that all commands share. */
package org.bisup.cli.internal.text;
