/** Cuts a mesh of hexahedra into bricks, and numbers the nodes of each and those that bricks share. */
package tymbal.mesh.hex.brick;
