/**
 * Reset, blocking, the user part test, the consistency check, and the supervision of paths across port failures. The
 * messages are those of Q.2763; the procedures are this project's profile.
 */
package org.bisup.stack.internal.maintenance;
