/** The names of the results, and the series that every run has. */
package tymbal.results;
