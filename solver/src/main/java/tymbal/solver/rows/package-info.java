/** Turns values at time levels into the rows of the results, for any solver. */
package tymbal.solver.rows;
