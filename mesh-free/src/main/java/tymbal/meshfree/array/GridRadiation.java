package tymbal.meshfree.array;

import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.hankel.Distances;
import tymbal.meshfree.hankel.HankelPlan;
import tymbal.meshfree.hankel.HankelTable;
import tymbal.meshfree.hankel.Harmonics;
import tymbal.meshfree.hankel.Taper;
import tymbal.model.Outline;
import tymbal.simd.FieldArena;
import tymbal.simd.lanes.LaneKernels;
import tymbal.simd.lanes.Stencils;
import tymbal.simd.lanes.Strip;

/**
 * For any positions, by a {@link Split}: near pairs have their blocks, and the rest is spread onto a grid, convolved there
 * with one scalar kernel, and gathered again.
 */
final class GridRadiation implements Radiation {
    /** The kernel changes over no shorter a length than this many radians of its shortest wave. */
    private static final double DETAIL = 6;

    private final PairRadiation near;
    private final Stencils stencils;
    private final Embedding grid;
    private final HankelPlan nearPlan;
    private final HankelPlan plan;

    GridRadiation(List<Offset> positions, Coupling coupling, Split split, FieldArena arena) {
        Taper taper = split.taper();
        Harmonics rest = coupling.pairs().filtered(k -> 1 - taper.at(k), split.gap());
        near = new PairRadiation(positions, Pairs.within(positions, rest.reach()), coupling.entries());
        nearPlan = coupling.plan(rest, Distances.exactly(near.distances()), arena);
        Outline outline = coupling.membrane().outline();
        double unit = outline.halfX() * outline.halfY() * coupling.unit(0);
        stencils = BlurredShapes.stencils(positions, coupling, split, unit, arena);
        int rows = split.nodes(Bounds.of(positions).height());
        grid = Embedding.exact(Lattice.grid(split.spacing(), stencils.pitch(), rows));
        Harmonics sharpened = new Harmonics(1, split.gap(), DETAIL / taper.to(), taper, k ->
                new double[] {unit * unit * Math.exp(Math.pow(k * split.blur(), 2)), 0});
        plan = coupling.plan(
                sharpened,
                Distances.between(
                        0, grid.lattice().offset(stencils.pitch(), rows).length()),
                arena);
    }

    @Override
    public DoubleStream distances() {
        return DoubleStream.empty();
    }

    @Override
    public Loads newLoads(HankelTable whole, FieldArena arena) {
        return new Gridded(arena);
    }

    private final class Gridded implements Loads {
        private final LaneKernels kernels;
        private final Loads nearLoads;
        private final HankelTable table;
        private final Convolution convolution;
        private final HankelTable nearTable;
        private final Strip nodes;

        Gridded(FieldArena arena) {
            kernels = LaneKernels.of(arena.precision());
            nearTable = nearPlan.newTable(arena);
            nearLoads = near.newLoads(nearTable, arena);
            table = plan.newTable(arena);
            convolution = new Convolution(grid, new Entries(1, true), arena);
            nodes = Strip.allocate(grid.lattice().size(), arena);
        }

        @Override
        public void prepare(List<Complex> variables) {
            nearTable.fill(variables, 0, 0);
            nearLoads.prepare(variables);
            table.fill(variables, 0, 0);
            convolution.transform(table);
        }

        @Override
        public void multiply(Strip amplitudes, Strip loads) {
            nearLoads.multiply(amplitudes, loads);
            nodes.clear(grid.lattice().size());
            for (int n = 0; n < stencils.owners().length; n++) {
                kernels.spread(stencils, n, amplitudes, nodes);
            }
            convolution.apply(nodes, nodes);
            for (int n = 0; n < stencils.owners().length; n++) {
                kernels.gather(stencils, n, nodes, loads);
            }
        }
    }
}
