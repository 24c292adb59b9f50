package tymbal.meshfree.array;

import java.util.List;
import java.util.function.IntFunction;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.hankel.Distances;
import tymbal.meshfree.hankel.HankelPlan;
import tymbal.meshfree.hankel.HankelTable;
import tymbal.simd.FieldArena;
import tymbal.simd.lanes.LaneKernels;
import tymbal.simd.lanes.Strip;

/**
 * On a lattice the mutual loads are a convolution. The preconditioner is the inverse of an endless array, whose loads
 * fade with the distance so that its resonances are no sharper than those of the real one.
 */
final class LatticeRadiation implements Radiation {
    private final Lattice lattice;
    private final Entries entries;
    private final HankelPlan plan;

    LatticeRadiation(Lattice lattice, Coupling coupling, FieldArena arena) {
        this.lattice = lattice;
        entries = coupling.entries();
        plan = coupling.plan(coupling.pairs(), Distances.exactly(lattice.distances()), arena);
    }

    @Override
    public Loads newLoads(FieldArena arena) {
        return new Convolved(arena);
    }

    private final class Convolved implements Loads {
        private final LaneKernels kernels;
        private final HankelTable table;
        private final Convolution convolution;
        private final Strip symbol;
        private final Strip inverseSymbol;
        private final Strip row;
        private final Strip weight;
        private final Strip window;
        private final Strip one;
        private final BlockInverse inverse;

        Convolved(FieldArena arena) {
            kernels = LaneKernels.of(arena.precision());
            table = plan.newTable(arena);
            convolution = new Convolution(lattice, entries, arena);
            symbol = convolution.newSymbol(arena);
            inverseSymbol = convolution.newSymbol(arena);
            row = Strip.allocate((long) lattice.periodAlong() * entries.count(), arena);
            weight = Strip.allocate(1, arena).every(0);
            weight.setAll(0, 1 / convolution.gain());
            one = Strip.allocate(1, arena).every(0);
            one.setAll(0, 1);
            window = Strip.allocate((long) lattice.rows() * lattice.periodAlong(), arena);
            for (int apart = 0; apart < lattice.rows(); apart++) {
                int least = lattice.leastSteps(apart);
                int most = lattice.mostSteps(apart);
                for (int steps = least; steps <= most; steps++) {
                    double u = Math.abs(2.0 * steps - least - most) / (most - least + 2);
                    double v = (double) apart / lattice.rows();
                    window.setAll((long) apart * lattice.periodAlong() + steps - least, fade(u) * fade(v));
                }
            }
            inverse = new BlockInverse(entries, convolution.height(), arena);
        }

        private static double fade(double x) {
            return 1 - x;
        }

        @Override
        public void prepare(List<Complex> variables, Mechanics mechanics) {
            table.fill(variables, 0, 0);
            symbol.field().segment().fill((byte) 0);
            inverseSymbol.field().segment().fill((byte) 0);
            for (int apart = 0; apart < lattice.rows(); apart++) {
                int least = lattice.leastSteps(apart);
                if (least <= lattice.mostSteps(apart)) {
                    for (int steps = least; steps <= lattice.mostSteps(apart); steps++) {
                        Offset offset = lattice.offset(steps, apart);
                        table.read(offset.x(), offset.y(), row.field(), (long) (steps - least) * table.width());
                    }
                    convolution.setRow(symbol, apart, row, weight);
                    convolution.setRow(inverseSymbol, apart, row, window.from((long) apart * lattice.periodAlong()));
                }
            }
            for (int column = 0; column < convolution.columns(); column++) {
                convolution.finish(symbol, column);
                convolution.finish(inverseSymbol, column);
                invert(column, mechanics);
            }
        }

        private void invert(int column, Mechanics mechanics) {
            IntFunction<Strip> entry = n -> convolution.column(inverseSymbol, column, n);
            for (int mode = 0; mode < entries.size(); mode++) {
                Strip target = entry.apply(entries.of(mode, mode));
                kernels.multiplyAdd(convolution.height(), one, mechanics.typical(mode), target, target);
            }
            inverse.invert(convolution.height(), entry, 1 / convolution.gain());
        }

        @Override
        public void multiply(Strip amplitudes, Strip loads) {
            convolution.apply(symbol, amplitudes, loads);
        }

        @Override
        public void precondition(Strip forces, Strip amplitudes) {
            convolution.apply(inverseSymbol, forces, amplitudes);
        }
    }
}
