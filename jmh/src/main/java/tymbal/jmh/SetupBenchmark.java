package tymbal.jmh;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;
import tymbal.bindings.mpi.Communicator;
import tymbal.runtime.plan.Plan;
import tymbal.runtime.step.CoupledSystem;

/** From the case file to a simulation that is ready to step. */
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 2)
@Measurement(iterations = 2)
public class SetupBenchmark extends StepBenchmark {
    @Param({"1000", "10000", "100000"})
    public int membranes;

    @Benchmark
    public long setUp() {
        try (CoupledSystem simulation =
                new CoupledSystem(Plan.of(Rigs.squareArray(membranes), 1), Communicator.single())) {
            return simulation.arena().allocatedBytes();
        }
    }
}
