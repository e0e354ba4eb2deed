/**
 * The configuration as the stack sees it, the tables of timers and limits, and one reader for each section of the
 * file. Not for users: anything here may change.
 */
package org.bisup.config.internal;
