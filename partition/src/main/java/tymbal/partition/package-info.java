/** Shares the bricks out among the ranks, so that their work is level and they exchange little. */
package tymbal.partition;
