/** Works out figures and curves from the signals and maps of a run. */
package tymbal.report.figures;
