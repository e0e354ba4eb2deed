/** Breaks a network of production nodes as a seed decides, heals it, and checks the invariants. */
package org.bisup.cli.internal.simulate;
