/** The one writer that a solver fills. */
package tymbal.results.write;
