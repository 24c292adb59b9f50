/** The field that a plane wave or a point source would make if no membrane moved. */
package tymbal.meshfree.incident;
