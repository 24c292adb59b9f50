/** Waves in flat layers, which need no mesh: incident waves and the field that the membranes radiate. */
module tymbal.meshfree {
    requires hipparchus.core;
    requires hipparchus.fft;
    requires transitive tymbal.solver;

    exports tymbal.meshfree to
            tymbal.cli;
    exports tymbal.meshfree.hankel to
            tymbal.runtime;
    exports tymbal.meshfree.incident to
            tymbal.runtime;
    exports tymbal.meshfree.layers to
            tymbal.runtime;
    exports tymbal.meshfree.lines to
            tymbal.runtime;
    exports tymbal.meshfree.projection to
            tymbal.runtime;
    exports tymbal.meshfree.steady to
            tymbal.cli;
}
