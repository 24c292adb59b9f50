/** The step of a brick of a tensor-product grid, with its PML, as one-dimensional sweeps along each axis. */
package tymbal.simd.grid;
