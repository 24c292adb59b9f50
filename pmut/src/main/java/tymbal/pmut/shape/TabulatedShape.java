package tymbal.pmut.shape;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import tymbal.model.Outline;
import tymbal.model.input.BadInputException;
import tymbal.model.input.NumericTable;
import tymbal.model.input.Quantity;

/** Turns a table of (r, w) or (x, y, w) into a shape, once it is seen to cover the membrane. */
final class TabulatedShape {
    /** The widest stretch without a sample, as a share of the half width. */
    private static final double LARGEST_GAP = 0.25;
    /** How far towards the rim the samples must reach. Scattered ones seldom lie on it. */
    private static final double RADIAL_REACH = 0.99;

    private static final double SCATTERED_REACH = 0.95;

    private TabulatedShape() {}

    static SampledShape of(NumericTable table, Outline outline) {
        SampledShape shape = table.columns() == 2 ? radial(table, outline) : scattered(table, outline);
        if (shape.peak() == 0) {
            throw table.error(
                    "the deflection is zero all over the membrane", "export the displacement normal to the membrane");
        }
        return shape;
    }

    private static SampledShape radial(NumericTable table, Outline outline) {
        if (!(outline instanceof Outline.Circle(double radius))) {
            throw table.error("a table of (r, w) describes a round membrane only", "give three columns: x, y and w");
        }
        // Repeated radii are averaged, as are the two halves of a scan along a diameter.
        TreeMap<Double, Double> profile = IntStream.range(0, table.rows())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> Math.rint(Math.abs(table.get(row, 0)) / radius * 1e6) / 1e6,
                        TreeMap::new,
                        Collectors.averagingDouble(row -> table.get(row, 1))));
        double last = profile.lastKey();
        if (last < RADIAL_REACH) {
            throw uncovered(table, "it ends at r = " + metres(last * radius) + ", and the radius is " + metres(radius));
        }
        double previous = -profile.firstKey();
        for (double r : profile.keySet()) {
            if (previous < RADIAL_REACH && r - previous > LARGEST_GAP) {
                throw uncovered(
                        table,
                        "it has no sample between r = " + metres(Math.max(previous, 0) * radius) + " and "
                                + metres(r * radius));
            }
            previous = r;
        }
        // Mirrored, so that the spline is level at the centre.
        Map<Double, Double> diameter = new TreeMap<>(profile);
        profile.tailMap(0.0, false).forEach((r, w) -> diameter.put(-r, w));
        PolynomialSplineFunction spline = new SplineInterpolator()
                .interpolate(
                        diameter.keySet().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray(),
                        diameter.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray());
        return new RadialShape(radius, r -> spline.value(Math.min(r / radius, last)));
    }

    private static SampledShape scattered(NumericTable table, Outline outline) {
        double[] x = reaching(table, 0, outline.halfX());
        double[] y = reaching(table, 1, outline.halfY());
        ScatteredSurface surface = new ScatteredSurface(x, y, table.column(2));
        return new GridShape(outline, (atX, atY) -> {
            double u = atX / outline.halfX();
            double v = atY / outline.halfY();
            if (!surface.hasSampleWithin(LARGEST_GAP, u, v)) {
                throw uncovered(table, "it has no sample near x = " + metres(atX) + ", y = " + metres(atY));
            }
            return surface.at(u, v);
        });
    }

    /** A column of coordinates in half widths. */
    private static double[] reaching(NumericTable table, int column, double half) {
        double[] scaled = table.scaled(column, 1 / half).column(column);
        double from = Arrays.stream(scaled).min().orElseThrow();
        double to = Arrays.stream(scaled).max().orElseThrow();
        if (from > -SCATTERED_REACH || to < SCATTERED_REACH) {
            throw uncovered(
                    table,
                    "its " + "xy".charAt(column) + " runs from " + metres(from * half) + " to " + metres(to * half)
                            + ", the membrane's from " + metres(-half) + " to " + metres(half));
        }
        return scaled;
    }

    private static BadInputException uncovered(NumericTable table, String detail) {
        return table.error(
                "the table does not cover the membrane: " + detail,
                "sample the whole membrane, measured from its centre, and check the unit of the coordinates");
    }

    private static String metres(double length) {
        return Quantity.format(length, "m");
    }
}
