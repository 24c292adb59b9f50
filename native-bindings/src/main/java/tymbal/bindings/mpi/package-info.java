/** Messages and collective calls among the ranks of a run, through Open MPI or within one process. */
package tymbal.bindings.mpi;
