/** One plane wave on its way through flat layers. */
package tymbal.meshfree.layers;
