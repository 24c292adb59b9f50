package tymbal.simd.lanes;

import tymbal.simd.Field;

/**
 * Square patches of a grid with real weights, which all lanes share. Each owner has some values and as many patches, all
 * in one place. Places count complex values.
 *
 * @param owners in the order in which they are visited
 * @param corners in the same order, the first node of their patches
 * @param pitch between the grid's rows
 * @param weights in the same order, then by part, row and column
 */
@SuppressWarnings("ArrayRecordComponent")
public record Stencils(int[] owners, int[] corners, int parts, int side, int pitch, Field weights) {}
