package tymbal.pmut.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tymbal.model.LayeredMembrane;
import tymbal.model.Outline;
import tymbal.model.stack.Layer;
import tymbal.model.stack.Patch;
import tymbal.simd.GllBasis;

/**
 * The mesh seen from above: a tensor grid in two coordinates (s, t). Over each of its nodes stands a column of nodes
 * through the stack. Column (i, j) has the number j · width + i.
 */
final class PlanarMesh {
    enum Form {
        /** s = r, along one radius of a disc; the angle is left to a Fourier order. */
        SECTION,
        /** (s, t) = (r, θ), over a quarter of a disc. */
        DISC,
        /** (s, t) = (x, y), over a quarter of a rectangle. */
        RECTANGLE
    }

    private final Form form;
    private final GllBasis basis;
    private final double[] verticesS;
    private final double[] verticesT;
    private final int width;
    private final int height;

    PlanarMesh(LayeredMembrane stack, Form form, StackResolution resolution) {
        this.form = form;
        basis = GllBasis.of(resolution.degree());
        Outline outline = stack.outline();
        verticesS =
                vertices(stack, resolution, outline.halfX(), patch -> DoubleStream.of(patch.halfX(), patch.holeX()));
        int sectors = Math.max(2, (int) Math.ceil(highestWavenumber(stack) * outline.halfX() / resolution.phase()));
        verticesT = switch (form) {
            case SECTION -> new double[] {0};
            case DISC ->
                IntStream.rangeClosed(0, sectors)
                        .mapToDouble(j -> Math.PI / 2 * j / sectors)
                        .toArray();
            case RECTANGLE ->
                vertices(stack, resolution, outline.halfY(), patch -> DoubleStream.of(patch.halfY(), patch.holeY()));
        };
        width = (verticesS.length - 1) * degree() + 1;
        height = (verticesT.length - 1) * degree() + 1;
    }

    private static double[] vertices(
            LayeredMembrane stack, StackResolution resolution, double rim, Function<Patch, DoubleStream> edges) {
        // Each further mode adds at most one half wave along an axis, or two if it must be even.
        int halfWaves = (stack.modeCount() + 1) * (stack.symmetricOnly() ? 2 : 1);
        double wavenumber = Math.min(highestWavenumber(stack), halfWaves * Math.PI / (2 * rim));
        Stream<Patch> patches = Stream.concat(stack.layers().stream().map(Layer::patch), Stream.of(stack.electrode()));
        return new GradedAxis(stack.thickness() / 2, resolution.phase() / wavenumber, resolution)
                .vertices(rim, patches.flatMapToDouble(edges));
    }

    /** Of the last mode asked for. A clamped plate has about (area k² − 1.76 perimeter k) / 4π modes below k. */
    private static double highestWavenumber(LayeredMembrane stack) {
        double a = stack.outline().halfX();
        double b = stack.outline().halfY();
        boolean round = stack.outline() instanceof Outline.Circle;
        if (round && stack.symmetricOnly()) {
            return Math.PI * (stack.modeCount() + 1) / a;
        }
        double area = (round ? Math.PI : 4) * a * b;
        double rim = 1.76 * (round ? Math.PI : 4) * (a + b);
        int modes = stack.modeCount() * (stack.symmetricOnly() ? 4 : 1);
        return (rim + Math.sqrt(rim * rim + 16 * Math.PI * area * modes)) / (2 * area);
    }

    Form form() {
        return form;
    }

    int degree() {
        return basis.degree();
    }

    int columns() {
        return width * height;
    }

    /** The columns of each element, with s running fastest. */
    List<int[]> elements() {
        List<int[]> elements = new ArrayList<>();
        for (int t = 0; t < Math.max(1, verticesT.length - 1); t++) {
            for (int s = 0; s < verticesS.length - 1; s++) {
                elements.add(columns(s, s + 1, t, t + 1).toArray());
            }
        }
        return elements;
    }

    double x(int column) {
        return form == Form.DISC ? s(column) * Math.cos(t(column)) : s(column);
    }

    double y(int column) {
        return form == Form.DISC ? s(column) * Math.sin(t(column)) : t(column);
    }

    boolean onRim(int column) {
        return column % width == width - 1 || (form == Form.RECTANGLE && column / width == height - 1);
    }

    /** Whether x = 0 there; in a section, that is the axis. */
    boolean onYAxis(int column) {
        return column % width == 0 || (form == Form.DISC && column / width == height - 1);
    }

    /** Whether y = 0 there. */
    boolean onXAxis(int column) {
        return column < width;
    }

    boolean within(Patch patch, int column) {
        return patch.contains(s(column), form == Form.RECTANGLE ? t(column) : 0);
    }

    /** 1 on the patch, falling linearly to 0 across the elements around it. */
    double cover(Patch patch, int column) {
        int i = column % width;
        int j = column / width;
        double alongS = (basis.node(i % degree()) + 1) / 2;
        double alongT = (basis.node(j % degree()) + 1) / 2;
        int corner = column - i % degree() - j % degree() * width;
        double near = coverAlongS(patch, corner, alongS);
        return alongT == 0 ? near : near + alongT * (coverAlongS(patch, corner + degree() * width, alongS) - near);
    }

    /** Interpolates values on the columns at (x, y) of the first quadrant, or at (r, 0) of a section. */
    double interpolate(double[] values, double x, double y) {
        double s = form == Form.DISC ? Math.hypot(x, y) : x;
        double t = form == Form.DISC ? Math.atan2(y, x) : y;
        int elementS = element(verticesS, s);
        int elementT = form == Form.SECTION ? 0 : element(verticesT, t);
        double[] alongS = weights(verticesS, elementS, s);
        double[] alongT = form == Form.SECTION ? new double[] {1} : weights(verticesT, elementT, t);
        double sum = 0;
        for (int j = 0; j < alongT.length; j++) {
            for (int i = 0; i < alongS.length; i++) {
                sum += alongS[i] * alongT[j] * values[column(elementS * degree() + i, elementT * degree() + j)];
            }
        }
        return sum;
    }

    /** Groups of columns in an order of elimination that keeps the factor sparse: nested dissection. */
    List<int[]> dissection() {
        List<int[]> lastFirst = new ArrayList<>();
        boolean[] taken = new boolean[columns()];
        if (form == Form.DISC) {
            lastFirst.add(take(IntStream.of(0), taken));
        }
        dissect(0, verticesS.length - 1, 0, verticesT.length - 1, taken, lastFirst);
        return lastFirst.reversed();
    }

    private void dissect(int fromS, int toS, int fromT, int toT, boolean[] taken, List<int[]> groups) {
        if (toS - fromS <= 1 && toT - fromT <= 1) {
            groups.add(take(columns(fromS, toS, fromT, toT), taken));
        } else if (toS - fromS >= toT - fromT) {
            int cut = (fromS + toS) / 2;
            groups.add(take(columns(cut, cut, fromT, toT), taken));
            dissect(fromS, cut, fromT, toT, taken, groups);
            dissect(cut, toS, fromT, toT, taken, groups);
        } else {
            int cut = (fromT + toT) / 2;
            groups.add(take(columns(fromS, toS, cut, cut), taken));
            dissect(fromS, toS, fromT, cut, taken, groups);
            dissect(fromS, toS, cut, toT, taken, groups);
        }
    }

    private static int[] take(IntStream columns, boolean[] taken) {
        int[] fresh = columns.filter(column -> !taken[column]).toArray();
        for (int column : fresh) {
            taken[column] = true;
        }
        return fresh;
    }

    /** The columns between two vertices along each axis, those on the border included. */
    private IntStream columns(int fromS, int toS, int fromT, int toT) {
        return IntStream.rangeClosed(fromT * degree(), Math.min(toT * degree(), height - 1))
                .flatMap(j ->
                        IntStream.rangeClosed(fromS * degree(), toS * degree()).map(i -> column(i, j)));
    }

    /** All angles of a disc share the column at its centre. */
    private int column(int i, int j) {
        return form == Form.DISC && i == 0 ? 0 : j * width + i;
    }

    private double coverAlongS(Patch patch, int corner, double along) {
        double near = within(patch, corner) ? 1 : 0;
        return along == 0 ? near : near + along * ((within(patch, corner + degree()) ? 1 : 0) - near);
    }

    private double s(int column) {
        return coordinate(verticesS, column % width);
    }

    private double t(int column) {
        return coordinate(verticesT, column / width);
    }

    private double coordinate(double[] vertices, int node) {
        int element = node / degree();
        int local = node % degree();
        return local == 0
                ? vertices[element]
                : vertices[element] + (vertices[element + 1] - vertices[element]) * (basis.node(local) + 1) / 2;
    }

    private static int element(double[] vertices, double at) {
        int found = Arrays.binarySearch(vertices, at);
        return Math.clamp(found >= 0 ? found : -found - 2, 0, vertices.length - 2);
    }

    private double[] weights(double[] vertices, int element, double at) {
        return basis.values(2 * (at - vertices[element]) / (vertices[element + 1] - vertices[element]) - 1);
    }
}
