package tymbal.elements.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tymbal.elements.brick.Footprint;
import tymbal.elements.brick.RankResources;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Outline;
import tymbal.pmut.shape.Mode;
import tymbal.simd.Field;
import tymbal.simd.Quadrature;
import tymbal.simd.RowKernels;
import tymbal.simd.Window;
import tymbal.simd.grid.Axis;
import tymbal.simd.grid.Grid;
import tymbal.simd.grid.Interval;

/** B as a dense patch of the top plane. Membranes that lie alike in their elements share one. */
final class GridFootprints {
    /**
     * The elements under a membrane along one axis, in half-widths from its centre, and the masses of the end nodes.
     * The numbers are rounded so that equal places compare equal, and B is computed from them alone, so that it does not
     * depend on which membrane came first.
     */
    private record Place(List<Interval> elements, double firstMass, double lastMass) {}

    /** B per unit of the outline's half-widths, and B/M without the mass along z; one patch per mode. */
    private record Weights(Window shape, Field load, Field push) {}

    private final RankResources resources;
    private final Outline outline;
    private final List<Mode> modes;
    private final double area;

    private final Map<List<Place>, Weights> shared = new HashMap<>();

    GridFootprints(RankResources resources) {
        this.resources = resources;
        outline = resources.membrane().outline();
        modes = resources.membrane().modes();
        area = outline.halfX() * outline.halfY();
    }

    /** The first and the last element of an axis that a membrane covers more than by rounding. */
    static int[] covered(Axis axis, double centre, double half) {
        double reach = half * (1 - 1e-9);
        return new int[] {axis.elementAt(centre - reach), axis.elementAt(centre + reach)};
    }

    Footprint of(Grid grid, Site site) {
        int[] x = covered(grid.axis(0), site.x(), outline.halfX());
        int[] y = covered(grid.axis(1), site.y(), outline.halfY());
        Weights weights = shared.computeIfAbsent(
                List.of(
                        place(grid.axis(0), x, site.x(), outline.halfX()),
                        place(grid.axis(1), y, site.y(), outline.halfY())),
                places -> weights(places.get(0), places.get(1)));
        int top = grid.nodes(2) - 1;
        long first = grid.index(grid.axis(0).firstNode(x[0]), grid.axis(1).firstNode(y[0]), top);
        Window inGrid = new Window(weights.shape().width(), weights.shape().height(), 1, grid.pitch());
        double pushScale = resources.step().squared() / grid.axis(2).mass(top);
        RowKernels kernels = resources.kernels();
        double[] perMode = new double[modes.size()];
        return new Footprint() {
            @Override
            public void load(Field pressure, Field loads, long at) {
                kernels.dotLayers(
                        pressure,
                        first,
                        inGrid,
                        weights.load(),
                        resources.spare().field(),
                        perMode);
                for (int m = 0; m < perMode.length; m++) {
                    loads.set(at + m, area * perMode[m]);
                }
            }

            @Override
            public void push(Field accelerations, long at, Field next) {
                for (int m = 0; m < perMode.length; m++) {
                    perMode[m] = pushScale * accelerations.get(at + m);
                }
                Window packed = weights.shape();
                kernels.combineLayers(perMode, weights.push(), 0, packed.size(), packed, 1, next, first, inGrid);
            }
        };
    }

    private static Place place(Axis axis, int[] covered, double centre, double half) {
        List<Interval> elements = new ArrayList<>();
        for (Interval element : axis.elements().subList(covered[0], covered[1] + 1)) {
            elements.add(Interval.plain(
                    rounded((element.from() - centre) / half),
                    rounded((element.to() - centre) / half),
                    element.degree()));
        }
        return new Place(
                elements,
                rounded(axis.mass(axis.firstNode(covered[0])) / half),
                rounded(axis.mass(axis.firstNode(covered[1] + 1)) / half));
    }

    private static double rounded(double value) {
        return Math.rint(value * 0x1p40) * 0x1p-40 + 0.0;
    }

    private Weights weights(Place alongX, Place alongY) {
        Axis x = new Axis(alongX.elements());
        Axis y = new Axis(alongY.elements());
        int width = resources.precision().padded(x.nodes());
        long size = (long) modes.size() * y.nodes() * width;
        Weights weights = new Weights(
                Window.packed(width, y.nodes()),
                resources.arena().allocate(size),
                resources.arena().allocate(size));
        for (int m = 0; m < modes.size(); m++) {
            double[][] b = integrate(modes.get(m), x, y);
            for (int j = 0; j < y.nodes(); j++) {
                for (int i = 0; i < x.nodes(); i++) {
                    long at = ((long) m * y.nodes() + j) * width + i;
                    weights.load().set(at, b[j][i]);
                    weights.push().set(at, b[j][i] / (mass(x, alongX, i) * mass(y, alongY, j)));
                }
            }
        }
        return weights;
    }

    private static double mass(Axis axis, Place place, int node) {
        return node == 0 ? place.firstMass() : node == axis.nodes() - 1 ? place.lastMass() : axis.mass(node);
    }

    /** Gauss rules on each element's part of the membrane: across it in x, and along each chord in y. */
    private double[][] integrate(Mode mode, Axis x, Axis y) {
        double[][] b = new double[y.nodes()][x.nodes()];
        for (int e = 0; e < x.size(); e++) {
            Interval element = x.element(e);
            double from = Math.max(-1, element.from());
            double to = Math.min(1, element.to());
            Quadrature rule = rule(element, to - from);
            for (int q = 0; q < rule.size(); q++) {
                double position = rule.point(q, from, to);
                double[] values = element.values(position);
                double[] chord = integrateChord(mode, position * outline.halfX(), y);
                for (int j = 0; j < chord.length; j++) {
                    for (int a = 0; a < values.length; a++) {
                        b[j][x.firstNode(e) + a] += rule.weight(q, from, to) * values[a] * chord[j];
                    }
                }
            }
        }
        return b;
    }

    private double[] integrateChord(Mode mode, double x, Axis y) {
        double half = outline.halfChord(x) / outline.halfY();
        double[] sums = new double[y.nodes()];
        for (int e = 0; e < y.size(); e++) {
            Interval element = y.element(e);
            double from = Math.max(-half, element.from());
            double to = Math.min(half, element.to());
            Quadrature rule = rule(element, Math.max(0, to - from));
            for (int q = 0; q < rule.size() && from < to; q++) {
                double position = rule.point(q, from, to);
                double weight = rule.weight(q, from, to) * mode.shape().at(x, position * outline.halfY());
                double[] values = element.values(position);
                for (int a = 0; a < values.length; a++) {
                    sums[y.firstNode(e) + a] += weight * values[a];
                }
            }
        }
        return sums;
    }

    /** Enough points for the polynomial, and for a shape with about as many waves as there are modes. */
    private Quadrature rule(Interval element, double halfWidths) {
        return Quadrature.gauss(element.degree() + 4 + (int) (halfWidths * (2 + Math.min(modes.size(), 16))));
    }
}
