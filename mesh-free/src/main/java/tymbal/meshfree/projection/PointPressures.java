package tymbal.meshfree.projection;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.hankel.HankelPlan;
import tymbal.meshfree.hankel.HankelTable;
import tymbal.meshfree.hankel.Sources;
import tymbal.meshfree.layers.Layers;
import tymbal.model.Case;
import tymbal.model.Point;
import tymbal.model.Probe;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.lanes.Strip;
import tymbal.solver.Workers;

/** The pressure that the membranes radiate to some points, as a sum over the sites. Threads share it. */
public final class PointPressures {
    private final Radiator radiator;
    private final PointPlan plan;
    private final List<HankelPlan> tables;

    private PointPressures(Radiator radiator, List<Point> points, FieldArena arena) {
        this.radiator = radiator;
        plan = new PointPlan(radiator, points);
        tables = plan.groups().stream()
                .map(group ->
                        new HankelPlan(radiator.layers(), radiator.modes(), group.distances(), group.demand(), arena))
                .toList();
    }

    /**
     * Makes the tables that do not depend on the frequency.
     *
     * @param topOmega the highest imaginary part of any s whose pressures are used
     * @param error of the tables, as in {@link HankelPlan.Demand}
     * @param arena has the amplitudes' precision
     */
    public static PointPressures of(
            Case theCase,
            ReducedMembrane membrane,
            Layers layers,
            List<Point> points,
            double topOmega,
            double error,
            FieldArena arena) {
        return new PointPressures(
                Radiator.of(theCase, membrane, layers, topOmega, error, arena.precision()), points, arena);
    }

    /** Of so many batches, spread evenly over the band. It refuses a probe that lies out of reach, by its key. */
    public static FieldCost cost(
            Case theCase,
            ReducedMembrane membrane,
            List<Probe> probes,
            double topOmega,
            double error,
            Precision precision,
            int batches) {
        if (probes.isEmpty()) {
            return FieldCost.NONE;
        }
        Radiator radiator = Radiator.of(theCase, membrane, Layers.of(theCase), topOmega, error, precision);
        PointPlan plan = new PointPlan(radiator, probes.stream().map(Probe::at).toList());
        Map<Probe, Integer> numbers = new HashMap<>();
        theCase.probes().forEach(probe -> numbers.put(probe, numbers.size()));
        plan.require(n -> "probe[" + numbers.get(probes.get(n)) + "].at");
        return plan.cost(batches);
    }

    /** For one thread. */
    public Evaluator newEvaluator(FieldArena arena) {
        return new Evaluator(arena);
    }

    /** It belongs to one thread. */
    public final class Evaluator {
        private final List<HankelTable> own;
        private final Sources.Choice chosen = radiator.sources().new Choice();
        private final Strip sum;

        private Evaluator(FieldArena arena) {
            own = tables.stream().map(each -> each.newTable(arena)).toList();
            sum = Strip.allocate(1, arena);
        }

        /** By point and lane, in Pa for amplitudes in m. These come by site, mode, real or imaginary part, and lane. */
        public Complex[][] at(List<Complex> variables, Field amplitudes) {
            return at(variables, amplitudes, () -> false);
        }

        /** The same, but it throws {@link Workers.Stopped} when asked. */
        public Complex[][] at(List<Complex> variables, Field amplitudes, BooleanSupplier stop) {
            Complex[][] pressures = new Complex[plan.points().size()][variables.size()];
            for (int n = 0; n < own.size(); n++) {
                PointPlan.Group group = plan.groups().get(n);
                double top = group.demand().topOmega();
                // What lies above a table's band is in the far field, unless it is beyond the whole band.
                if (top == radiator.topOmega() || variables.stream().anyMatch(s -> s.getImaginary() <= top)) {
                    for (PointPlan.Level level : group.levels()) {
                        sum(own.get(n), level, variables, amplitudes, stop, pressures);
                    }
                }
            }
            plan.far().forEach((number, far) -> {
                Workers.stopIf(stop);
                for (int lane = 0; lane < variables.size(); lane++) {
                    Complex s = variables.get(lane);
                    if (s.getImaginary() > radiator.topOmega() * (1 + 1e-9)) {
                        pressures[number][lane] = Complex.ZERO;
                    } else if (s.getImaginary() > far.fromOmega()) {
                        pressures[number][lane] =
                                far.point().pressure(plan.farField().new Line(s), Strip.packed(amplitudes), lane);
                    }
                }
            });
            return pressures;
        }

        private void sum(
                HankelTable table,
                PointPlan.Level level,
                List<Complex> variables,
                Field amplitudes,
                BooleanSupplier stop,
                Complex[][] pressures) {
            double advance = radiator.layers().travelTime(level.depth());
            table.fill(variables, level.depth(), advance, level.from(), level.to());
            List<Complex> delays =
                    variables.stream().map(s -> s.multiply(-advance).exp()).toList();
            for (int point : level.points()) {
                Workers.stopIf(stop);
                Point at = plan.points().get(point);
                sum.clear(1);
                table.addSum(chosen.around(at.x(), at.y()), amplitudes, sum.field(), 0);
                Arrays.setAll(pressures[point], lane -> sum.get(0, lane).multiply(delays.get(lane)));
            }
        }
    }
}
