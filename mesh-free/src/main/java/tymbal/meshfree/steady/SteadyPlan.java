package tymbal.meshfree.steady;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tymbal.bindings.mpi.Communicator;
import tymbal.meshfree.array.ArraySystem;
import tymbal.model.Case;
import tymbal.model.Directivity;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.Precision;

/**
 * How a steady state is solved. The root chooses it, and it depends on neither the threads nor the ranks.
 *
 * @param fitted the case, with its relaxations fitted over all frequencies that are solved
 * @param frequencies the case's own, or the first ones of a {@link RefinedBand}
 */
record SteadyPlan(Case fitted, ReducedMembrane membrane, List<Double> frequencies) {
    /** Of the tolerance: the error of the mutual loads, which a sharp resonance amplifies. */
    private static final double TABLE_SHARE = 1e-3;

    /** Of the tolerance. A curve errs by about the residual, and by ten times that on a sharp resonance. */
    private static final double RESIDUAL_SHARE = 0.1;

    private static final double RESIDUAL_SHARE_IF_SMALL = 0.01;

    /** With no more modes in all, doubles and a few more iterations cost next to nothing. */
    private static final int FEW_UNKNOWNS = 1000;

    /** Below it, the rounding of singles would show at a sharp resonance. */
    private static final double LEAST_TOLERANCE_OF_SINGLES = 1e-3;

    /** Their N-port takes no longer than the rest. */
    private static final int FEW_CHANNELS = 3;

    /** A larger one is made unasked if it takes no more seconds of one core, and has no more entries in all. */
    private static final double MODEST_SECONDS = 10;

    private static final double MODEST_ENTRIES = 1e6;

    static SteadyPlan choose(Case theCase, ReducedMembrane membrane) {
        List<Double> given = theCase.response().frequencies();
        return of(theCase, membrane, given.isEmpty() ? RefinedBand.first(theCase, membrane) : given);
    }

    private static SteadyPlan of(Case theCase, ReducedMembrane membrane, List<Double> frequencies) {
        DoubleSummaryStatistics all = DoubleStream.concat(
                        frequencies.stream().mapToDouble(Double::doubleValue),
                        theCase.directivities().stream()
                                .mapToDouble(Directivity::frequency)
                                .filter(frequency -> frequency > 0))
                .summaryStatistics();
        return new SteadyPlan(
                theCase.withBand(
                        all.getMin(), all.getMax(), membrane.modes().getFirst().frequency()),
                membrane,
                frequencies);
    }

    /** Collective. Only the root has the plan. */
    static SteadyPlan shared(Optional<SteadyPlan> chosen, Case theCase, Communicator ranks) {
        byte[] membrane = ranks.broadcast(chosen.filter(_ -> ranks.size() > 1)
                .map(plan -> plan.membrane.toBytes())
                .orElse(new byte[0]));
        List<Double> own = chosen.map(SteadyPlan::frequencies).orElse(List.of());
        ByteBuffer sent = ByteBuffer.allocate(own.size() * Double.BYTES);
        own.forEach(sent::putDouble);
        DoubleBuffer frequencies =
                ByteBuffer.wrap(ranks.broadcast(sent.array())).asDoubleBuffer();
        return chosen.orElseGet(() -> of(
                theCase,
                ReducedMembrane.fromBytes(membrane),
                IntStream.range(0, frequencies.limit())
                        .mapToObj(frequencies::get)
                        .toList()));
    }

    boolean refines() {
        return fitted.response().frequencies().isEmpty();
    }

    int mostPoints() {
        return refines() ? RefinedBand.MOST_POINTS : frequencies.size();
    }

    double topOmega() {
        return 2 * Math.PI * fitted.maxFrequency();
    }

    double tableError() {
        return TABLE_SHARE * fitted.mesh().tolerance();
    }

    double residual() {
        return (isSmall() ? RESIDUAL_SHARE_IF_SMALL : RESIDUAL_SHARE)
                * fitted.mesh().tolerance();
    }

    Precision precision() {
        return switch (fitted.mesh().precision()) {
            case SINGLE -> Precision.SINGLE;
            case DOUBLE -> Precision.DOUBLE;
            case AUTO ->
                isSmall() || fitted.mesh().tolerance() < LEAST_TOLERANCE_OF_SINGLES
                        ? Precision.DOUBLE
                        : Precision.SINGLE;
        };
    }

    private boolean isSmall() {
        return unknowns() <= FEW_UNKNOWNS;
    }

    /** A large array has its sharpest resonances, which take the most iterations, near that of one membrane. */
    OptionalDouble hardestFrequency() {
        return isSmall()
                ? OptionalDouble.empty()
                : OptionalDouble.of(FluidResonances.ofStrongestMode(fitted, membrane));
    }

    long unknowns() {
        return (long) fitted.array().sites().size() * membrane.modes().size();
    }

    ArraySystem.Cost cost() {
        return ArraySystem.cost(fitted, membrane, topOmega(), precision());
    }

    /** Of one core. */
    double networkSeconds(ArraySystem.Cost cost) {
        return cost.secondsPerLine() * mostPoints() * fitted.array().channels();
    }

    boolean hasNetwork(ArraySystem.Cost cost) {
        int channels = fitted.array().channels();
        return fitted.response()
                .network()
                .orElse(channels <= FEW_CHANNELS
                        || (networkSeconds(cost) <= MODEST_SECONDS
                                && (double) channels * channels * mostPoints() <= MODEST_ENTRIES));
    }
}
