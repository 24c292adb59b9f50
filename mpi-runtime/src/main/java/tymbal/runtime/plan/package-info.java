/** Chooses the mesh, the step and the precision, and shares the bricks out among the ranks. */
package tymbal.runtime.plan;
