/** The element solver as a whole, from a case to its results. */
package tymbal.runtime;
