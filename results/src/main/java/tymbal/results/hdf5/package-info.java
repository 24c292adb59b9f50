/** The layout of the HDF5 results, and their description for viewers. */
package tymbal.results.hdf5;
