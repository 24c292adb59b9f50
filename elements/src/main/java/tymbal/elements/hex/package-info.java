/** Bricks of hexahedra, and their interfaces with each other and with a grid. */
package tymbal.elements.hex;
