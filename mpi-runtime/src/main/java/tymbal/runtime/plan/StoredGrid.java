package tymbal.runtime.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tymbal.mesh.grid.Box;
import tymbal.mesh.grid.GridBlock;
import tymbal.mesh.grid.GridMesh;
import tymbal.mesh.grid.Side;
import tymbal.results.checkpoint.Header;
import tymbal.simd.grid.Axis;
import tymbal.simd.grid.Interval;

/** A grid mesh in a checkpoint's header, whole, so that no change to the mesher can part the fields from their nodes. */
final class StoredGrid {
    private static final List<String> AXES = List.of("x", "y", "z");

    /** An element's from, to, degree, compliance and mobility come before its absorptions. */
    private static final int FIXED_NUMBERS = 5;

    private StoredGrid() {}

    static void put(GridMesh mesh, Header header) {
        put(mesh.inner(), "grid.inner.", header);
        mesh.outer().ifPresent(outer -> put(outer, "grid.outer.", header));
    }

    static Optional<GridMesh> get(Header header) {
        return block("grid.inner.", header).map(inner -> new GridMesh(inner, block("grid.outer.", header)));
    }

    private static void put(GridBlock block, String prefix, Header header) {
        header.put(prefix + "name", block.name());
        header.put(
                prefix + "absorbing",
                block.absorbing().stream().sorted().map(Side::name).collect(Collectors.joining(" ")));
        block.hole()
                .ifPresent(hole -> header.put(
                        prefix + "hole", hole.fromX(), hole.toX(), hole.fromY(), hole.toY(), hole.fromZ(), hole.toZ()));
        for (int direction = 0; direction < 3; direction++) {
            Axis axis = block.axis(direction);
            for (int e = 0; e < axis.size(); e++) {
                Interval element = axis.element(e);
                DoubleStream fixed = DoubleStream.of(
                        element.from(), element.to(), element.degree(), element.compliance(), element.mobility());
                DoubleStream absorption = element.absorption().stream().mapToDouble(Double::doubleValue);
                header.put(
                        prefix + AXES.get(direction) + e,
                        DoubleStream.concat(fixed, absorption).toArray());
            }
        }
    }

    private static Optional<GridBlock> block(String prefix, Header header) {
        if (!header.has(prefix + "name")) {
            return Optional.empty();
        }
        Optional<Box> hole = Optional.of(prefix + "hole")
                .filter(header::has)
                .map(key -> Arrays.stream(header.numbers(key))
                        .mapToInt(edge -> (int) edge)
                        .toArray())
                .map(edges -> new Box(edges[0], edges[1], edges[2], edges[3], edges[4], edges[5]));
        return Optional.of(new GridBlock(
                header.text(prefix + "name"),
                AXES.stream().map(axis -> axis(prefix + axis, header)).toList(),
                hole,
                Stream.of(header.text(prefix + "absorbing").split(" ", -1))
                        .filter(side -> !side.isEmpty())
                        .map(Side::valueOf)
                        .collect(Collectors.toUnmodifiableSet())));
    }

    private static Axis axis(String prefix, Header header) {
        return new Axis(IntStream.iterate(0, e -> header.has(prefix + e), e -> e + 1)
                .mapToObj(e -> header.numbers(prefix + e))
                .map(n -> new Interval(
                        n[0],
                        n[1],
                        (int) n[2],
                        n[3],
                        n[4],
                        Arrays.stream(n, FIXED_NUMBERS, n.length).boxed().toList()))
                .toList());
    }
}
