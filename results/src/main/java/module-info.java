/** The results folder: the names of its files and columns, and how they are written, read and published. */
module tymbal.results {
    requires com.google.gson;
    requires org.apache.commons.csv;
    requires transitive tymbal.bindings;
    requires transitive tymbal.model;
    requires transitive tymbal.simd;

    exports tymbal.results to
            tymbal.solver,
            tymbal.runtime,
            tymbal.cli;
    exports tymbal.results.checkpoint to
            tymbal.solver,
            tymbal.runtime,
            tymbal.cli;
    exports tymbal.results.folder to
            tymbal.solver,
            tymbal.runtime,
            tymbal.cli;
    exports tymbal.results.hdf5 to
            tymbal.solver,
            tymbal.runtime;
    exports tymbal.results.write to
            tymbal.solver,
            tymbal.runtime;
}
