package tymbal.jmh;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import tymbal.bindings.mpi.Communicator;
import tymbal.elements.brick.Brick;
import tymbal.mesh.grid.GridBlock;
import tymbal.model.Case;
import tymbal.model.CaseReader;
import tymbal.runtime.plan.Plan;
import tymbal.runtime.step.CoupledSystem;
import tymbal.simd.grid.Axis;
import tymbal.simd.grid.Interval;

/** The meshes and cases that the benchmarks step. They run in the root of the checkout. */
final class Rigs {
    private static final double PITCH_UM = 150;

    private Rigs() {}

    /** Water in a rigid cube under the origin. */
    static GridBlock cube(int elements, int degree, double side) {
        List<Interval> down = IntStream.range(0, elements)
                .mapToObj(e ->
                        Interval.plain(side * (e - elements) / elements, side * (e + 1 - elements) / elements, degree))
                .toList();
        Axis across = new Axis(down.stream()
                .map(e -> Interval.plain(e.from() + side / 2, e.to() + side / 2, degree))
                .toList());
        Axis vertical =
                new Axis(down.stream().map(e -> e.filledWith(1000, 1481)).toList());
        return new GridBlock("cube", List.of(across, across, vertical), Optional.empty(), Set.of());
    }

    /** The 64-channel example at a tolerance of 2 %. */
    static Case probe(String... overrides) {
        List<String> all = new ArrayList<>(List.of("mesh.tolerance=2 %"));
        all.addAll(List.of(overrides));
        return CaseReader.read(Path.of("examples/array-64.toml"), all);
    }

    /** That example with a square array of about this many membranes, over 2 mm of fluid. */
    static Case squareArray(int membranes, String... overrides) {
        int channels = (int) Math.round(Math.sqrt(membranes) / 2);
        double width = 2 * channels * PITCH_UM + 1500;
        List<String> all = new ArrayList<>(List.of(
                "array.channels=" + channels,
                "array.rows=" + membranes / (2 * channels),
                "domain.size=[\"" + width + " um\", \"" + width + " um\", \"2000 um\"]",
                "probe=[{name=\"axis\", at=[\"0 um\", \"0 um\", \"-1500 um\"]}]"));
        all.addAll(List.of(overrides));
        return probe(all.toArray(String[]::new));
    }

    /** With a wave everywhere, so that no brick sleeps. */
    static CoupledSystem awake(Plan plan) {
        CoupledSystem simulation = new CoupledSystem(plan, Communicator.single());
        for (Brick brick : simulation.fluid().bricks()) {
            brick.interior().forEachNode((index, at, _) -> {
                double pressure = Math.abs(at.x() + 2 * at.y() + 3 * at.z()) * 1e6;
                brick.pressure().set(index, pressure);
                brick.previous().set(index, pressure);
            });
        }
        simulation.continueFrom(0);
        return simulation;
    }
}
