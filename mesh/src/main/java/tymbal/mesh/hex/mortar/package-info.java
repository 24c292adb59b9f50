/** Finds the faces that touch without conforming, and integrates over what they have in common. */
package tymbal.mesh.hex.mortar;
