package tymbal.meshfree.projection;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.layers.LayeredWave;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Case;
import tymbal.model.Directivity;
import tymbal.model.Medium;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.Field;

/**
 * A directivity pattern. Far away, one plane wave makes the pressure in each direction of the deepest medium, which
 * is that wave's amplitude times its vertical wavenumber.
 */
public final class FarField {
    public static final int ROWS = 721;

    private static final double FLOOR_DB = -120;

    private FarField() {}

    public static double degrees(int row) {
        return 180.0 * row / (ROWS - 1) - 90;
    }

    /** Its real part chooses the wave that leaves the array. */
    public static Complex variable(Directivity request) {
        return new Complex(1e-12, 1).multiply(2 * Math.PI * request.frequency());
    }

    /** In dB below the peak; the accelerations are the real parts of all modes, then their imaginary parts. */
    public static double[] pattern(Case theCase, ReducedMembrane membrane, Directivity request, Field accelerations) {
        List<Medium> media = theCase.media();
        double wavenumber = 2 * Math.PI * request.frequency() / media.getLast().speed();
        List<ShapeTransform> shapes = membrane.modes().stream()
                .map(mode -> new ShapeTransform(mode.shape(), membrane.outline(), wavenumber))
                .toList();
        double[] levels = new double[ROWS];
        for (int row = 0; row < ROWS; row++) {
            double lateral = wavenumber * Math.sin(Math.toRadians(degrees(row)));
            double kx = lateral * Math.cos(request.azimuth());
            double ky = lateral * Math.sin(request.azimuth());
            Complex[] sums = arrayFactors(theCase.array().sites(), shapes.size(), accelerations, kx, ky);
            Complex surface = Complex.ZERO;
            for (int mode = 0; mode < sums.length; mode++) {
                surface = surface.add(sums[mode].multiply(shapes.get(mode).at(kx, ky)));
            }
            LayeredWave wave = new LayeredWave(media, new Complex(lateral * lateral), variable(request));
            levels[row] = surface.multiply(wave.pressure(LayeredWave.beforeLast(media)))
                    .multiply(wave.lastVertical())
                    .divide(wave.acceleration())
                    .norm();
        }
        double peak = Arrays.stream(levels).max().orElseThrow();
        return Arrays.stream(levels)
                .map(level -> level == 0 ? FLOOR_DB : Math.max(FLOOR_DB, 20 * Math.log10(level / peak)))
                .toArray();
    }

    /** Σ q̈ exp(i k·x) of each mode: a wave exp(iωt − i k·x) travels along k. */
    private static Complex[] arrayFactors(List<Site> sites, int modes, Field accelerations, double kx, double ky) {
        double[][] sums = new double[modes][2];
        for (int n = 0; n < sites.size(); n++) {
            double phase = kx * sites.get(n).x() + ky * sites.get(n).y();
            double cosine = Math.cos(phase);
            double sine = Math.sin(phase);
            for (int mode = 0; mode < modes; mode++) {
                double real = accelerations.get((long) n * modes + mode);
                double imaginary = accelerations.get(((long) sites.size() + n) * modes + mode);
                sums[mode][0] += real * cosine - imaginary * sine;
                sums[mode][1] += real * sine + imaginary * cosine;
            }
        }
        return Arrays.stream(sums).map(sum -> new Complex(sum[0], sum[1])).toArray(Complex[]::new);
    }
}
