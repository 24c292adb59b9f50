/** Bricks of a rectilinear grid, and the interface between two grids. */
package tymbal.elements.grid;
