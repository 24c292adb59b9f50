/** A run without a mesh: the array solved at each frequency of a band, and its signals put together again. */
package tymbal.meshfree.transients;
