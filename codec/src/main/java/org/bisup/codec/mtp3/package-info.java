/** What comes before every MTP-3 user's message: the service information octet and routing label, Q.2763 5 and 5.1. */
package org.bisup.codec.mtp3;
