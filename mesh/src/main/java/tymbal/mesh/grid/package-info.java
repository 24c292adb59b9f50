/** Builds the inner and the outer tensor-product grid of a case with flat layers, and cuts them into bricks. */
package tymbal.mesh.grid;
