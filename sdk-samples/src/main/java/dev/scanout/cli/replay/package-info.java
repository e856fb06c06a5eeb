/** What the tools share for watching a replay: its listing, its budgets, and who drew each pixel. */
package dev.scanout.cli.replay;
