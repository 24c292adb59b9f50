/** Reads the mesh files of Gmsh and SPEED. */
package tymbal.mesh.hex.io;
