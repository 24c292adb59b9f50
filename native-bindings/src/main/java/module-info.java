/** Open MPI, METIS and HDF5, each behind a thin safe wrapper. */
module tymbal.bindings {
    requires static org.jspecify;

    exports tymbal.bindings to
            tymbal.partition,
            tymbal.results,
            tymbal.solver,
            tymbal.cli;
    exports tymbal.bindings.hdf5 to
            tymbal.results,
            tymbal.solver,
            tymbal.meshfree,
            tymbal.runtime,
            tymbal.cli;
    exports tymbal.bindings.metis to
            tymbal.partition,
            tymbal.cli;
    exports tymbal.bindings.mpi to
            tymbal.results,
            tymbal.solver,
            tymbal.meshfree,
            tymbal.elements,
            tymbal.runtime,
            tymbal.cli;
}
