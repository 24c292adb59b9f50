package tymbal.jmh;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import tymbal.mesh.grid.GridBlock;
import tymbal.mesh.grid.GridBricks;
import tymbal.runtime.plan.Plan;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.TimeStep;
import tymbal.simd.grid.Grid;
import tymbal.simd.grid.GridStep;

/** Stiffness and update on the bricks of a cube of 20 M nodes, without their seams. Shared nodes count once. */
public class GridKernelBenchmark extends StepBenchmark {
    private record Piece(GridStep step, Field now, Field next) {}

    private static final int INTERVALS = 272;

    @Param({"2", "4", "8"})
    public int degree;

    @Param({"DOUBLE", "SINGLE"})
    public Precision precision = Precision.DOUBLE;

    private final List<Piece> pieces = new ArrayList<>();
    private @Nullable Field work;
    private long nodes;

    @Setup
    public void build() {
        GridBlock cube = Rigs.cube(INTERVALS / degree, degree, 0.02);
        GridBricks bricks = new GridBricks(cube, precision, Plan.MOST_NODES_PER_BRICK);
        FieldArena arena = new FieldArena(precision);
        for (int brick = 0; brick < bricks.count(); brick++) {
            Grid grid = bricks.grid(brick);
            Field now = arena.allocate(grid.storage());
            for (long i = 0; i < now.size(); i++) {
                now.set(i, Math.sin(0.01 * i));
            }
            pieces.add(
                    new Piece(new GridStep(grid, new TimeStep(1e-9, 0), arena), now, arena.allocate(grid.storage())));
        }
        work = arena.allocate(pieces.stream()
                .mapToLong(piece -> piece.step().workSize())
                .max()
                .orElseThrow());
        nodes = cube.nodes();
    }

    @Benchmark
    public void step(Updates count) {
        for (Piece piece : pieces) {
            for (int layer = 0; layer < piece.step().layers(); layer++) {
                piece.step().apply(layer, piece.now(), piece.next(), Objects.requireNonNull(work));
            }
        }
        count.updates += nodes;
    }
}
