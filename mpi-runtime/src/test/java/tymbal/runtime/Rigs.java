package tymbal.runtime;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import tymbal.bindings.mpi.Communicator;
import tymbal.elements.brick.Brick;
import tymbal.model.Case;
import tymbal.model.CaseReader;
import tymbal.model.Point;
import tymbal.model.input.Document;
import tymbal.pmut.array.Membranes;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.runtime.plan.Plan;
import tymbal.runtime.plan.Scheme;
import tymbal.runtime.step.CoupledSystem;

/** Small simulations for tests of the method, and views of their whole state. */
public final class Rigs {
    /** Two channels under a coating, in a closed box, on a coarse mesh of blocks that do not match. */
    private static final String BOX = """
            [membrane]
            radius = "65 um"
            capacitance = "2 pF"
            modes = [
              { shape = "clamped(0,1)", frequency = "4 MHz", mass = "6.4e-11 kg", coupling = "1.9e-4 N/V" },
              { shape = "clamped(0,2)", frequency = "16 MHz", mass = "3.6e-11 kg", coupling = "-1.2e-4 N/V" },
            ]
            [array]
            layout = "hexagonal"
            pitch = "150 um"
            channels = 2
            columns = 1
            rows = 2
            [[medium]]
            name = "coating"
            density = "1140 kg/m^3"
            speed = "1130 m/s"
            thickness = "70 um"
            [[medium]]
            name = "water"
            density = "1000 kg/m^3"
            speed = "1481 m/s"
            [domain]
            size = ["1000 um", "900 um", "500 um"]
            sides = "rigid"
            bottom = "rigid"
            [drive]
            amplitude = "1 V"
            frequency = "2.5 MHz"
            duration = "0.8 us"
            window = "hann"
            weights = [1.0, 0.3]
            [time]
            end = "2 us"
            [output]
            interval = "10 ns"
            [mesh]
            precision = "double"
            inner = { degree = 3, size = "100 um", depth = "130 um" }
            outer = { degree = 4, size = "260 um" }
            """;

    private Rigs() {}

    /** The box, with some keys changed. */
    public static Case box(String... overrides) {
        return CaseReader.read(new Document(Path.of("box.toml"), BOX, List.of(overrides)));
    }

    public static Scheme scheme(Case theCase) {
        return Scheme.of(theCase, ReducedMembrane.of(theCase.membrane()), 1);
    }

    public static CoupledSystem start(Case theCase) {
        return start(theCase, 60_000);
    }

    public static CoupledSystem start(Case theCase, long nodesPerBrick) {
        return new CoupledSystem(Plan.of(scheme(theCase), 1, nodesPerBrick), Communicator.single());
    }

    public static void advance(CoupledSystem simulation, long steps) {
        for (long n = 0; n < steps; n++) {
            simulation.advance();
        }
    }

    /** Sets the current and the previous level at every node. */
    public static void setPressure(
            CoupledSystem simulation, ToDoubleFunction<Point> now, ToDoubleFunction<Point> before) {
        for (Brick brick : simulation.fluid().bricks()) {
            brick.interior().forEachNode((index, position, _) -> {
                brick.pressure().set(index, now.applyAsDouble(position));
                brick.previous().set(index, before.applyAsDouble(position));
            });
        }
        simulation.continueFrom(simulation.level());
    }

    public static double pressureAt(CoupledSystem simulation, Point point) {
        Brick brick = simulation
                .fluid()
                .brick(simulation.plan().layout().brickAt(point).orElseThrow())
                .orElseThrow();
        return brick.interior().stencilAt(point).of(brick.pressure());
    }

    /** The unknowns y = (p, q) at the current level, scaled by the roots of M and mω², in which the operator is symmetric. */
    public static double[] state(CoupledSystem simulation) {
        List<Double> state = new ArrayList<>();
        for (Brick brick : simulation.fluid().bricks()) {
            brick.interior()
                    .forEachNode((index, _, mass) ->
                            state.add(Math.sqrt(mass) * brick.pressure().get(index)));
        }
        Membranes membranes = simulation.membranes();
        var modes = simulation.plan().scheme().membrane().modes();
        for (int membrane = 0; membrane < membranes.count(); membrane++) {
            for (int m = 0; m < modes.size(); m++) {
                state.add(Math.sqrt(modes.get(m).stiffness())
                        * membranes.amplitude().get(membranes.index(membrane, m)));
            }
        }
        return state.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Takes two steps and returns E = ⟨yₙ, yₙ⟩ − ⟨yₙ₊₁, yₙ₋₁⟩, which leapfrog conserves while the electrodes are shorted. */
    public static double energyOverTwoSteps(CoupledSystem simulation) {
        double[] before = state(simulation);
        simulation.advance();
        double[] now = state(simulation);
        simulation.advance();
        double[] after = state(simulation);
        double energy = 0;
        for (int n = 0; n < now.length; n++) {
            energy += Math.pow(now[n] - before[n], 2) - before[n] * (after[n] - 2 * now[n] + before[n]);
        }
        return energy;
    }

    public static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int n = 0; n < left.length; n++) {
            sum += left[n] * right[n];
        }
        return sum;
    }

    /** Values from −1 to 1 that look random, but agree between the copies of a shared node. */
    public static ToDoubleFunction<Point> noise(int seed) {
        return point -> {
            long cell = 31 * (31 * (31L * seed + Math.round(point.x() * 1.01e9)) + Math.round(point.y() * 1.01e9))
                    + Math.round(point.z() * 1.01e9);
            return new SplittableRandom(cell).nextDouble(-1, 1);
        };
    }
}
