/** Decides how fine the fluid must be resolved, and builds or reads the grids and hexahedra that fill it. */
module tymbal.mesh {
    requires hipparchus.core;
    requires hipparchus.fft;
    requires transitive tymbal.pmut;

    exports tymbal.mesh.grid to
            tymbal.elements,
            tymbal.runtime;
    exports tymbal.mesh.hex to
            tymbal.partition,
            tymbal.elements,
            tymbal.runtime;
    exports tymbal.mesh.hex.brick to
            tymbal.partition,
            tymbal.elements,
            tymbal.runtime;
    exports tymbal.mesh.hex.generate to
            tymbal.elements,
            tymbal.runtime;
    exports tymbal.mesh.hex.mortar to
            tymbal.elements;
    exports tymbal.mesh.resolution to
            tymbal.elements,
            tymbal.runtime;
}
