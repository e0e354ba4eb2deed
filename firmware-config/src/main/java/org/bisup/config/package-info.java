/** Reads and checks a node's TOML configuration. Start at {@link org.bisup.config.NodeConfig}. */
package org.bisup.config;
