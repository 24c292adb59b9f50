/** Finds the vibration modes of a stack of piezoelectric and elastic layers by finite elements. */
package tymbal.pmut.stack;
