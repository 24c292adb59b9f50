package tymbal.mesh.resolution;

import java.util.ArrayList;
import java.util.List;
import tymbal.model.Case;
import tymbal.model.MeshOptions;
import tymbal.model.Point;
import tymbal.pmut.array.Aperture;

/**
 * Chooses the PML. A wave at θ to the normal returns as R^cos θ, so R follows from the flattest way from a source by a
 * wall to a receiver, and the thickness from R.
 *
 * @param size of an outer element
 * @param allowed the part of a wave that may return
 */
record PmlSizing(Case theCase, Aperture aperture, int degree, double size, double allowed) {
    /** Waves up to this angle count even where no receiver asks for them, as snapshots show them. */
    private static final double USUAL_COSINE = 0.6;

    /** Bounds the steepness that a wave along the wall can ask for: 87° from the normal. */
    private static final double LEAST_COSINE = 0.05;

    /** Of a resolved wave, 16 nodes over one outer element's size reflect about 1e-4, up to this ln(1/R). */
    private static final double STEEPEST = 45;

    /** Half the nodes over half the size reflect 2e-3, up to this ln(1/R), at degree 8. */
    private static final double STEEPEST_WHEN_THIN = 14;

    /** Across the thin layer; any other has a multiple of them. */
    private static final int THIN_NODES = 8;
    /** From this tolerance up, the thin layer's 2e-3 is small enough. */
    private static final double THIN_TOLERANCE = 0.015;
    /** Below this tolerance, the 1e-4 of 16 nodes is too much, and the layer gets 24. */
    private static final double THICK_TOLERANCE = 1e-3;

    Resolution.Pml choose(List<Point> receivers) {
        MeshOptions options = theCase.mesh();
        List<Aperture> origins = new ArrayList<>(List.of(aperture));
        theCase.pointSources().forEach(source -> origins.add(new Aperture(source.at(), source.at())));
        List<Point> targets = new ArrayList<>(receivers);
        if (Echoes.last(theCase)) {
            targets.addAll(List.of(aperture.low(), aperture.high()));
        }
        double sideCosine = USUAL_COSINE;
        double bottomCosine = Math.min(USUAL_COSINE, cosine(aperture, aperture.high(), 2));
        for (Point point : targets) {
            for (Aperture from : origins) {
                sideCosine = Math.min(sideCosine, Math.min(cosine(from, point, 0), cosine(from, point, 1)));
                bottomCosine = Math.min(bottomCosine, cosine(from, point, 2));
            }
        }
        double side = reflection(sideCosine);
        double bottom = reflection(bottomCosine);
        double steepness = -Math.log(Math.min(side, bottom));
        boolean thin = options.tolerance() >= THIN_TOLERANCE && steepness <= STEEPEST_WHEN_THIN && degree == 8;
        int nodes = thin
                ? THIN_NODES
                : THIN_NODES
                        * Math.max(options.tolerance() < THICK_TOLERANCE ? 3 : 2, (int)
                                Math.ceil(2 * steepness / STEEPEST));
        double thickness = options.pml().thickness().orElse(size * nodes / (2.0 * degree));
        int elements = Math.max(Math.ceilDiv(nodes, degree), (int) Math.ceil(thickness / size - 1e-9));
        return new Resolution.Pml(thickness, elements, side, bottom);
    }

    /** A mesh file brings its own layer, which cannot grow with the profile. */
    private double reflection(double cosine) {
        double least = theCase.mesh().file().isPresent() ? Math.exp(-STEEPEST) : 0;
        return theCase.mesh().pml().reflection().orElse(Math.max(least, Math.pow(allowed, 1 / cosine)));
    }

    /** By a wall normal to this axis, and no longer than the run allows. The wave turns half an element behind the wall. */
    private double cosine(Aperture from, Point point, int axis) {
        Point domain = theCase.domain().size();
        double reach = Math.max(
                point.along(axis) + from.high().along(axis),
                -point.along(axis) - from.low().along(axis));
        double normal = size + (axis == 2 ? 2 : 1) * domain.along(axis) - reach;
        double squared = normal * normal;
        for (int other = 0; other < 3; other++) {
            double far = Math.max(
                    Math.abs(point.along(other) - from.low().along(other)),
                    Math.abs(point.along(other) - from.high().along(other)));
            squared += other == axis ? 0 : far * far;
        }
        double path = Echoes.last(theCase) ? Double.POSITIVE_INFINITY : Math.sqrt(squared);
        return Math.max(
                LEAST_COSINE,
                normal / Math.min(path, theCase.fastestSpeed() * theCase.time().end()));
    }
}
