package tymbal.simd.hex;

import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import tymbal.simd.Field;
import tymbal.simd.GllBasis;

/** Loads and stores are spelled out, since a vector that one of our own methods returns may be boxed. */
public final class FloatTrilinearKernel implements TrilinearKernel {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final ByteOrder ORDER = ByteOrder.nativeOrder();
    private static final long VECTOR = SPECIES.vectorByteSize();

    // By line.
    private final float[] etas;
    private final float[] zetas;

    // By node; places are in bytes.
    private final float[] xis;
    private final float[] weights;
    private final long[] frameAt;
    private final long[] fetchedAt;

    private final long cube;

    public FloatTrilinearKernel(int degree) {
        GllBasis basis = GllBasis.of(degree);
        int n = degree + 1;
        int nodes = n * n * n;
        etas = new float[n * n];
        zetas = new float[n * n];
        xis = new float[nodes];
        weights = new float[nodes];
        frameAt = new long[nodes];
        fetchedAt = new long[nodes];
        cube = nodes * VECTOR;
        for (int node = 0; node < nodes; node++) {
            int line = node / n;
            double weight = basis.weight(node % n) * basis.weight(line % n) * basis.weight(line / n);
            xis[node] = (float) basis.node(node % n);
            etas[line] = (float) basis.node(line % n);
            zetas[line] = (float) basis.node(line / n);
            weights[node] = (float) weight;
            frameAt[node] = 3 * cube + FRAME * VECTOR * line;
            fetchedAt[node] = Math.floorDiv(node * TERMS, nodes) * VECTOR;
        }
    }

    @Override
    public void frames(Field metric, Field work) {
        MemorySegment ms = metric.segment();
        MemorySegment ws = work.segment();
        for (int line = 0; line < etas.length; line++) {
            long at = 3 * cube + FRAME * VECTOR * line;
            var eta = FloatVector.broadcast(SPECIES, etas[line]);
            var zeta = FloatVector.broadcast(SPECIES, zetas[line]);
            var xiZetaX = FloatVector.fromMemorySegment(SPECIES, ms, 12 * VECTOR, ORDER);
            var etaZetaX = FloatVector.fromMemorySegment(SPECIES, ms, 15 * VECTOR, ORDER);
            var allX = FloatVector.fromMemorySegment(SPECIES, ms, 18 * VECTOR, ORDER);
            var bMiddleX = etaZetaX.fma(zeta, FloatVector.fromMemorySegment(SPECIES, ms, 3 * VECTOR, ORDER));
            var bRiseX = allX.fma(zeta, FloatVector.fromMemorySegment(SPECIES, ms, 6 * VECTOR, ORDER));
            var cMiddleX = etaZetaX.fma(eta, FloatVector.fromMemorySegment(SPECIES, ms, 9 * VECTOR, ORDER));
            var cRiseX = allX.fma(eta, xiZetaX);
            var ax = bRiseX.fma(eta, xiZetaX.fma(zeta, FloatVector.fromMemorySegment(SPECIES, ms, 0, ORDER)));
            var xiZetaY = FloatVector.fromMemorySegment(SPECIES, ms, 13 * VECTOR, ORDER);
            var etaZetaY = FloatVector.fromMemorySegment(SPECIES, ms, 16 * VECTOR, ORDER);
            var allY = FloatVector.fromMemorySegment(SPECIES, ms, 19 * VECTOR, ORDER);
            var bMiddleY = etaZetaY.fma(zeta, FloatVector.fromMemorySegment(SPECIES, ms, 4 * VECTOR, ORDER));
            var bRiseY = allY.fma(zeta, FloatVector.fromMemorySegment(SPECIES, ms, 7 * VECTOR, ORDER));
            var cMiddleY = etaZetaY.fma(eta, FloatVector.fromMemorySegment(SPECIES, ms, 10 * VECTOR, ORDER));
            var cRiseY = allY.fma(eta, xiZetaY);
            var ay = bRiseY.fma(eta, xiZetaY.fma(zeta, FloatVector.fromMemorySegment(SPECIES, ms, VECTOR, ORDER)));
            var xiZetaZ = FloatVector.fromMemorySegment(SPECIES, ms, 14 * VECTOR, ORDER);
            var etaZetaZ = FloatVector.fromMemorySegment(SPECIES, ms, 17 * VECTOR, ORDER);
            var allZ = FloatVector.fromMemorySegment(SPECIES, ms, 20 * VECTOR, ORDER);
            var bMiddleZ = etaZetaZ.fma(zeta, FloatVector.fromMemorySegment(SPECIES, ms, 5 * VECTOR, ORDER));
            var bRiseZ = allZ.fma(zeta, FloatVector.fromMemorySegment(SPECIES, ms, 8 * VECTOR, ORDER));
            var cMiddleZ = etaZetaZ.fma(eta, FloatVector.fromMemorySegment(SPECIES, ms, 11 * VECTOR, ORDER));
            var cRiseZ = allZ.fma(eta, xiZetaZ);
            var az = bRiseZ.fma(eta, xiZetaZ.fma(zeta, FloatVector.fromMemorySegment(SPECIES, ms, 2 * VECTOR, ORDER)));
            var across = ax.fma(ax, ay.mul(ay));
            var squared = az.fma(az, across);
            var perSquared = FloatVector.broadcast(SPECIES, -1).div(squared);
            var bMiddleA = az.fma(bMiddleZ, ax.fma(bMiddleX, ay.mul(bMiddleY))).mul(perSquared);
            bMiddleA.intoMemorySegment(ws, at, ORDER);
            ax.mul(bMiddleY).sub(ay.mul(bMiddleX)).intoMemorySegment(ws, at + VECTOR, ORDER);
            az.fma(bMiddleA, bMiddleZ).intoMemorySegment(ws, at + 2 * VECTOR, ORDER);
            var bRiseA = az.fma(bRiseZ, ax.fma(bRiseX, ay.mul(bRiseY))).mul(perSquared);
            bRiseA.intoMemorySegment(ws, at + 3 * VECTOR, ORDER);
            ax.mul(bRiseY).sub(ay.mul(bRiseX)).intoMemorySegment(ws, at + 4 * VECTOR, ORDER);
            az.fma(bRiseA, bRiseZ).intoMemorySegment(ws, at + 5 * VECTOR, ORDER);
            var cMiddleA = az.fma(cMiddleZ, ax.fma(cMiddleX, ay.mul(cMiddleY))).mul(perSquared);
            cMiddleA.intoMemorySegment(ws, at + 6 * VECTOR, ORDER);
            ax.mul(cMiddleY).sub(ay.mul(cMiddleX)).intoMemorySegment(ws, at + 7 * VECTOR, ORDER);
            az.fma(cMiddleA, cMiddleZ).intoMemorySegment(ws, at + 8 * VECTOR, ORDER);
            var cRiseA = az.fma(cRiseZ, ax.fma(cRiseX, ay.mul(cRiseY))).mul(perSquared);
            cRiseA.intoMemorySegment(ws, at + 9 * VECTOR, ORDER);
            ax.mul(cRiseY).sub(ay.mul(cRiseX)).intoMemorySegment(ws, at + 10 * VECTOR, ORDER);
            az.fma(cRiseA, cRiseZ).intoMemorySegment(ws, at + 11 * VECTOR, ORDER);
            squared.intoMemorySegment(ws, at + 12 * VECTOR, ORDER);
            FloatVector.broadcast(SPECIES, 1).div(across).intoMemorySegment(ws, at + 13 * VECTOR, ORDER);
        }
    }

    @Override
    public void fluxes(Field coming, Field work) {
        MemorySegment cs = coming.segment();
        MemorySegment ws = work.segment();
        var fetched = FloatVector.zero(SPECIES);
        for (int node = 0; node < weights.length; node++) {
            long i = node * VECTOR;
            long at = frameAt[node];
            var xi = FloatVector.broadcast(SPECIES, xis[node]);
            var weight = FloatVector.broadcast(SPECIES, weights[node]);
            var ba = FloatVector.fromMemorySegment(SPECIES, ws, at + 3 * VECTOR, ORDER)
                    .fma(xi, FloatVector.fromMemorySegment(SPECIES, ws, at, ORDER));
            var by = FloatVector.fromMemorySegment(SPECIES, ws, at + 4 * VECTOR, ORDER)
                    .fma(xi, FloatVector.fromMemorySegment(SPECIES, ws, at + VECTOR, ORDER));
            var bz = FloatVector.fromMemorySegment(SPECIES, ws, at + 5 * VECTOR, ORDER)
                    .fma(xi, FloatVector.fromMemorySegment(SPECIES, ws, at + 2 * VECTOR, ORDER));
            var ca = FloatVector.fromMemorySegment(SPECIES, ws, at + 9 * VECTOR, ORDER)
                    .fma(xi, FloatVector.fromMemorySegment(SPECIES, ws, at + 6 * VECTOR, ORDER));
            var cy = FloatVector.fromMemorySegment(SPECIES, ws, at + 10 * VECTOR, ORDER)
                    .fma(xi, FloatVector.fromMemorySegment(SPECIES, ws, at + 7 * VECTOR, ORDER));
            var cz = FloatVector.fromMemorySegment(SPECIES, ws, at + 11 * VECTOR, ORDER)
                    .fma(xi, FloatVector.fromMemorySegment(SPECIES, ws, at + 8 * VECTOR, ORDER));

            var area = by.mul(cz).sub(bz.mul(cy));
            var scale = weight.div(area);
            var g0 = FloatVector.fromMemorySegment(SPECIES, ws, i, ORDER);
            var g1 = ba.fma(g0, FloatVector.fromMemorySegment(SPECIES, ws, i + cube, ORDER));
            var g2 = ca.fma(g0, FloatVector.fromMemorySegment(SPECIES, ws, i + 2 * cube, ORDER));
            var y = cy.mul(g1).sub(by.mul(g2));
            var z = cz.mul(g1).sub(bz.mul(g2)).mul(FloatVector.fromMemorySegment(SPECIES, ws, at + 12 * VECTOR, ORDER));
            var f1 = cy.fma(y, cz.mul(z)).mul(scale);
            var f2 = by.fma(y, bz.mul(z)).neg().mul(scale);
            var f0 = g0.mul(weight)
                    .mul(FloatVector.fromMemorySegment(SPECIES, ws, at + 13 * VECTOR, ORDER))
                    .mul(area);
            ba.fma(f1, ca.fma(f2, f0)).intoMemorySegment(ws, i, ORDER);
            f1.intoMemorySegment(ws, i + cube, ORDER);
            f2.intoMemorySegment(ws, i + 2 * cube, ORDER);
            fetched = FloatVector.fromMemorySegment(SPECIES, cs, fetchedAt[node], ORDER)
                    .add(fetched);
        }
        // Stored only so that the loads are kept.
        fetched.intoMemorySegment(ws, 3 * cube, ORDER);
    }
}
