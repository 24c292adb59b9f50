/** Turns a case file and its tables into checked records in SI units. */
module tymbal.model {
    requires static transitive org.jspecify;
    requires hipparchus.core;
    requires org.dhatim.fastexcel.reader;
    requires org.tomlj;

    exports tymbal.model to
            tymbal.pmut,
            tymbal.mesh,
            tymbal.results,
            tymbal.solver,
            tymbal.meshfree,
            tymbal.elements,
            tymbal.runtime,
            tymbal.report,
            tymbal.cli;
    exports tymbal.model.input to
            tymbal.pmut,
            tymbal.mesh,
            tymbal.results,
            tymbal.solver,
            tymbal.meshfree,
            tymbal.elements,
            tymbal.runtime,
            tymbal.report,
            tymbal.cli;
    exports tymbal.model.stack to
            tymbal.pmut;
}
