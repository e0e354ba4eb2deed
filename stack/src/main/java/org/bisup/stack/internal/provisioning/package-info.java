/** Changes made to a running node, and the store that keeps them across a restart. See docs/state.md. */
package org.bisup.stack.internal.provisioning;
