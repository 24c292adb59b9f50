/** The inner loops of the solver, with the memory and the polynomial bases that they work on. */
module tymbal.simd {
    requires jdk.incubator.vector;
    requires hipparchus.core;

    exports tymbal.simd to
            tymbal.pmut,
            tymbal.mesh,
            tymbal.results,
            tymbal.solver,
            tymbal.meshfree,
            tymbal.elements,
            tymbal.runtime,
            tymbal.cli;
    exports tymbal.simd.grid to
            tymbal.mesh,
            tymbal.elements,
            tymbal.runtime;
    exports tymbal.simd.hex to
            tymbal.mesh,
            tymbal.elements;
    exports tymbal.simd.lanes to
            tymbal.meshfree,
            tymbal.runtime;
    exports tymbal.simd.state to
            tymbal.results,
            tymbal.solver,
            tymbal.meshfree,
            tymbal.elements,
            tymbal.runtime;
}
