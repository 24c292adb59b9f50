package tymbal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import tymbal.model.Relaxation.Term;
import tymbal.model.input.CaseSource;
import tymbal.model.input.Quantity;

/**
 * Finds the fewest relaxation terms that follow a power law over a band. Their rates form a geometric series, whose
 * ends are searched for; their strengths come from least squares. Of the good fits it takes the one with the lowest
 * unrelaxed speed, since that speed shortens the time step.
 */
final class RelaxationFit {
    private record Candidate(Relaxation relaxation, double error) {}

    /** The media have their speeds at the stated frequency. The key is the one that sets the top. */
    record Band(double low, double stated, double high, String key) {
        String text() {
            return "from " + Quantity.format(low, "Hz") + " to " + Quantity.format(high, "Hz");
        }
    }

    private static final double GOOD = 0.01;
    private static final double TOLERABLE = 0.025;
    private static final int MOST_TERMS = 8;
    private static final int SAMPLES = 24;
    private static final int ITERATIONS = 40;

    /** Between the rates that are tried for the fastest and for the slowest term. */
    private static final double FASTEST_STRIDE = 1.2;

    private static final double SLOWEST_STRIDE = 1.4;

    /** The strengths' limits. A rubber's shear modulus rises many times over with the frequency; no bulk modulus does. */
    private static final double STRONGEST_IN_BULK = 3;

    private static final double STRONGEST_IN_SHEAR = 300;

    private final double strongest;
    private final double statedOmega;
    private final double[] omegas = new double[SAMPLES];

    /** α c / ω, which is n″/n′ at the stated frequency. */
    private final double[] losses = new double[SAMPLES];

    /** The share of each loss that is left to the terms. */
    private final double[] shares = new double[SAMPLES];

    /** Of a wave that loses the given nepers per metre at each ω without the terms. */
    private RelaxationFit(
            Medium.Attenuation law, double speed, DoubleUnaryOperator given, Band band, double strongest) {
        this.strongest = strongest;
        double low = band.low();
        double high = band.high();
        statedOmega = 2 * Math.PI * band.stated();
        // Samples that crowd towards the ends bring least squares close to the least worst error.
        Arrays.setAll(
                omegas,
                j -> 2 * Math.PI * low * Math.pow(high / low, Math.pow(Math.sin(Math.PI / 2 * j / (SAMPLES - 1)), 2)));
        Arrays.setAll(losses, j -> law.at(omegas[j] / (2 * Math.PI)) * speed / omegas[j]);
        Arrays.setAll(shares, j -> 1 - given.applyAsDouble(omegas[j]) / law.at(omegas[j] / (2 * Math.PI)));
    }

    /** The media with their relaxations, for a band from a quarter of the lowest signal frequency to the highest. */
    static List<Medium> fitted(List<Medium> media, List<Signal> signals, double maxFrequency, CaseSource source) {
        double lowest = signals.stream()
                .mapToDouble(RelaxationFit::lowestFrequency)
                .min()
                .orElseThrow();
        double low = Math.max(lowest / 4, maxFrequency / 1000);
        double stated = signals.getFirst().frequency();
        return fitted(media, new Band(low, stated, Math.max(maxFrequency, stated), "mesh.max_frequency"), source);
    }

    static List<Medium> fitted(List<Medium> media, Band band, CaseSource source) {
        return media.stream()
                .map(medium -> withCompression(withShear(medium, band, source), band, source))
                .toList();
    }

    private static Medium withShear(Medium medium, Band band, CaseSource source) {
        if (medium.shear().flatMap(Medium.Shear::attenuation).isEmpty()) {
            return medium;
        }
        Medium.Shear shear = medium.shear().orElseThrow();
        Relaxation relaxation = new RelaxationFit(
                        shear.attenuation().orElseThrow(), shear.speed(), _ -> 0, band, STRONGEST_IN_SHEAR)
                .search()
                .orElseThrow(() -> source.error(
                        "medium",
                        "the shear_attenuation of " + medium.name() + " is too strong to be followed " + band.text(),
                        "check its unit, or lower it, its exponent or " + band.key()));
        return medium.withShear(new Medium.Shear(shear.speed(), shear.attenuation(), relaxation));
    }

    /** A pressure wave shears a solid too, so only the rest of its loss is left to the compression. */
    private static Medium withCompression(Medium medium, Band band, CaseSource source) {
        if (medium.attenuation().isEmpty()) {
            return medium;
        }
        DoubleUnaryOperator byShear = omega -> {
            Complex s = new Complex(0, omega);
            return s.divide(medium.squaredSpeed(s).sqrt()).getReal();
        };
        RelaxationFit fit =
                new RelaxationFit(medium.attenuation().get(), medium.speed(), byShear, band, STRONGEST_IN_BULK);
        Optional<Relaxation> relaxation = fit.search();
        if (relaxation.isEmpty() && Arrays.stream(fit.shares).anyMatch(share -> share < 0.5)) {
            throw source.error(
                    "medium",
                    "the attenuation of " + medium.name() + " is too weak beside the loss that its shear_attenuation"
                            + " gives pressure waves, somewhere " + band.text(),
                    "raise it, give both the same exponent, or leave it out for that loss alone");
        }
        Medium fitted = medium.withRelaxation(relaxation.orElseThrow(() -> source.error(
                "medium",
                "the attenuation of " + medium.name() + " is too strong to be followed " + band.text(),
                "check its unit, or lower it, its exponent or " + band.key())));
        double shearSpeed = medium.shear().map(Medium.Shear::speed).orElse(0.0);
        if (fitted.relaxation().squaredSpeed(medium.speed(), Complex.ZERO).getReal()
                <= 4.0 / 3 * shearSpeed * shearSpeed) {
            throw source.error(
                    "medium",
                    "with its attenuation, " + medium.name() + " has no positive bulk modulus at low frequencies",
                    "lower the attenuation or shear_speed");
        }
        return fitted;
    }

    private static double lowestFrequency(Signal signal) {
        return signal.waveform() instanceof Waveform.Chirp(double start, double end)
                ? Math.min(start, end)
                : signal.frequency();
    }

    private Optional<Relaxation> search() {
        List<Candidate> all = new ArrayList<>();
        for (int terms = 1; terms <= MOST_TERMS; terms++) {
            all.addAll(candidates(terms));
            Optional<Relaxation> good = all.stream()
                    .filter(candidate -> candidate.error() <= GOOD)
                    .map(Candidate::relaxation)
                    .min(Comparator.comparingDouble(Relaxation::speedRatio));
            if (good.isPresent()) {
                return good;
            }
        }
        return all.stream()
                .filter(candidate -> candidate.error() <= TOLERABLE)
                .min(Comparator.comparingDouble(Candidate::error))
                .map(Candidate::relaxation);
    }

    private List<Candidate> candidates(int terms) {
        List<Candidate> found = new ArrayList<>();
        double top = omegas[SAMPLES - 1];
        for (double fastest = 16 * top; fastest > omegas[0] / 16; fastest /= FASTEST_STRIDE) {
            if (terms == 1) {
                fit(new double[] {1 / fastest}).ifPresent(found::add);
            }
            for (double slowest = omegas[0] / 8;
                    terms > 1 && fastest > top / 4 && slowest < fastest / 2;
                    slowest *= SLOWEST_STRIDE) {
                double shortest = 1 / fastest;
                double ratio = Math.pow(fastest / slowest, 1.0 / (terms - 1));
                fit(IntStream.range(0, terms)
                                .mapToDouble(l -> shortest * Math.pow(ratio, l))
                                .toArray())
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    /** Σ a ωτ / (1 + ω²τ²) = 2 n′ n″ is linear in the strengths, but for n′, which is iterated. */
    private Optional<Candidate> fit(double[] times) {
        RealMatrix lags = MatrixUtils.createRealMatrix(SAMPLES, times.length);
        for (int j = 0; j < SAMPLES; j++) {
            for (int l = 0; l < times.length; l++) {
                double x = omegas[j] * times[l];
                lags.setEntry(j, l, x / (1 + x * x) / losses[j]);
            }
        }
        DecompositionSolver solver = new QRDecomposition(lags).getSolver();
        List<Term> terms = List.of();
        double ratio = 1;
        for (int n = 0; n < ITERATIONS && solver.isNonSingular(); n++) {
            double[] wanted = new double[SAMPLES];
            for (int j = 0; j < SAMPLES; j++) {
                wanted[j] = 2
                        * shares[j]
                        * ratio
                        * Relaxation.index(terms, omegas[j]).real();
            }
            double[] strengths =
                    solver.solve(MatrixUtils.createRealVector(wanted)).toArray();
            if (!Arrays.stream(strengths).allMatch(strength -> strength > 0 && strength < strongest)) {
                break;
            }
            terms = IntStream.range(0, times.length)
                    .mapToObj(l -> new Term(strengths[l], times[l]))
                    .toList();
            double before = ratio;
            ratio = Relaxation.index(terms, statedOmega).real();
            if (Math.abs(ratio - before) < 1e-4) {
                return Optional.of(new Candidate(new Relaxation(terms, ratio), error(terms, ratio)));
            }
        }
        return Optional.empty();
    }

    private double error(List<Term> terms, double ratio) {
        return IntStream.range(0, SAMPLES)
                .mapToDouble(j -> Math.abs(Relaxation.index(terms, omegas[j]).loss() / (ratio * losses[j]) - shares[j]))
                .max()
                .orElseThrow();
    }
}
