/** The equations of all membranes' modes at a batch of frequencies, coupled by the layers and by the circuits. */
package tymbal.meshfree.array;
