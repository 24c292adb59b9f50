package tymbal.meshfree.projection;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tymbal.meshfree.hankel.Distances;
import tymbal.meshfree.hankel.Harmonics;
import tymbal.meshfree.hankel.Sources;
import tymbal.meshfree.layers.Layers;
import tymbal.model.Case;
import tymbal.model.Domain;
import tymbal.model.Point;
import tymbal.model.input.Quantity;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.Precision;

/**
 * The array under its layers, and what the evaluation of its field must be good for.
 *
 * @param modes their spectra
 * @param sources all sites, wherever the point
 * @param topOmega the highest imaginary part of any s
 * @param error of the tables, as in {@link HankelPlan.Demand}
 */
record Radiator(
        Case theCase,
        ReducedMembrane membrane,
        Layers layers,
        Harmonics modes,
        Sources sources,
        double topOmega,
        double error,
        Precision precision) {
    /** An error that changes smoothly with the frequency is not amplified by undamping, and may be this much larger. */
    private static final double SMOOTH = 30;

    /** With more pairs of a site and a point, a table has even radii. */
    private static final int MOST_LISTED = 100_000;

    /** The cost rises smoothly with the frequency, so this many stand for all. */
    private static final int COUNTED = 4;

    static Radiator of(
            Case theCase, ReducedMembrane membrane, Layers layers, double topOmega, double error, Precision precision) {
        return new Radiator(
                theCase,
                membrane,
                layers,
                Harmonics.ofModes(membrane, layers.highestWavenumber(topOmega, 0), error),
                new Sources(theCase.array().sites(), Double.POSITIVE_INFINITY),
                topOmega,
                error,
                precision);
    }

    double smoothError() {
        return Math.min(SMOOTH * error, 0.01);
    }

    /** From the sites to so many places, all of which lie between the nearest and the farthest. */
    Distances distances(long count, Stream<Point> places, double nearest, double farthest) {
        return count * sources.count() > MOST_LISTED
                ? Distances.between(nearest, farthest)
                : Distances.exactly(places.flatMapToDouble(at -> sources.distances(at.x(), at.y())));
    }

    /** Of a function of ω, over the band. */
    double mean(DoubleUnaryOperator function) {
        return IntStream.range(0, COUNTED)
                        .mapToDouble(n -> function.applyAsDouble((n + 0.5) / COUNTED * topOmega))
                        .sum()
                / COUNTED;
    }

    /** Refuses a point that is not in the layers. */
    void requireAboveBottom(double depth, String key) {
        double bottom = theCase.domain().size().z();
        if (theCase.domain().bottom() == Domain.Boundary.RIGID && depth > bottom * (1 + 1e-9)) {
            throw theCase.source()
                    .error(
                            key,
                            "it reaches below the rigid bottom, at " + Quantity.format(bottom, "m"),
                            "move it up, or change domain.bottom");
        }
    }
}
