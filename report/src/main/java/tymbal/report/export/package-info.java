/** Writes the steady state in the forms that other tools take in. */
package tymbal.report.export;
