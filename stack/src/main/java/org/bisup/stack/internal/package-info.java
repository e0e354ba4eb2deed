/** Wires the layers of a node together, and runs them as agents. Nothing at or below this package is for users. */
package org.bisup.stack.internal;
