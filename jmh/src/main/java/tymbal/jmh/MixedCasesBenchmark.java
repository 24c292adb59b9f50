package tymbal.jmh;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import tymbal.runtime.plan.Plan;
import tymbal.runtime.step.CoupledSystem;

/** Thirty small cases, for {@code jmh/mixed} to step each in a JVM of its own and then all in one. */
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 2, time = 1)
public class MixedCasesBenchmark extends StepBenchmark {
    @Param({"2", "3", "4", "5", "6"})
    public int degree;

    @Param({"grid", "lossy", "tiles"})
    public String mesh = "";

    @Param({"single", "double"})
    public String precision = "";

    private @Nullable CoupledSystem simulation;

    @Setup
    public void build() {
        List<String> keys = new ArrayList<>(List.of(
                "mesh.inner.degree=" + degree, "mesh.outer.degree=" + (degree + 2), "mesh.precision=" + precision));
        keys.add(mesh.equals("lossy") ? "medium[1].attenuation=0.5 dB/cm/MHz" : "mesh.tiles=" + mesh.equals("tiles"));
        simulation = Rigs.awake(Plan.of(Rigs.squareArray(8, keys.toArray(String[]::new)), 1));
    }

    @Benchmark
    public void step(Updates count) {
        CoupledSystem stepped = Objects.requireNonNull(simulation);
        long before = stepped.fluid().updates();
        stepped.advance();
        count.updates += stepped.fluid().updates() - before;
    }

    @TearDown
    public void close() {
        Objects.requireNonNull(simulation).close();
    }
}
