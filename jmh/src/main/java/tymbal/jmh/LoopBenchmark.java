package tymbal.jmh;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import tymbal.model.Case;
import tymbal.runtime.plan.Plan;
import tymbal.runtime.step.CoupledSystem;

/** The whole step with PML, interface and membranes, and every brick awake. */
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 3, time = 1)
public class LoopBenchmark extends StepBenchmark {
    private static final String[] DEGREE_4_DOUBLES = {
        "mesh.inner.degree=4", "mesh.outer.degree=4", "mesh.precision=double"
    };

    /** The first three are at degree 4 in doubles; the others are as the mesher chooses. */
    @Param({"2 M nodes", "20 M nodes", "64 channels", "64 channels, automatic", "64 channels, lossy"})
    public String rig = "";

    private @Nullable CoupledSystem simulation;

    /** JMH sums an event count over the iterations. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Memory {
        public double bytesPerNode;
    }

    @Setup
    public void build() {
        Case theCase =
                switch (rig) {
                    case "2 M nodes" -> Rigs.squareArray(800, DEGREE_4_DOUBLES);
                    case "20 M nodes" -> Rigs.squareArray(12_800, DEGREE_4_DOUBLES);
                    case "64 channels" -> Rigs.probe(DEGREE_4_DOUBLES);
                    case "64 channels, lossy" ->
                        Rigs.probe("medium[0].attenuation=3 dB/cm/MHz^1.5", "medium[1].attenuation=0.5 dB/cm/MHz");
                    default -> Rigs.probe();
                };
        simulation = Rigs.awake(Plan.of(theCase, 1));
    }

    @Benchmark
    public void step(Updates count, Memory memory) {
        CoupledSystem stepped = Objects.requireNonNull(simulation);
        long before = stepped.fluid().updates();
        stepped.advance();
        long nodes = stepped.fluid().updates() - before;
        count.updates += nodes;
        memory.bytesPerNode = (double) stepped.arena().allocatedBytes() / nodes;
    }
}
