/** Writes and reads the HDF5 results, and describes them for viewers. */
package tymbal.results.hdf5;
