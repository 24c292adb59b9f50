/** The checkpoint file, which any number of ranks can go on from. */
package tymbal.results.checkpoint;
