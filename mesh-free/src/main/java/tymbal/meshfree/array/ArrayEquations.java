package tymbal.meshfree.array;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.hankel.HankelPlan;
import tymbal.meshfree.hankel.HankelTable;
import tymbal.model.ArrayLayout;
import tymbal.model.input.Quantity;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.lanes.Strip;
import tymbal.solver.RunFailedException;

/**
 * (m (s² + 2ζ f ω s + f² ω²) + Z(s) + elastance · η ηᵀ) q = force, with one s in each lane. It belongs to one thread. Once
 * prepared, it may be terminated and solved any number of times.
 */
public final class ArrayEquations {
    /** Of a channel's circuit, or with separate wiring that of each of its membranes. */
    public interface Elastances {
        Complex of(int channel, int lane);
    }

    private final Coupling coupling;
    private final int sites;
    private final int lanes;
    private final HankelTable table;
    private final Radiation.Loads loads;
    private final Preconditioner preconditioner;
    private final Mechanics mechanics;
    private final Terminals terminals;
    private final Vectors bySite;
    private final Iteration iteration;
    private final Strip right;
    private List<Complex> variables = List.of();

    /** By lane, the largest force of the last solve. */
    private double[] sizes = {};

    ArrayEquations(ArrayLayout array, Coupling coupling, HankelPlan plan, Method method, FieldArena arena) {
        this.coupling = coupling;
        sites = array.sites().size();
        lanes = arena.precision().lanes();
        table = plan.newTable(arena);
        loads = method.radiation().newLoads(table, arena);
        preconditioner = new Preconditioner(array.sites(), coupling.entries(), method.endless(), arena);
        mechanics = new Mechanics(coupling.membrane().modes(), array.sites(), arena);
        terminals = new Terminals(array, coupling, arena);
        bySite = new Vectors(sites, arena);
        right = Strip.allocate((long) sites * coupling.modes(), arena);
        iteration = new Iteration(new Whole(), new Vectors(sites * coupling.modes(), arena), arena);
    }

    /** At most one for each lane, each with a positive real part. All circuits are shorted until they are terminated. */
    public void prepare(List<Complex> batch) {
        variables = List.copyOf(batch);
        mechanics.prepare(variables);
        table.fill(variables, 0, 0);
        loads.prepare(variables);
        preconditioner.prepare(table, mechanics);
        terminate((_, _) -> Complex.ZERO);
    }

    public void terminate(Elastances elastances) {
        terminals.set(elastances, variables.size());
    }

    /**
     * Both fields are [site][mode][real|imaginary][lane] in SI units, and may be the same. Lanes without a variable or a
     * force get 0.
     *
     * @param residual relative to the forces, with each mode weighed by 1/√(mω²); no less than rounding allows is reached
     * @return the iterations that the slowest lane took
     * @throws Workers.Stopped soon after stop says so
     */
    public int solve(Field forces, Field amplitudes, double residual, BooleanSupplier stop) {
        int modes = coupling.modes();
        sizes = largest(forces);
        for (int mode = 0; mode < modes; mode++) {
            double unit = coupling.unit(mode) / coupling.unit(0);
            Strip scaled = right.from(mode).every(modes);
            bySite.scale(
                    lane -> new Complex(sizes[lane] == 0 ? 0 : unit / sizes[lane]),
                    Strip.packed(forces).from(mode).every(modes),
                    scaled);
        }
        Strip solution = Strip.packed(amplitudes);
        iteration.solve(right, solution, residual, stop).ifPresent(lane -> {
            throw new RunFailedException(
                    "the membranes' equations did not converge at "
                            + Quantity.format(variables.get(lane).getImaginary() / (2 * Math.PI), "Hz")
                            + ": give the modes some damping or the layers some attenuation, or set mesh.precision = \"double\"");
        });
        for (int mode = 0; mode < modes; mode++) {
            double unit = coupling.unit(mode) * coupling.unit(0);
            Strip own = solution.from(mode).every(modes);
            bySite.scale(lane -> new Complex(unit * sizes[lane]), own, own);
        }
        return iteration.steps();
    }

    /** By lane, Σ q r with no conjugate: some amplitudes times the forces that the last solve has left unbalanced. */
    public Complex[] timesResidual(Field amplitudes) {
        int modes = coupling.modes();
        Complex[] sums = new Complex[lanes];
        Arrays.fill(sums, Complex.ZERO);
        for (int mode = 0; mode < modes; mode++) {
            double unit = coupling.unit(0) / coupling.unit(mode);
            Complex[] own = bySite.dot(
                    Strip.packed(amplitudes).from(mode).every(modes),
                    iteration.residual().from(mode).every(modes));
            Arrays.setAll(sums, lane -> sums[lane].add(own[lane].multiply(unit * sizes[lane])));
        }
        return sums;
    }

    /** By lane. A force so small that its reciprocal would overflow counts as none. */
    private double[] largest(Field forces) {
        double[] sizes = new double[lanes];
        long count = 2L * lanes * sites * coupling.modes();
        for (long at = 0; at < count; at += lanes) {
            for (int lane = 0; lane < variables.size(); lane++) {
                sizes[lane] = Math.max(sizes[lane], Math.abs(forces.get(at + lane)));
            }
        }
        double least = forces.precision() == Precision.SINGLE ? Float.MIN_NORMAL : Double.MIN_NORMAL;
        Arrays.setAll(sizes, lane -> sizes[lane] < 1e3 * least ? 0 : sizes[lane]);
        return sizes;
    }

    private final class Whole implements Iteration.Matrix {
        @Override
        public void multiply(Strip x, Strip y) {
            loads.multiply(x, y);
            mechanics.addTo(x, y);
            terminals.addTo(x, y);
        }

        @Override
        public void precondition(Strip r, Strip z) {
            preconditioner.apply(r, z);
        }
    }
}
