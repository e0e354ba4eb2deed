/** Call flows as ladder diagrams: a model, the remarks beside its arrows, and its rendering as text. */
package org.bisup.cli.internal.ladder;
