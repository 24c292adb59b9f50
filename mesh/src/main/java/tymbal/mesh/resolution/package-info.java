/**
 * Turns the tolerance of a case into element sizes, degrees, a PML and a time step, by predicting the error of each.
 *
 * <p>The rules were fitted to some of the random cases with seeds below 501, each of which has an exact solution;
 * {@code docs/verification.md} gives the errors on those and on others. A constant that is called empirical has no
 * derivation. {@code RandomCasesTest} and {@code ExamplesTest} hold the error that all of them together leave.
 */
package tymbal.mesh.resolution;
