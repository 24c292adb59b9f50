/** The spectral elements of one brick: grids, hexahedra, the interfaces between blocks, losses and sources. */
module tymbal.elements {
    requires hipparchus.core;
    requires transitive tymbal.partition;

    exports tymbal.elements.brick to
            tymbal.runtime;
    exports tymbal.elements.exchange to
            tymbal.runtime;
    exports tymbal.elements.grid to
            tymbal.runtime;
    exports tymbal.elements.hex to
            tymbal.runtime;
}
