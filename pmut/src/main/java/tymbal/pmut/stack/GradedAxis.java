package tymbal.pmut.stack;

import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import tymbal.model.stack.Patch;

/**
 * Places the elements between a membrane's centre and its rim. They end at every edge of a layer or the electrode, and
 * shrink towards each, where the plate's strains give way to those of a solid.
 *
 * @param smallest the size of the elements next to an edge
 * @param largest the size of those far from any
 */
record GradedAxis(double smallest, double largest, StackResolution resolution) {
    double[] vertices(double rim, DoubleStream edges) {
        NavigableSet<Double> vertices = new TreeSet<>();
        double from = 0;
        for (double edge : edges.sorted().toArray()) {
            if (edge > from * (1 + Patch.TOLERANCE) && edge * (1 + Patch.TOLERANCE) < rim) {
                fill(from, edge, resolution.stepRings(), vertices);
                from = edge;
            }
        }
        fill(from, rim, Integer.MAX_VALUE, vertices);
        return vertices.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private void fill(double start, double end, int ringsAtEnd, NavigableSet<Double> vertices) {
        int ringsAtStart = start == 0 ? 0 : resolution.stepRings();
        double from = start;
        double to = end;
        vertices.add(from);
        vertices.add(to);
        double size = Math.min(smallest, largest);
        for (int ring = 0; ring == 0 || 2 * size < largest; ring++, size *= resolution.growth()) {
            if (ring < ringsAtStart && to - from > 1.5 * size) {
                from += size;
                vertices.add(from);
            }
            if (ring < ringsAtEnd && to - from > 1.5 * size) {
                to -= size;
                vertices.add(to);
            }
        }
        int elements = (int) Math.ceil((to - from) / largest);
        for (int i = 1; i < elements; i++) {
            vertices.add(from + (to - from) * i / elements);
        }
    }
}
