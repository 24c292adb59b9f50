/** Reduces a membrane to a few modes, and steps those of an array with their circuits. */
module tymbal.pmut {
    requires hipparchus.core;
    requires ojalgo;
    requires transitive tymbal.model;
    requires transitive tymbal.simd;

    exports tymbal.pmut.array to
            tymbal.mesh,
            tymbal.solver,
            tymbal.meshfree,
            tymbal.elements,
            tymbal.runtime,
            tymbal.cli;
    exports tymbal.pmut.shape to
            tymbal.mesh,
            tymbal.solver,
            tymbal.meshfree,
            tymbal.elements,
            tymbal.runtime,
            tymbal.cli;
}
