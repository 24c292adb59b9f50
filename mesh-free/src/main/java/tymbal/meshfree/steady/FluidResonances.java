package tymbal.meshfree.steady;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import tymbal.meshfree.hankel.Distances;
import tymbal.meshfree.hankel.HankelPlan;
import tymbal.meshfree.hankel.HankelTable;
import tymbal.meshfree.hankel.Harmonics;
import tymbal.meshfree.layers.Layers;
import tymbal.meshfree.lines.FrequencyLines;
import tymbal.model.Case;
import tymbal.model.Medium;
import tymbal.pmut.shape.Mode;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;

/**
 * The resonances of one shorted membrane on the baffle. With the fluid's load Z, its modes have the dynamic stiffness
 * D(ω) = K − ω² M + iω C + Z(ω). A resonance is where an eigenvalue g of Re D falls through 0, and along its
 * eigenvector Q = −ω g′ / (2 Im D), which for one mass on a spring is ω m / c.
 */
public final class FluidResonances {
    private static final double ERROR = 1e-6;

    /** Of the highest frequency in vacuum. Only a thin, closed layer stiffens a membrane at all. */
    private static final double HIGHEST = 1.5;

    /** Of ω, to either side, for the slope. */
    private static final double STEP = 1e-3;

    private static final double CLOSE_ENOUGH = 1e-7;
    private static final int MOST_ITERATIONS = 60;

    /** In Hz. */
    public record Resonance(double frequency, double qualityFactor) {}

    private record Root(Resonance resonance, RealVector shape) {}

    /** D at one frequency, divided by the roots of the masses on both sides. */
    private record Stiffness(RealMatrix real, RealMatrix imaginary) {}

    private final List<Mode> modes;
    private final double topOmega;
    private final HankelTable table;
    private final Field load;

    private FluidResonances(Case theCase, ReducedMembrane membrane, FieldArena arena) {
        modes = membrane.modes();
        topOmega = HIGHEST
                * modes.stream().mapToDouble(Mode::angularFrequency).max().orElseThrow();
        Layers layers = Layers.of(theCase);
        double top = topOmega * (1 + STEP);
        Harmonics pairs = Harmonics.ofPairs(membrane, layers.highestWavenumber(top, 0), ERROR);
        table = new HankelPlan(
                        layers,
                        pairs,
                        Distances.exactly(DoubleStream.of(0)),
                        new HankelPlan.Demand(top, 0, ERROR),
                        arena)
                .newTable(arena);
        load = arena.allocate(table.width());
    }

    /** For each mode the resonance that it has the largest share in, if one is found. The case's array does not matter. */
    public static List<Optional<Resonance>> of(Case theCase, ReducedMembrane membrane) {
        List<Optional<Resonance>> lossless = withMediaAsGiven(theCase, membrane);
        DoubleSummaryStatistics band = lossless.stream()
                .flatMap(Optional::stream)
                .mapToDouble(Resonance::frequency)
                .summaryStatistics();
        return band.getCount() == 0
                        || theCase.media().stream()
                                .allMatch(medium -> medium.attenuation().isEmpty()
                                        && medium.shear()
                                                .flatMap(Medium.Shear::attenuation)
                                                .isEmpty())
                ? lossless
                : withMediaAsGiven(
                        theCase.withBand(
                                band.getMin(),
                                band.getMax(),
                                membrane.modes().getFirst().frequency()),
                        membrane);
    }

    /** Of the mode that moves the most charge, as if there were no other. */
    static double ofStrongestMode(Case theCase, ReducedMembrane membrane) {
        Mode strongest = Collections.max(membrane.modes(), Comparator.comparingDouble(Mode::motionalCapacitance));
        ReducedMembrane alone = new ReducedMembrane(membrane.outline(), membrane.capacitance(), List.of(strongest));
        return withMediaAsGiven(theCase, alone)
                .getFirst()
                .map(Resonance::frequency)
                .orElse(strongest.frequency());
    }

    /** An attenuation counts only if it has been fitted. */
    private static List<Optional<Resonance>> withMediaAsGiven(Case theCase, ReducedMembrane membrane) {
        try (FieldArena arena = new FieldArena(Precision.DOUBLE)) {
            return new FluidResonances(theCase, membrane, arena).byMode();
        }
    }

    /** The fluid may change the modes' order, so the largest shares are matched first. */
    private List<Optional<Resonance>> byMode() {
        List<Root> roots = new ArrayList<>();
        IntStream.range(0, modes.size()).forEach(order -> root(order).ifPresent(roots::add));
        List<Optional<Resonance>> found = new ArrayList<>(Collections.nCopies(modes.size(), Optional.empty()));
        while (!roots.isEmpty()) {
            int bestRoot = 0;
            int bestMode = 0;
            double best = -1;
            for (int root = 0; root < roots.size(); root++) {
                for (int mode = 0; mode < modes.size(); mode++) {
                    double share = Math.abs(roots.get(root).shape().getEntry(mode));
                    if (found.get(mode).isEmpty() && share > best) {
                        best = share;
                        bestRoot = root;
                        bestMode = mode;
                    }
                }
            }
            found.set(bestMode, Optional.of(roots.remove(bestRoot).resonance()));
        }
        return found;
    }

    /** Newton's method in ω², in which g is nearly straight, kept within a bracket. The lowest eigenvalue has the order 0. */
    private Optional<Root> root(int order) {
        double low = 0;
        double high = topOmega;
        double omega =
                modes.stream().mapToDouble(Mode::angularFrequency).sorted().toArray()[order];
        for (int n = 0; n < MOST_ITERATIONS; n++) {
            Stiffness here = stiffness(omega);
            RealVector shape = new EigenDecompositionSymmetric(
                            here.real(), EigenDecompositionSymmetric.DEFAULT_EPSILON, false)
                    .getEigenvector(order);
            double value = along(shape, here.real());
            double slope = (along(shape, stiffness(omega * (1 + STEP)).real())
                            - along(shape, stiffness(omega * (1 - STEP)).real()))
                    / (2 * STEP * omega);
            double next = Math.sqrt(omega * omega - 2 * omega * value / slope);
            if (slope < 0 && Math.abs(next - omega) < CLOSE_ENOUGH * omega) {
                double loss = along(shape, here.imaginary());
                return Optional.of(new Root(
                        new Resonance(
                                next / (2 * Math.PI),
                                loss > 0 ? -omega * slope / (2 * loss) : Double.POSITIVE_INFINITY),
                        shape));
            }
            low = value > 0 ? omega : low;
            high = value > 0 ? high : omega;
            omega = next > low && next < high ? next : (low + high) / 2;
        }
        return Optional.empty();
    }

    private Stiffness stiffness(double omega) {
        table.fill(List.of(FrequencyLines.steady(omega / (2 * Math.PI))), 0, 0);
        table.read(0, 0, load, 0);
        int count = modes.size();
        int lanes = Precision.DOUBLE.lanes();
        Stiffness stiffness =
                new Stiffness(MatrixUtils.createRealMatrix(count, count), MatrixUtils.createRealMatrix(count, count));
        for (int m = 0; m < count; m++) {
            for (int n = 0; n < count; n++) {
                long at = 2L * lanes * (Math.min(m, n) * count + Math.max(m, n));
                double masses = Math.sqrt(modes.get(m).mass() * modes.get(n).mass());
                stiffness.real().setEntry(m, n, load.get(at) / masses);
                stiffness.imaginary().setEntry(m, n, load.get(at + lanes) / masses);
            }
            double own = modes.get(m).angularFrequency();
            stiffness.real().addToEntry(m, m, own * own - omega * omega);
            stiffness.imaginary().addToEntry(m, m, 2 * modes.get(m).dampingRatio() * own * omega);
        }
        return stiffness;
    }

    private static double along(RealVector unit, RealMatrix matrix) {
        return unit.dotProduct(matrix.operate(unit));
    }
}
