/** The spectral elements of one brick: grids, hexahedra, the interfaces between blocks, losses and sources. */
module tymbal.elements {
    requires hipparchus.core;
}
