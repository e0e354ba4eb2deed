/** Capture files: reads pcap and pcapng as a stream of frames, and writes a signalling channel as ERF in pcap. */
package org.bisup.cli.internal.capture;
