/**
 * The resources that calls use: peers, virtual paths, the channels and bandwidth on them, and cross-connects in the
 * fabric. The rules of assignment are this project's profile.
 */
package org.bisup.stack.internal.path;
