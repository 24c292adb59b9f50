package tymbal.elements.grid;

import java.util.Arrays;
import java.util.List;
import tymbal.elements.brick.RankResources;
import tymbal.elements.brick.SampleBox;
import tymbal.elements.brick.SamplePoints;
import tymbal.simd.Field;
import tymbal.simd.Precision;
import tymbal.simd.RowKernels;
import tymbal.simd.TensorMap;
import tymbal.simd.Window;
import tymbal.simd.grid.Axis;
import tymbal.simd.grid.Grid;
import tymbal.simd.state.Region;

/** The sample points in a grid brick, by sum factorisation: each plane along z first, then along x and y. */
final class GridSampleBox implements SampleBox {
    /** The weights of the nodes from the first on, in a row for each sample along one axis. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Factor(int firstNode, double[][] weights) {
        static Factor of(Axis axis, double[] positions) {
            int first = axis.firstNode(axis.elementAt(positions[0]));
            int last = axis.firstNode(axis.elementAt(positions[positions.length - 1]) + 1);
            double[][] weights = new double[positions.length][last - first + 1];
            for (int n = 0; n < positions.length; n++) {
                int element = axis.elementAt(positions[n]);
                double[] values = axis.element(element).values(positions[n]);
                System.arraycopy(values, 0, weights[n], axis.firstNode(element) - first, values.length);
            }
            return new Factor(first, weights);
        }
    }

    private final Region region;
    private final RankResources resources;
    private final double[][] alongZ;
    private final TensorMap alongXAndY;
    private final long corner;
    private final long planeStride;
    private final Window inGrid;
    private final Window packed;
    private final int samplePitch;

    private GridSampleBox(Grid grid, Region region, List<Factor> factors, RankResources resources) {
        this.region = region;
        this.resources = resources;
        Precision precision = resources.precision();
        Factor x = factors.get(0);
        Factor y = factors.get(1);
        alongZ = factors.get(2).weights();
        alongXAndY = new TensorMap(x.weights(), y.weights(), resources.arena());
        corner = grid.index(x.firstNode(), y.firstNode(), factors.get(2).firstNode());
        planeStride = grid.stride(2);
        packed = Window.packed(precision.padded(x.weights()[0].length), y.weights()[0].length);
        inGrid = new Window(packed.width(), packed.height(), 1, grid.pitch());
        samplePitch = precision.padded(x.weights().length);
        resources.sheets().reserve(packed.size() + samplePitch * region.count(1));
        resources.spare().reserve(alongXAndY.scratchSize());
    }

    static List<SampleBox> cover(Grid grid, SamplePoints points, RankResources resources) {
        long[] start = new long[3];
        long[] count = new long[3];
        Factor[] factors = new Factor[3];
        for (int direction = 0; direction < 3; direction++) {
            Axis axis = grid.axis(direction);
            int from = points.below(direction, axis.from());
            double[] positions = new double[points.below(direction, axis.to()) - from];
            if (positions.length == 0) {
                return List.of();
            }
            for (int n = 0; n < positions.length; n++) {
                positions[n] = points.grid().coordinate(direction, from + n);
            }
            start[2 - direction] = from;
            count[2 - direction] = positions.length;
            factors[direction] = Factor.of(axis, positions);
        }
        return List.of(new GridSampleBox(grid, new Region(start, count), Arrays.asList(factors), resources));
    }

    @Override
    public Region region() {
        return region;
    }

    @Override
    public void sample(Field pressure, Field out, long at) {
        Field sheets = resources.sheets().field();
        RowKernels kernels = resources.kernels();
        long samplesAt = packed.size();
        long next = at;
        for (double[] weights : alongZ) {
            double keep = 0;
            for (int k = 0; k < weights.length; k++) {
                if (weights[k] != 0) {
                    kernels.combine(weights[k], pressure, corner + k * planeStride, inGrid, keep, sheets, 0, packed);
                    keep = 1;
                }
            }
            alongXAndY.apply(
                    sheets, 0, sheets, samplesAt, false, resources.spare().field());
            for (long j = 0; j < region.count(1); j++) {
                for (long i = 0; i < region.count(2); i++) {
                    out.set(next++, sheets.get(samplesAt + j * samplePitch + i));
                }
            }
        }
    }
}
