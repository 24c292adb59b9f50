/** The mesh-free solver as a whole, from a case to its results. */
package tymbal.meshfree;
