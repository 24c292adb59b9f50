package tymbal.jmh;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import tymbal.runtime.step.CoupledSystem;

/** The whole step, with its seams, on 4 M nodes of hexahedra that are all distorted. */
public class HexStepBenchmark extends StepBenchmark {
    @Param({"2", "4", "8"})
    public int degree;

    private @Nullable CoupledSystem simulation;
    private double bytesPerNode;

    @Setup
    public void build() {
        simulation = new Cube(degree, true).start();
        bytesPerNode = Cube.bytesPerNode(simulation);
    }

    @Benchmark
    public void step(Updates count, LoopBenchmark.Memory memory) {
        CoupledSystem stepped = Objects.requireNonNull(simulation);
        long before = stepped.fluid().updates();
        stepped.advance();
        count.updates += stepped.fluid().updates() - before;
        memory.bytesPerNode = bytesPerNode;
    }
}
