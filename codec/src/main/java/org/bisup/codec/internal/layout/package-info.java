/**
 * A declarative model of a parameter's octets, with one {@link org.bisup.codec.internal.layout.Walker} that reads by
 * it and one {@link org.bisup.codec.internal.layout.Composer} that writes by it. Not for users.
 */
package org.bisup.codec.internal.layout;
