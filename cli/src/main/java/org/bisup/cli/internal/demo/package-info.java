/** The demonstration: soft PVCs across four simulated switches, a cut, and the recovery. */
package org.bisup.cli.internal.demo;
