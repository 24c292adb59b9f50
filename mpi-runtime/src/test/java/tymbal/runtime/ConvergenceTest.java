package tymbal.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tymbal.bindings.mpi.Communicator;
import tymbal.elements.brick.Brick;
import tymbal.elements.grid.GridFluid;
import tymbal.mesh.grid.Box;
import tymbal.mesh.grid.GridBlock;
import tymbal.mesh.grid.GridMesh;
import tymbal.mesh.resolution.Resolution;
import tymbal.model.Case;
import tymbal.model.Point;
import tymbal.runtime.plan.Plan;
import tymbal.runtime.plan.Scheme;
import tymbal.runtime.step.CoupledSystem;
import tymbal.simd.grid.Axis;
import tymbal.simd.grid.Interval;

/**
 * A standing wave in a rigid box. The step is fitted to its frequency, so all of the error comes from the mesh, and
 * falls as h^(p+1).
 */
class ConvergenceTest {
    private static final double SIDE = 900e-6;
    private static final double SPEED = 1500;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void inOneBlock(int degree) {
        double coarse = error(oneBlock(degree, degree == 1 ? 8 : 5), degree);
        double fine = error(oneBlock(degree, degree == 1 ? 16 : 10), degree);
        assertThat(Math.log(coarse / fine) / Math.log(2)).isGreaterThan(degree + 0.7);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 6, 7, 8})
    @Tag("slow")
    void acrossAnInterfaceThatIsNotNested(int degree) {
        int coarsest = degree == 1 ? 4 : 2;
        double coarse = error(twoBlocks(degree, coarsest), degree);
        double fine = error(twoBlocks(degree, 2 * coarsest), degree);
        assertThat(Math.log(coarse / fine) / Math.log(2)).isGreaterThan(degree + 0.7);
    }

    @Test
    void acrossAnInterfaceAtDegreeFour() {
        acrossAnInterfaceThatIsNotNested(4);
    }

    private static GridMesh oneBlock(int degree, int elements) {
        return new GridMesh(block(degree, SIDE, SIDE, elements, elements, Optional.empty()), Optional.empty());
    }

    /** The hole is a third of the box's width and depth, and holds 3 fine elements for every 2 coarse ones. */
    private static GridMesh twoBlocks(int degree, int inHole) {
        int all = 3 * inHole;
        Box hole = new Box(inHole, 2 * inHole, inHole, 2 * inHole, 2 * inHole, all);
        return new GridMesh(
                block(degree, SIDE / 3, SIDE / 3, 3 * inHole / 2, 3 * inHole / 2, Optional.empty()),
                Optional.of(block(degree, SIDE, SIDE, all, all, Optional.of(hole))));
    }

    private static GridBlock block(int degree, double width, double depth, int across, int down, Optional<Box> hole) {
        Axis lateral = new Axis(elements(-width / 2, width, across, degree));
        Axis vertical = new Axis(elements(-depth, depth, down, degree).stream()
                .map(e -> e.filledWith(1000, SPEED))
                .toList());
        return new GridBlock("block", List.of(lateral, lateral, vertical), hole, Set.of());
    }

    private static List<Interval> elements(double from, double length, int count, int degree) {
        return IntStream.range(0, count)
                .mapToObj(e -> Interval.plain(from + length * e / count, from + length * (e + 1) / count, degree))
                .toList();
    }

    /** The largest L2 error during half a period. Higher degrees get shorter waves, to stay clear of rounding. */
    private static double error(GridMesh mesh, int degree) {
        double k = Math.PI / SIDE * (1 + degree / 3);
        double omega = SPEED * k * Math.sqrt(6);
        ToDoubleFunction<Point> wave =
                at -> Math.cos(k * (at.x() + SIDE / 2)) * Math.cos(2 * k * (at.y() + SIDE / 2)) * Math.cos(k * at.z());
        Case immovable = Rigs.box(
                "array.channels=1",
                "array.rows=1",
                "drive.weights=[1.0]",
                "drive.delays=[\"1 s\"]",
                "membrane.modes[0].mass=1e3 kg",
                "membrane.modes[1].mass=1e3 kg");
        Scheme automatic = Rigs.scheme(immovable);
        Resolution chosen = automatic.resolution();
        Resolution fitted = new Resolution(chosen.inner(), chosen.outer(), chosen.pml(), 1, omega);
        Scheme scheme = Scheme.of(immovable, automatic.membrane(), fitted, new GridFluid(mesh));
        try (CoupledSystem simulation = new CoupledSystem(Plan.of(scheme, 1), Communicator.single())) {
            double turn = omega * scheme.step().seconds();
            Rigs.setPressure(simulation, wave, at -> wave.applyAsDouble(at) * Math.cos(turn));
            List<Double> errors = new ArrayList<>();
            for (int look = 0; look < 3; look++) {
                Rigs.advance(simulation, (long) Math.ceil(Math.PI / turn / 3));
                errors.add(distance(simulation, wave, Math.cos(turn * simulation.level())));
            }
            return errors.stream().max(Double::compare).orElseThrow();
        }
    }

    private static double distance(CoupledSystem simulation, ToDoubleFunction<Point> wave, double amplitude) {
        double[] sum = {0};
        for (Brick brick : simulation.fluid().bricks()) {
            brick.interior()
                    .forEachNode((index, at, mass) -> sum[0] +=
                            mass * Math.pow(brick.pressure().get(index) - amplitude * wave.applyAsDouble(at), 2));
        }
        return Math.sqrt(sum[0]);
    }
}
