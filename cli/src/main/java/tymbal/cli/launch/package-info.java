/** Starts a run in this process or on several ranks, and stops it on request. */
package tymbal.cli.launch;
