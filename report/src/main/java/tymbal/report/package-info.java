/** Adds the figures and the page to the results of a run or a sweep. */
package tymbal.report;
