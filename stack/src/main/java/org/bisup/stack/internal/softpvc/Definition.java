package org.bisup.stack.internal.softpvc;

import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.config.internal.SoftPvcSpec;
import org.bisup.stack.internal.path.Traffic;

/** A spec as the signalling thread needs it, with the IAM that Q.2767.1 6.4 stores. It never changes. */
record Definition(SoftPvcSpec spec, Traffic traffic, UnsafeBuffer iam) {}
