/** The rows of {@code benchmarks/run}: each is our shipped code beside a baseline, with a target for the ratio. */
package org.bisup.benchmarks;
