/** What a method of solving must offer, and the run around it that is the same for all methods. */
module tymbal.solver {
    requires jdk.management;
    requires transitive tymbal.pmut;
    requires transitive tymbal.results;

    exports tymbal.solver to
            tymbal.meshfree,
            tymbal.runtime,
            tymbal.cli;
    exports tymbal.solver.rows to
            tymbal.meshfree,
            tymbal.runtime;
}
