/** Cuts graphs and meshes into parts with METIS. */
package tymbal.bindings.metis;
