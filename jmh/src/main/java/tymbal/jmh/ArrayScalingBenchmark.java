package tymbal.jmh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import tymbal.meshfree.array.ArrayEquations;
import tymbal.meshfree.array.ArraySystem;
import tymbal.meshfree.layers.Layers;
import tymbal.model.Case;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.lanes.Strip;

/**
 * Sets up and solves the mesh-free equations at 48 frequencies of a transient, for the 64-channel example's membranes on
 * its lattice, and equally dense on a sunflower's spiral, which is near no lattice.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 1)
@Fork(value = 1, jvmArgsAppend = "@cli/target/classes/tymbal/cli/jvm.options")
@State(Scope.Thread)
public class ArrayScalingBenchmark {
    private static final int LINES = 48;
    private static final double TOP_OMEGA = 2 * Math.PI * 7e6;
    private static final double DAMPING = 2.5e5;

    /** In µm: the nth seed lies √n times this from the middle. */
    private static final double SEED = 82;

    /** What JMH prints beside the time. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Used {
        public long offHeapMebibytes;
        public long iterations;
    }

    @Param({"lattice", "spiral"})
    public String layout = "";

    @Param({"1200", "12000"})
    public int membranes;

    private @Nullable Case prepared;

    @Setup
    public void build() throws IOException {
        if (layout.equals("lattice")) {
            prepared = Rigs.squareArray(membranes);
            return;
        }
        Path file = Files.createTempFile("spiral", ".csv");
        double turn = Math.PI * (3 - Math.sqrt(5));
        Files.writeString(
                file,
                IntStream.rangeClosed(1, membranes)
                        .mapToObj(n -> SEED * Math.sqrt(n) * Math.cos(n * turn) + ","
                                + SEED * Math.sqrt(n) * Math.sin(n * turn) + ",0\n")
                        .collect(Collectors.joining("", "x (um),y (um),channel\n", "")));
        prepared = Rigs.probe("array={file=\"" + file + "\"}", "domain.size=[\"1 m\", \"1 m\", \"13 mm\"]");
        Files.delete(file);
    }

    @Benchmark
    public void solve(Used used) {
        Case theCase = Objects.requireNonNull(prepared);
        ReducedMembrane membrane = ReducedMembrane.of(theCase.membrane());
        int modes = membrane.modes().size();
        int unknowns = theCase.array().sites().size() * modes;
        try (FieldArena arena = new FieldArena(Precision.SINGLE)) {
            ArrayEquations equations = ArraySystem.of(theCase, membrane, Layers.of(theCase), TOP_OMEGA, 1e-5, arena)
                    .newEquations(arena);
            Strip forces = Strip.allocate(unknowns, arena);
            Strip amplitudes = Strip.allocate(unknowns, arena);
            IntStream.range(0, unknowns)
                    .forEach(n ->
                            forces.setAll(n, membrane.modes().get(n % modes).coupling()));
            used.iterations = 0;
            int lanes = Precision.SINGLE.lanes();
            for (int first = 0; first < LINES; first += lanes) {
                List<Complex> variables = IntStream.range(first, first + lanes)
                        .mapToObj(line -> new Complex(DAMPING, TOP_OMEGA * line / LINES))
                        .toList();
                equations.prepare(variables);
                used.iterations += equations.solve(forces.field(), amplitudes.field(), 1e-4, () -> false);
            }
            used.offHeapMebibytes = arena.allocatedBytes() >> 20;
        }
    }
}
