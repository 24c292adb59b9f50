/** Holds a results folder for one run, and replaces its files so that nothing is lost. */
package tymbal.results.folder;
