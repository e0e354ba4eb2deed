/** Why a call ended, and where: the values, classes, locations and diagnostic formats of Q.850 2.2. */
package org.bisup.codec.cause;
