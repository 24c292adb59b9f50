package tymbal.meshfree.projection;

import java.util.List;
import org.hipparchus.complex.Complex;
import tymbal.model.Outline;
import tymbal.pmut.shape.ModeShape;
import tymbal.pmut.shape.SurfacePoint;

/** ∫ W exp(i k·x) of one mode, summed chord by chord. */
final class ShapeTransform {
    private final double[] x;
    private final double[][] y;
    private final double[][] weights;

    /** Accurate up to the given wavenumber. */
    ShapeTransform(ModeShape shape, Outline outline, double highest) {
        int chords = 24 + (int) (highest * outline.halfX());
        int each = 24 + (int) (highest * outline.halfY());
        List<SurfacePoint> points = SurfacePoint.rule(outline, chords, each);
        x = new double[chords];
        y = new double[chords][];
        weights = new double[chords][];
        for (int a = 0; a < chords; a++) {
            List<SurfacePoint> chord = points.subList(a * each, (a + 1) * each);
            x[a] = chord.getFirst().x();
            y[a] = chord.stream().mapToDouble(SurfacePoint::y).toArray();
            weights[a] =
                    chord.stream().mapToDouble(point -> point.weighted(shape)).toArray();
        }
    }

    Complex at(double kx, double ky) {
        Complex sum = Complex.ZERO;
        for (int a = 0; a < x.length; a++) {
            sum = sum.add(chord(a, ky).multiply(new Complex(0, kx * x[a]).exp()));
        }
        return sum;
    }

    /**
     * At ky = j · spacing for j from 0 to n. Each has four rows over kx = i · spacing: the integrals of W by
     * cos kx x cos ky y, sin cos, cos sin and sin sin.
     */
    double[][][] table(double spacing, int n) {
        double[][] cosines = new double[x.length][n + 1];
        double[][] sines = new double[x.length][n + 1];
        for (int a = 0; a < x.length; a++) {
            for (int i = 0; i <= n; i++) {
                cosines[a][i] = Math.cos(i * spacing * x[a]);
                sines[a][i] = Math.sin(i * spacing * x[a]);
            }
        }
        double[][][] table = new double[n + 1][4][n + 1];
        for (int j = 0; j <= n; j++) {
            for (int a = 0; a < x.length; a++) {
                Complex chord = chord(a, j * spacing);
                add(chord.getReal(), cosines[a], table[j][0]);
                add(chord.getReal(), sines[a], table[j][1]);
                add(chord.getImaginary(), cosines[a], table[j][2]);
                add(chord.getImaginary(), sines[a], table[j][3]);
            }
        }
        return table;
    }

    private static void add(double factor, double[] row, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * row[i];
        }
    }

    private Complex chord(int a, double ky) {
        double real = 0;
        double imaginary = 0;
        for (int b = 0; b < y[a].length; b++) {
            real += weights[a][b] * Math.cos(ky * y[a][b]);
            imaginary += weights[a][b] * Math.sin(ky * y[a][b]);
        }
        return new Complex(real, imaginary);
    }
}
