/** The interface of a solver, and the run that it fills: folder, checkpoints, progress and stopping. */
package tymbal.solver;
