package tymbal.mesh.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import tymbal.simd.grid.Axis;
import tymbal.simd.grid.Interval;

/**
 * An inner block under the array, set into the hole of an outer one.
 *
 * @param outer absent when the inner block fills the whole domain
 */
public record GridMesh(GridBlock inner, Optional<GridBlock> outer) {

    public List<GridBlock> blocks() {
        return outer.map(block -> List.of(inner, block)).orElse(List.of(inner));
    }

    public long nodes() {
        return blocks().stream().mapToLong(GridBlock::nodes).sum();
    }

    /** The sides of the inner block that touch the outer one. */
    public List<Side> joinedSides() {
        return Arrays.stream(Side.values())
                .filter(side -> outer.filter(
                                block -> !block.reaches(block.hole().orElseThrow(), side))
                        .isPresent())
                .toList();
    }

    /** The inner element at a joined side, along the normal. */
    public Interval inside(Side side) {
        Axis axis = inner.axis(side.direction());
        return axis.element(side.upper() ? axis.size() - 1 : 0);
    }

    /** The outer element at a joined side, along the normal. */
    public Interval outside(Side side) {
        GridBlock block = outer.orElseThrow();
        int edge = block.hole().orElseThrow().edge(side);
        return block.axis(side.direction()).element(side.upper() ? edge : edge - 1);
    }

    /** SIPG's σ. An element's energy holds its end node's flux g as g² ρ h / (n (n + 1)). */
    public double penalty(Side side) {
        Interval inside = inside(side);
        Interval outside = outside(side);
        return InteriorPenalty.of(1, inside.mobility() / inside.weight(0), outside.mobility() / outside.weight(0));
    }
}
