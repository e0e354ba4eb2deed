/** Reset, and the supervision of paths across port failures. The procedures are this project's profile. */
package org.bisup.stack.internal.maintenance;
