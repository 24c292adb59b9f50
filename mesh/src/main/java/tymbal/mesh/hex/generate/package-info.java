/** Makes the hexahedra of a case: for a cylinder or obstacles, from tiles, or from a mesh file held against the case. */
package tymbal.mesh.hex.generate;
