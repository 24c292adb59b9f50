package tymbal.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.bindings.mpi.Communicator;
import tymbal.elements.brick.Brick;
import tymbal.elements.grid.GridFluid;
import tymbal.mesh.grid.GridMesher;
import tymbal.mesh.resolution.Resolution;
import tymbal.model.Case;
import tymbal.model.Domain;
import tymbal.model.Point;
import tymbal.pmut.array.Aperture;
import tymbal.results.Series;
import tymbal.runtime.plan.Plan;
import tymbal.runtime.plan.Scheme;
import tymbal.runtime.record.SeriesRecorder;
import tymbal.runtime.step.CoupledSystem;
import tymbal.runtime.step.TimeLoop;

/** Waves at a change of medium and at the edge of the domain. */
class WaveTest {
    private static final double COATING_SPEED = 1130;
    private static final double COATING_IMPEDANCE = 1140 * COATING_SPEED;
    private static final double WATER_IMPEDANCE = 1000 * 1481.0;

    /** A pulse about one wavelength long, with no mean. */
    private static final DoubleUnaryOperator PULSE = s -> s / 120e-6 * Math.exp(-Math.pow(s / 120e-6, 2));

    @Test
    void aDensityJumpReflectsAsItsImpedancesSay() {
        double expected = (WATER_IMPEDANCE - COATING_IMPEDANCE) / (WATER_IMPEDANCE + COATING_IMPEDANCE);
        assertThat(reflection("medium[0].thickness=2000 um", "domain.size[2]=4000 um"))
                .isCloseTo(expected, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"rigid, 1", "absorbing, 0", "pml, 0"})
    void theFloorReflectsAllOrNothing(String bottom, double expected) {
        double found = reflection(
                "domain.size[2]=2000 um",
                "domain.bottom=" + bottom,
                "medium[1].density=1140 kg/m^3",
                "medium[1].speed=1130 m/s");
        assertThat(found).isCloseTo(expected, within(1e-3));
    }

    /** Sends a plane pulse down from 1 mm to what lies at 2 mm; the echo's norm over its own, with the echo's sign. */
    private static double reflection(String... changes) {
        Stream<String> column = Stream.of(
                "domain.size=[\"400 um\", \"300 um\", \"2000 um\"]",
                "drive.delays=[\"1 s\", \"1 s\"]",
                "mesh.inner.size=200 um",
                "mesh.outer={degree=8, size=\"200 um\"}",
                "time.step=1 ns");
        try (CoupledSystem simulation =
                Rigs.start(Rigs.box(Stream.concat(column, Stream.of(changes)).toArray(String[]::new)))) {
            Point start = new Point(0, 0, -1e-3);
            Rigs.setPressure(
                    simulation,
                    at -> PULSE.applyAsDouble(at.z() + 1e-3),
                    at -> PULSE.applyAsDouble(at.z() + 1e-3 - COATING_SPEED * 1e-9));
            Rigs.advance(simulation, 900);
            double echo = 0;
            double overlap = 0;
            double sent = 0;
            while (simulation.time() < 2.9e-6) {
                simulation.advance();
                double found = Rigs.pressureAt(simulation, start);
                double mirrored = PULSE.applyAsDouble(COATING_SPEED * simulation.time() - 2e-3);
                echo += found * found;
                overlap += found * mirrored;
                sent += mirrored * mirrored;
            }
            return Math.signum(overlap) * Math.sqrt(echo / sent);
        }
    }

    @Test
    @Tag("slow")
    void thePmlsSidesEdgesAndCornersReturnLessThanATenthOfAPercent() {
        List<Series.Column> small = probes("[\"1200 um\", \"1200 um\", \"600 um\"]");
        List<Series.Column> large = probes("[\"2600 um\", \"2600 um\", \"1400 um\"]");
        for (int probe = 0; probe < small.size(); probe++) {
            double difference = 0;
            double norm = 0;
            for (int row = 0; row <= 200; row++) {
                double wanted = large.get(probe).valueOfRow().applyAsDouble(row);
                difference += Math.pow(small.get(probe).valueOfRow().applyAsDouble(row) - wanted, 2);
                norm += wanted * wanted;
            }
            assertThat(Math.sqrt(difference / norm)).isLessThan(1e-3);
        }
    }

    private static List<Series.Column> probes(String size) {
        Case open = Rigs.box(
                "domain.size=" + size,
                "domain.sides=pml",
                "domain.bottom=pml",
                "mesh.outer={degree=8, size=\"400 um\"}",
                "mesh.precision=single",
                "mesh.inner.depth=200 um",
                "medium[0].thickness=200 um",
                "time.step=2.4 ns",
                "probe=[{name=\"corner\", at=[\"550 um\", \"-520 um\", \"-560 um\"]}, {name=\"grazing\", at=[\"-560 um\", \"0 um\", \"-20 um\"]}]");
        return recorded(open, true);
    }

    /** Noise holds every frequency; single precision feeds any undamped mode far more than double does. */
    @Test
    @Tag("slow")
    void nothingGrowsInThePmlInAHundredThousandSteps() {
        Case open = Rigs.box(
                "domain.sides=pml",
                "domain.bottom=pml",
                "mesh.precision=single",
                "drive.delays=[\"1 s\", \"1 s\"]",
                "medium[0].thickness=200 um",
                "mesh.inner={degree=2, size=\"200 um\"}",
                "mesh.outer={degree=3, size=\"700 um\"}");
        Scheme automatic = Rigs.scheme(open);
        Resolution chosen = automatic.resolution();
        Resolution steep = new Resolution(
                chosen.inner(), chosen.outer(), new Resolution.Pml(400e-6, 1, 1e-8, 1e-8), 1, chosen.fittedOmega());
        Scheme scheme = Scheme.of(
                open,
                automatic.membrane(),
                steep,
                new GridFluid(GridMesher.mesh(open, Aperture.of(open, automatic.membrane()), steep)));
        try (CoupledSystem simulation = new CoupledSystem(Plan.of(scheme, 1), Communicator.single())) {
            ToDoubleFunction<Point> noise =
                    at -> open.domain().contains(at) ? Rigs.noise(1).applyAsDouble(at) : 0;
            Rigs.setPressure(simulation, noise, noise);
            double energy = Rigs.energyOverTwoSteps(simulation);
            double[] inLayer = new double[10];
            for (int n = 0; n < inLayer.length; n++) {
                Rigs.advance(simulation, 10_000);
                double later = Rigs.energyOverTwoSteps(simulation);
                assertThat(later).isBetween(0.0, energy);
                energy = later;
                inLayer[n] = largestOutside(simulation, open.domain());
            }
            assertThat(inLayer[inLayer.length - 1]).isLessThan(inLayer[0]).isLessThan(0.1);
        }
    }

    /** The energy does not see a pressure that drifts slowly. */
    private static double largestOutside(CoupledSystem simulation, Domain domain) {
        double[] largest = {0};
        for (Brick brick : simulation.fluid().bricks()) {
            brick.interior()
                    .forEachNode((index, at, _) -> largest[0] = Math.max(
                            largest[0],
                            domain.contains(at) ? 0 : Math.abs(brick.pressure().get(index))));
        }
        return largest[0];
    }

    @Test
    @Tag("slow")
    void twoChannelsAreReciprocal() {
        double[] forward = chargeOf(2, "[1.0, 0.0, 0.0]");
        double[] backward = chargeOf(0, "[0.0, 0.0, 1.0]");
        double peak = Arrays.stream(forward).map(Math::abs).max().orElseThrow();
        assertThat(peak).isPositive();
        assertThat(backward).containsExactly(forward, within(1e-10 * peak));
    }

    /** Three rows make the two outer channels unlike each other. */
    private static double[] chargeOf(int channel, String weights) {
        Case lopsided =
                Rigs.box("array.channels=3", "array.rows=3", "drive.weights=" + weights, "domain.bottom=absorbing");
        Series.Column charge = recorded(lopsided, false).stream()
                .filter(column -> column.title().equals("ch" + channel + "_motional_C"))
                .findFirst()
                .orElseThrow();
        double[] values = new double[201];
        Arrays.setAll(values, charge.valueOfRow());
        return values;
    }

    private static List<Series.Column> recorded(Case theCase, boolean probes) {
        try (CoupledSystem simulation = Rigs.start(theCase)) {
            SeriesRecorder recorder = new SeriesRecorder(
                    simulation.plan().scheme(), simulation.rankMembranes(), simulation.pressure(), simulation.arena());
            new TimeLoop(simulation, List.of(recorder))
                    .runTo(simulation.plan().scheme().steps());
            Series series = recorder.collect(simulation.level());
            return (probes ? series.probes() : series.channels())
                    .stream()
                            .map(column -> {
                                double[] copy = new double[series.rows()];
                                Arrays.setAll(copy, column.valueOfRow());
                                return new Series.Column(column.name(), column.unit(), row -> copy[row]);
                            })
                            .toList();
        }
    }
}
