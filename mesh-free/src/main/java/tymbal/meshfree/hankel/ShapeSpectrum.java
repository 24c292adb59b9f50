package tymbal.meshfree.hankel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tymbal.model.Outline;
import tymbal.pmut.shape.ModeShape;
import tymbal.simd.Quadrature;

/** Ŵ(k) = ∫ W exp(−i k·x) of one mode, up to a given wavenumber. */
public final class ShapeSpectrum {
    private static final int TAPS = 8;

    /** The table's spacing times the outline's half-width. Its interpolation then errs by 4e-6. */
    private static final double SPACING = 0.5;

    private static final int FEWEST_POINTS = 24;

    private final double spacingX;
    private final double spacingY;
    private final int middleX;
    private final int middleY;

    /** Along ky from a little below 0, then along kx, as pairs; a round shape has one row, from a little below 0. */
    private final double[][] table;

    public ShapeSpectrum(ModeShape shape, Outline outline, double highest) {
        spacingX = SPACING / outline.halfX();
        spacingY = SPACING / outline.halfY();
        boolean round = isRound(shape, outline);
        int count = (int) (highest / spacingX) + TAPS;
        middleX = round ? TAPS / 2 : count;
        middleY = TAPS / 2;
        table = round
                ? new double[][] {radial(shape, outline.halfX(), middleX + count + 1)}
                : planar(shape, outline, middleY + (int) (highest / spacingY) + TAPS);
    }

    /** Whether it is real, and depends on the length of k alone. */
    public boolean isRound() {
        return table.length == 1;
    }

    /** Sets its real and imaginary part. */
    public void at(double kx, double ky, double[] out) {
        out[0] = 0;
        out[1] = 0;
        // A real shape has the conjugate value at −k.
        double sign = ky < 0 ? -1 : 1;
        double[] alongX = new double[TAPS];
        double[] alongY = isRound() ? new double[] {1} : new double[TAPS];
        int firstX = weigh((isRound() ? Math.sqrt(kx * kx + ky * ky) : sign * kx) / spacingX + middleX, alongX);
        int firstY = isRound() ? 0 : weigh(sign * ky / spacingY + middleY, alongY);
        for (int j = 0; j < alongY.length; j++) {
            double[] row = table[firstY + j];
            for (int i = 0; i < TAPS; i++) {
                out[0] += alongY[j] * alongX[i] * row[2 * (firstX + i)];
                out[1] += sign * alongY[j] * alongX[i] * row[2 * (firstX + i) + 1];
            }
        }
    }

    private static int weigh(double place, double[] weights) {
        int first = (int) place - TAPS / 2 + 1;
        Lagrange.weigh(place - first, weights);
        return first;
    }

    public static boolean isRound(ModeShape shape, Outline outline) {
        boolean round = outline instanceof Outline.Circle;
        for (int n = 1; n < 200 && round; n++) {
            double r = outline.halfX() * n / 200;
            round = Math.abs(shape.at(r * Math.cos(n), r * Math.sin(n)) - shape.at(r, 0)) < 1e-9;
        }
        return round;
    }

    /** 2π ∫ W J0(kr) r dr. */
    private double[] radial(ModeShape shape, double radius, int count) {
        double[] row = new double[2 * count];
        for (double[] point : rule(count * SPACING / 2)) {
            double r = radius * (point[0] + 1) / 2;
            double weight = Math.PI * radius * point[1] * r * shape.at(r, 0);
            for (int i = 0; i < count; i++) {
                row[2 * i] += weight * Bessel.j0((i - middleX) * spacingX * r);
            }
        }
        return row;
    }

    /** Chord by chord. They lie at x = a sin u, which smooths the ends of a disc. */
    private double[][] planar(ModeShape shape, Outline outline, int rows) {
        double[][] sums = new double[rows][2 * (2 * middleX + 1)];
        double[] phases = new double[sums[0].length];
        double[] chord = new double[2 * rows];
        double[] terms = new double[2 * rows];
        List<double[]> along = rule(rows * SPACING);
        for (double[] across : rule(middleX * SPACING * Math.PI / 2)) {
            double x = outline.halfX() * Math.sin(across[0] * Math.PI / 2);
            double half = outline.halfChord(x);
            double area = half * outline.halfX() * Math.cos(across[0] * Math.PI / 2) * across[1] * Math.PI / 2;
            Arrays.fill(chord, 0);
            for (double[] point : along) {
                double weight = area * point[1] * shape.at(x, half * point[0]);
                turns(spacingY * half * point[0], middleY, terms);
                for (int n = 0; n < terms.length; n++) {
                    chord[n] += weight * terms[n];
                }
            }
            turns(spacingX * x, middleX, phases);
            for (int j = 0; j < rows; j++) {
                for (int n = 0; n < phases.length; n += 2) {
                    sums[j][n] += chord[2 * j] * phases[n] - chord[2 * j + 1] * phases[n + 1];
                    sums[j][n + 1] += chord[2 * j] * phases[n + 1] + chord[2 * j + 1] * phases[n];
                }
            }
        }
        return sums;
    }

    /** exp(−i (n − middle) angle), as pairs. */
    private static void turns(double angle, int middle, double[] out) {
        double cosine = Math.cos(angle);
        double sine = -Math.sin(angle);
        out[0] = Math.cos(middle * angle);
        out[1] = Math.sin(middle * angle);
        for (int n = 2; n < out.length; n += 2) {
            out[n] = out[n - 2] * cosine - out[n - 1] * sine;
            out[n + 1] = out[n - 2] * sine + out[n - 1] * cosine;
        }
    }

    /** Points and weights on [−1, 1], for a wave that turns by this many radians from the middle to an end. */
    private static List<double[]> rule(double radians) {
        Quadrature gauss = WavenumberRule.GAUSS;
        int panels = (int) ((FEWEST_POINTS + radians) / gauss.size()) + 1;
        List<double[]> points = new ArrayList<>();
        for (int panel = 0; panel < panels; panel++) {
            for (int i = 0; i < gauss.size(); i++) {
                points.add(new double[] {(2 * panel + 1 + gauss.point(i)) / panels - 1, gauss.weight(i) / panels});
            }
        }
        return points;
    }
}
