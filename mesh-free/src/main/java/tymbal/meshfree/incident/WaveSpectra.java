package tymbal.meshfree.incident;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import tymbal.model.Case;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.pmut.shape.SurfacePoint;
import tymbal.simd.Field;

/** A plane wave's loads: its pressure on the baffle, times each mode's sum over the lags, times each site's delay. */
final class WaveSpectra implements IncidentSpectra.Part {
    private static final int FEWEST_POINTS = 24;

    private final ReducedMembrane membrane;
    private final IncidentWave wave;
    private final UnaryOperator<Complex> onBaffle;
    private final double period;
    private final double[] delays;
    private final Map<Integer, ModeRule> rules = new ConcurrentHashMap<>();

    WaveSpectra(Case theCase, ReducedMembrane membrane, double period) {
        this.membrane = membrane;
        this.period = period;
        wave = new IncidentWave(theCase, period);
        onBaffle = wave.transformOnBaffle();
        delays = theCase.array().sites().stream()
                .mapToDouble(site -> wave.delay(site.x(), site.y()))
                .toArray();
    }

    @Override
    public void addLoads(List<Complex> variables, double factor, Field forces) {
        Complex[][] loads = variables.stream().map(s -> undelayed(s, factor)).toArray(Complex[][]::new);
        for (int site = 0; site < delays.length; site++) {
            for (int lane = 0; lane < loads.length && delays[site] < period; lane++) {
                Complex s = variables.get(lane);
                double size = Math.exp(-s.getReal() * delays[site]);
                double real = size * Math.cos(s.getImaginary() * delays[site]);
                double imaginary = -size * Math.sin(s.getImaginary() * delays[site]);
                for (int mode = 0; mode < loads[lane].length; mode++) {
                    IncidentSpectra.add(
                            forces, (long) site * loads[lane].length + mode, lane, loads[lane][mode], real, imaginary);
                }
            }
        }
    }

    /** By mode. */
    private Complex[] undelayed(Complex s, double factor) {
        double radians = s.norm() * wave.lagAcross(membrane.outline());
        ModeRule rule = rules.computeIfAbsent(
                FEWEST_POINTS * (1 + (int) (radians / FEWEST_POINTS * 2)), across -> ModeRule.of(membrane, across));
        Complex pressure = onBaffle.apply(s).multiply(factor);
        double[][] sums = new double[rule.terms().length][2];
        for (int n = 0; n < rule.points().size(); n++) {
            SurfacePoint point = rule.points().get(n);
            Complex lag = s.multiply(wave.delay(0, 0) - wave.delay(point.x(), point.y()))
                    .exp();
            for (int mode = 0; mode < sums.length; mode++) {
                sums[mode][0] += rule.terms()[mode][n] * lag.getReal();
                sums[mode][1] += rule.terms()[mode][n] * lag.getImaginary();
            }
        }
        return Arrays.stream(sums)
                .map(sum -> new Complex(sum[0], sum[1]).multiply(pressure))
                .toArray(Complex[]::new);
    }
}
