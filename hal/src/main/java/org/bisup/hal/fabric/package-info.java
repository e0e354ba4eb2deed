/** A switch fabric in software, which switches user cells on channel and path cross-connects. */
package org.bisup.hal.fabric;
