/** Plane waves in flat layers of fluids and solids. */
package tymbal.meshfree.layers;
