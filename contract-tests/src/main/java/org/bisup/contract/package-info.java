/**
 * What the stack relies on from a cell port and a switch fabric, as JUnit tests. Extend each contract in your own test
 * sources and give it your hardware. They run in real time.
 */
package org.bisup.contract;
