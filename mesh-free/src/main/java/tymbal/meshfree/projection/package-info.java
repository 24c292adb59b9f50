/** Pressure beyond the mesh: the motion of the membranes is split into plane waves, which cross the layers exactly. */
package tymbal.meshfree.projection;
