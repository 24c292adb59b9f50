package tymbal.jmh;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import tymbal.elements.grid.GridFluid;
import tymbal.mesh.grid.GridMesh;
import tymbal.runtime.plan.Plan;
import tymbal.runtime.plan.Scheme;
import tymbal.runtime.step.CoupledSystem;

/** Twenty steps of a box with the paper's 262 M nodes, at its degree 2, in doubles. Needs 6 GiB. */
@Warmup(iterations = 0)
@Measurement(iterations = 1, time = 1)
public class PaperSizeBenchmark extends StepBenchmark {
    private static final int STEPS = 20;

    private @Nullable CoupledSystem simulation;

    @Setup
    public void build() {
        Scheme small = Plan.of(Rigs.squareArray(4, "mesh.precision=double"), 1).scheme();
        GridFluid box = new GridFluid(new GridMesh(Rigs.cube(320, 2, 0.02), Optional.empty()));
        simulation = Rigs.awake(Plan.of(Scheme.of(small.theCase(), small.membrane(), small.resolution(), box), 1));
    }

    @Benchmark
    public void twentySteps(Updates count) {
        CoupledSystem stepped = Objects.requireNonNull(simulation);
        long before = stepped.fluid().updates();
        for (int step = 0; step < STEPS; step++) {
            stepped.advance();
        }
        count.updates += stepped.fluid().updates() - before;
    }
}
