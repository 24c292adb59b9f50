/** Reads and writes HDF5 files, from one rank or from all together. */
package tymbal.bindings.hdf5;
