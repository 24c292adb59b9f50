package tymbal.meshfree.steady;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import tymbal.model.ArrayLayout;
import tymbal.model.Case;
import tymbal.pmut.shape.ReducedMembrane;

/** The frequencies of a case that names none: even ones around the resonance in the fluid, then more where its curves bend. */
final class RefinedBand {
    static final int MOST_POINTS = 400;

    private static final int FIRST_POINTS = 65;
    private static final int MOST_ADDED_AT_ONCE = 80;

    /** Of its frequency: the least step. */
    private static final double FINEST = 1e-6;

    private RefinedBand() {}

    /**
     * Around the mode that moves the most charge. In a liquid the membranes of an array load each other so strongly that
     * their band is far wider than one membrane's; in a gas they hardly do.
     */
    static List<Double> first(Case theCase, ReducedMembrane membrane) {
        double resonance = FluidResonances.ofStrongestMode(theCase, membrane);
        DoubleSummaryStatistics spread = theCase.array().sites().stream()
                .mapToDouble(ArrayLayout.Site::frequencyFactor)
                .summaryStatistics();
        boolean gas = theCase.media().getFirst().isGas();
        double from = rounded(resonance * spread.getMin() * (gas ? 0.5 : 0.2));
        double to = rounded(resonance * spread.getMax() * (gas ? 1.5 : 3));
        return IntStream.range(0, FIRST_POINTS)
                .mapToObj(i -> from + i * (to - from) / (FIRST_POINTS - 1))
                .toList();
    }

    private static double rounded(double frequency) {
        return new BigDecimal(frequency, new MathContext(2)).doubleValue();
    }

    /** The middles of the steps beside each line that strays from the chord of its neighbours by more than the tolerance, the worst first. */
    static List<Double> further(List<Line> lines, double tolerance) {
        double[] strays = new double[lines.size()];
        int channels = lines.getFirst().channels();
        for (Line.Part part : List.of(Line.Part.CHARGE, Line.Part.RECEIVED)) {
            measure(lines, channels, (line, channel) -> line.get(line.of(part, channel)), strays);
        }
        measure(
                lines,
                lines.getFirst().probes(),
                (line, probe) -> new Complex(line.get(line.ofProbe(probe)).norm()),
                strays);
        IntToDoubleFunction worst = step -> Math.max(strays[step], strays[step + 1]);
        return IntStream.range(0, lines.size() - 1)
                .filter(step -> worst.applyAsDouble(step) > tolerance)
                .filter(step -> lines.get(step + 1).frequency()
                        > (1 + 2 * FINEST) * lines.get(step).frequency())
                .boxed()
                .sorted(Comparator.comparingDouble(step -> -worst.applyAsDouble(step)))
                .limit(Math.min(MOST_ADDED_AT_ONCE, MOST_POINTS - lines.size()))
                .map(step -> (lines.get(step).frequency() + lines.get(step + 1).frequency()) / 2)
                .sorted()
                .toList();
    }

    /** Over the highest of all these curves, so that one which vanishes by symmetry is not followed into its noise. */
    private static void measure(
            List<Line> lines, int curves, BiFunction<Line, Integer, Complex> value, double[] strays) {
        double peak = 0;
        double[] own = new double[lines.size()];
        for (int curve = 0; curve < curves; curve++) {
            for (int i = 0; i < own.length; i++) {
                Complex here = value.apply(lines.get(i), curve);
                peak = Math.max(peak, here.norm());
                if (i > 0 && i < own.length - 1) {
                    Line before = lines.get(i - 1);
                    Line after = lines.get(i + 1);
                    double share =
                            (lines.get(i).frequency() - before.frequency()) / (after.frequency() - before.frequency());
                    Complex chord = value.apply(before, curve)
                            .multiply(1 - share)
                            .add(value.apply(after, curve).multiply(share));
                    own[i] = Math.max(own[i], here.subtract(chord).norm());
                }
            }
        }
        for (int i = 0; i < own.length && peak > 0; i++) {
            strays[i] = Math.max(strays[i], own[i] / peak);
        }
    }
}
