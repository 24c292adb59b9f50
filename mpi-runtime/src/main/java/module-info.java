/** The element solver on many ranks: its plan, time loop and recorders. */
module tymbal.runtime {
    requires hipparchus.core;
    requires hipparchus.fft;
    requires transitive tymbal.elements;
    requires transitive tymbal.meshfree;

    exports tymbal.runtime to
            tymbal.cli;
}
