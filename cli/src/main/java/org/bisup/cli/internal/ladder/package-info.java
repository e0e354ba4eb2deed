/** Call flows as ladder diagrams: a model, and its rendering as text. */
package org.bisup.cli.internal.ladder;
