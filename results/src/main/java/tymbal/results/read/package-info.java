/** Reads the text files of a finished run, and checks them against each other. */
package tymbal.results.read;
