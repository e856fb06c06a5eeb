/** The inspector: what it gathers from a replay, and the page that it writes. The page's own code is in resources. */
package dev.scanout.cli.inspect;
