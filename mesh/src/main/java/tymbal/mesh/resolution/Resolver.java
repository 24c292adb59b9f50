package tymbal.mesh.resolution;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import tymbal.model.Case;
import tymbal.model.MeshOptions;
import tymbal.pmut.shape.ReducedMembrane;

/** Turns a case's tolerance into a {@link Resolution}, keeping whatever the user fixed. */
public final class Resolver {
    /** Per unit of work, degree 4 resolves the flow around a membrane best, and degree 8 carries waves best. */
    private static final int INNER_DEGREE = 4;

    private static final int OUTER_DEGREE = 8;

    // The parts of the tolerance, all empirical. The errors are independent, so they add as squares; and each is that
    // of the worst
    // path, which leaves room for a weak signal to be less exact than the typical one.
    private static final double PROPAGATION_SHARE = 0.5;
    private static final double NEAR_FIELD_SHARE = 0.25;
    private static final double TIME_SHARE = 0.35;
    private static final double PML_SHARE = 0.08;

    /** Larger than the others, as its law is that of the worst point on any rim. */
    private static final double RIM_SHARE = 0.7;

    /** Its law is a mean over where the run may end, and one end can be worse. */
    private static final double CUT_ECHO_SHARE = 0.5;

    /** Of the outer elements, for sound above the band: it makes a run up to 16 times as long. */
    private static final double MOST_SHRINKING = 0.5;

    /** At the highest frequency, however little of the signal is expected there. */
    private static final double FEWEST_NODES_PER_WAVELENGTH = 3.2;

    /** Of the highest frequency, likewise. */
    private static final double FEWEST_STEPS_PER_PERIOD = 14;

    /** Empirical, in half-widths of a membrane: bounds the mean distance of the nodes under it at any tolerance. */
    private static final double WIDEST_SPACING = 0.3;
    /** Empirical, in half-widths: the inner block's depth at a tolerance of 1 % or more, and its growth with ln(1/tolerance). */
    private static final double LEAST_DEPTH = 2.3;

    private static final double DEPTH_PER_NEPER = 0.5;
    /** Empirical: the near field that outer elements miss keeps this far below the tolerance, at the membranes and at a probe. */
    private static final double INTERFACE_MARGIN = 10;

    private static final double PROBE_MARGIN = 4;

    private final Case theCase;
    private final MeshOptions options;
    private final ErrorModel errors;
    private final double halfWidth;
    private final double slowest;
    private final MeshedPoints meshed;
    private final double probeDistance;
    private final double rimDistance;

    private Resolver(Case theCase, ReducedMembrane membrane) {
        this.theCase = theCase;
        options = theCase.mesh();
        errors = new ErrorModel(theCase, membrane);
        halfWidth = Math.min(membrane.outline().halfX(), membrane.outline().halfY());
        slowest = theCase.slowestSpeed();
        meshed = MeshedPoints.of(theCase, membrane);
        probeDistance = meshed.fromArray();
        rimDistance = meshed.fromRim(theCase.array().sites(), membrane.outline());
    }

    public static Resolution resolve(Case theCase, ReducedMembrane membrane) {
        MeshOptions options = theCase.mesh();
        return new Resolver(theCase, membrane)
                .resolve(
                        options.inner().degree().orElse(INNER_DEGREE),
                        options.outer().degree().orElse(OUTER_DEGREE));
    }

    /** The resolution of a mesh that has one degree throughout, for each degree. */
    public static IntFunction<Resolution> byDegree(Case theCase, ReducedMembrane membrane) {
        Resolver resolver = new Resolver(theCase, membrane);
        return degree -> resolver.resolve(degree, degree);
    }

    private Resolution resolve(int innerDegree, int outerDegree) {
        Resolution.Inner inner = inner(innerDegree);
        Resolution.Outer outer = outer(outerDegree, inner.depth());
        double omega = errors.fittedOmega();
        double step = largest(
                1 / (FEWEST_STEPS_PER_PERIOD * theCase.maxFrequency()),
                TIME_SHARE,
                dt -> errors.timeStepping(dt, omega));
        return new Resolution(inner, outer, pml(outer), step, omega);
    }

    private Resolution.Inner inner(int degree) {
        double transit = options.inner().size().isPresent() ? Double.POSITIVE_INFINITY : transit(degree);
        double widest = Math.min(
                WIDEST_SPACING * degree * halfWidth,
                transit * theCase.media().getFirst().speed());
        double size = options.inner().size().orElseGet(() -> innerSize(degree, widest));
        return new Resolution.Inner(degree, size, transit, innerDepth());
    }

    private double innerSize(int degree, double widest) {
        double smooth = largest(widest, NEAR_FIELD_SHARE, h -> errors.nearField(degree, h, probeDistance));
        return largest(smooth, RIM_SHARE, h -> errors.besideRim(degree, h, rimDistance));
    }

    /** What differs between neighbours decays as exp(−2πz / pitch), and the pitch is at least two half-widths. */
    private double innerDepth() {
        return options.inner()
                .depth()
                .orElse(halfWidth * Math.max(LEAST_DEPTH, DEPTH_PER_NEPER * Math.log(1 / options.tolerance())));
    }

    private Resolution.Outer outer(int degree, double depth) {
        if (options.outer().size().isPresent()) {
            double size = options.outer().size().getAsDouble();
            return new Resolution.Outer(degree, size / slowest, size);
        }
        // The error that returns to the membranes has crossed the inner block twice; a probe's has come one way.
        double forMembranes = sizeBesideSource(depth, 2 * degree, options.tolerance() / INTERFACE_MARGIN);
        double forProbes = sizeBesideSource(Math.max(depth, probeDistance), degree, options.tolerance() / PROBE_MARGIN);
        return new Resolution.Outer(degree, transit(degree), Math.min(forMembranes, forProbes));
    }

    /** Polynomials on an element of size h converge as exp(−order · asinh(2d/h)) with a source at d beside it. */
    private static double sizeBesideSource(double distance, int order, double error) {
        return 2 * distance / Math.sinh(Math.log(1 / error) / order);
    }

    private double transit(int degree) {
        // What the elements cannot carry stays in the inner block, and rings on at a probe there.
        double released = probeDistance < innerDepth() ? errors.highestToRelease() : 0;
        double longest = degree / (FEWEST_NODES_PER_WAVELENGTH * Math.max(theCase.maxFrequency(), released));
        double inBand =
                largest(longest, PROPAGATION_SHARE, time -> errors.propagation(degree, time * slowest, slowest));
        if (!Echoes.last(theCase)) {
            return inBand;
        }
        double cut = largest(
                inBand, CUT_ECHO_SHARE, time -> errors.cutEcho(degree, time * slowest, slowest, meshed.points()));
        return Math.max(cut, MOST_SHRINKING * inBand);
    }

    private Resolution.Pml pml(Resolution.Outer outer) {
        return new PmlSizing(
                        theCase,
                        meshed.aperture(),
                        outer.degree(),
                        outer.transit() * slowest,
                        PML_SHARE * options.tolerance())
                .choose(meshed.points());
    }

    /** The largest value up to a bound whose error stays within a share of the tolerance. */
    private double largest(double bound, double share, DoubleUnaryOperator error) {
        double allowed = share * options.tolerance();
        double high = bound;
        double low = error.applyAsDouble(bound) <= allowed ? bound : bound / 1024;
        while (high > 1.005 * low) {
            double middle = Math.sqrt(low * high);
            if (error.applyAsDouble(middle) <= allowed) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
