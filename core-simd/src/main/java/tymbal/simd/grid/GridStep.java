package tymbal.simd.grid;

import java.util.ArrayList;
import java.util.List;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.GridKernel;
import tymbal.simd.GridKernel.Shares;
import tymbal.simd.Precision;
import tymbal.simd.RowKernels;
import tymbal.simd.TimeStep;
import tymbal.simd.generated.GridKernels;

/**
 * v ← 2u − v − τ² M⁻¹K u on one grid, where M⁻¹K = c²(z) (Lx + Ly) + Lz. It goes up one layer of elements at a time:
 * the sweep along z brings the layer into the cache, where those along x and y find it. Along each axis the elements
 * of the PML are left to {@link StretchedLayer}.
 */
public final class GridStep {
    private record Element(GridKernel kernel, int firstNode, int degree, Shares shares, boolean stretched) {}

    private final Grid grid;
    private final double tauSquared;
    private final RowKernels rows;
    private final RowSweep alongX;
    private final Element[] alongY;
    private final Element[] alongZ;

    public GridStep(Grid grid, TimeStep step, FieldArena arena) {
        Precision precision = arena.precision();
        this.grid = grid;
        tauSquared = step.squared();
        rows = RowKernels.of(precision);
        alongX = RowSweep.of(grid, arena);
        alongY = elements(grid.axis(1), precision).stream()
                .filter(e -> !e.stretched())
                .toArray(Element[]::new);
        alongZ = elements(grid.axis(2), precision).toArray(Element[]::new);
    }

    public int layers() {
        return alongZ.length;
    }

    public long workSize() {
        return grid.stride(2) + 2L * Grid.GUARD;
    }

    /** Adds one layer of elements; they must come in ascending order. It is the first to touch the planes that it adds. */
    public void apply(int element, Field u, Field v, Field work) {
        long plane = grid.stride(2);
        if (element == 0) {
            rows.leap(u, v, Grid.GUARD, plane);
            sweepPlane(u, v, work, 0);
        }
        Element layer = alongZ[element];
        long at = grid.index(0, 0, layer.firstNode());
        if (layer.stretched()) {
            rows.leap(u, v, at + plane, layer.degree() * plane);
        } else {
            layer.kernel().sweep(u, v, at, plane, (int) plane, layer.shares(), -tauSquared, true);
        }
        for (int k = 1; k <= layer.degree(); k++) {
            sweepPlane(u, v, work, layer.firstNode() + k);
        }
    }

    private void sweepPlane(Field u, Field v, Field work, int k) {
        long at = grid.index(0, 0, k);
        int pitch = grid.pitch();
        double scale = -tauSquared * grid.speedSquared(k);
        for (Element strip : alongY) {
            long first = at + (long) strip.firstNode() * pitch;
            strip.kernel().sweep(u, v, first, pitch, pitch, strip.shares(), scale, false);
        }
        alongX.apply(u, v, at, scale, work);
    }

    private static List<Element> elements(Axis axis, Precision precision) {
        List<Element> elements = new ArrayList<>();
        for (int e = 0; e < axis.size(); e++) {
            int degree = axis.element(e).degree();
            GridKernel kernel = GridKernels.of(precision, degree);
            elements.add(new Element(
                    kernel,
                    axis.firstNode(e),
                    degree,
                    axis.shares(e),
                    axis.element(e).stretched()));
        }
        return elements;
    }
}
