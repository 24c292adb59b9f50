/** The way from time to a line of the Laplace variable, and back. */
package tymbal.meshfree.lines;
