/** Capture files: the signalling channel's AAL5 PDUs, as ERF records in a pcap file. */
package org.bisup.cli.internal.capture;
