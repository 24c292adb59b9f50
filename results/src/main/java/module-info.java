/** The results folder: the names of its files and columns, and how they are written, read and published. */
module tymbal.results {
    requires static org.jspecify;
    requires transitive com.google.gson;
    requires org.apache.commons.csv;
    requires transitive tymbal.bindings;
    requires transitive tymbal.model;
    requires transitive tymbal.simd;

    exports tymbal.results to
            tymbal.solver,
            tymbal.meshfree,
            tymbal.runtime,
            tymbal.report,
            tymbal.cli;
    exports tymbal.results.checkpoint to
            tymbal.solver,
            tymbal.meshfree,
            tymbal.runtime,
            tymbal.cli;
    exports tymbal.results.folder to
            tymbal.solver,
            tymbal.cli;
    exports tymbal.results.hdf5 to
            tymbal.solver,
            tymbal.meshfree,
            tymbal.runtime,
            tymbal.report;
    exports tymbal.results.read to
            tymbal.solver,
            tymbal.report;
    exports tymbal.results.setup to
            tymbal.report;
    exports tymbal.results.text to
            tymbal.report,
            tymbal.cli;
    exports tymbal.results.write to
            tymbal.solver,
            tymbal.meshfree,
            tymbal.runtime;

    opens tymbal.results.read to
            com.google.gson;
    opens tymbal.results.setup to
            com.google.gson;
}
