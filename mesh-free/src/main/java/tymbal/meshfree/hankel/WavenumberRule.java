package tymbal.meshfree.hankel;

import java.util.Arrays;
import java.util.stream.IntStream;
import tymbal.meshfree.layers.Layers;
import tymbal.simd.Quadrature;

/**
 * A rule for ∫ f G k dk / 2π, where f is smooth and G belongs to the layers. Its nodes need only follow f, so they are
 * the same at all frequencies. Where G has a pole or turns fast, the weights integrate G against the polynomial through
 * f's values, with as many further points as that takes (product integration).
 */
final class WavenumberRule {
    static final int POINTS = 16;
    static final Quadrature GAUSS = Quadrature.gauss(POINTS);

    /** A panel's half-width times the largest distance in f, at which the polynomial misses f by 1e-5. */
    private static final double PANEL = 7;

    /** Of a path above a panel, in half-widths. It passes the poles, and a far depth's wave decays along it. */
    private static final double LIFT = 0.35;

    /** G may be this many times greater at the end of a path than at the nearest node. */
    private static final double STEEPEST = 4;

    private static final int MOST_HALVINGS = 40;
    private static final double[] X =
            IntStream.range(0, POINTS).mapToDouble(GAUSS::point).toArray();
    private static final double[] W =
            IntStream.range(0, POINTS).mapToDouble(GAUSS::weight).toArray();

    /** P_n+1 = r x P_n + (1 − r) P_n−1. */
    private static final double[] RISE =
            IntStream.range(0, POINTS).mapToDouble(n -> (2.0 * n + 1) / (n + 1)).toArray();

    /** By n and node: what the node's value adds to the coefficient of Legendre's P_n. */
    private static final double[][] TO_LEGENDRE = toLegendre();

    private final double half;
    private final int panels;
    private final double error;

    /** Up to a wavenumber, for an f that is the transform of something within the given distance. */
    WavenumberRule(double highest, double distance, double error) {
        this.error = error;
        double widest = PANEL * Math.pow(Math.min(error, 1e-4) / 1e-5, 1.0 / POINTS) / distance;
        panels = (int) Math.ceil(highest / (2 * widest));
        half = highest / (2 * panels);
    }

    int nodes() {
        return POINTS * panels;
    }

    /** The same, of a rule that may be too large to use. */
    double size() {
        return (double) POINTS * panels;
    }

    /** Gauss's own. */
    double weight(int node) {
        return half * W[node % POINTS];
    }

    double wavenumber(int node) {
        int panel = node / POINTS;
        return half * (2 * panel + 1 + X[node % POINTS]);
    }

    /** How many nodes the panels up to a wavenumber have. */
    int nodesUpTo(double wavenumber) {
        return POINTS * (int) Math.min(panels, Math.ceil(wavenumber / (2 * half)));
    }

    /**
     * Sets the weights of the first nodes, as pairs.
     *
     * @param negligible an error of ∫ G k dk that does not matter
     * @param mayLift whether G has no poles above the real axis
     */
    void weigh(Layers.Waves waves, double depth, double negligible, boolean mayLift, int nodes, double[] weights) {
        Integral integral = new Integral(waves, depth, negligible);
        for (int panel = 0; panel < nodes / POINTS; panel++) {
            integral.weigh(half * (2 * panel + 1), mayLift, weights, 2 * POINTS * panel);
        }
    }

    /** Over one panel after another. Its paths are given in half-widths from the panel's middle. */
    private final class Integral {
        private final Layers.Waves waves;
        private final double depth;
        private final double negligible;

        /** A geometric series that has fallen to this by the last degree lets Gauss's rule meet the error. */
        private final double smooth = Math.pow(error, 0.7);

        private final double[] value = new double[2];
        private final double[] real = new double[POINTS];
        private final double[] imaginary = new double[POINTS];
        private final double[] sizes = new double[POINTS];
        private final double[] moments = new double[2 * POINTS];
        private double middle;

        Integral(Layers.Waves waves, double depth, double negligible) {
            this.waves = waves;
            this.depth = depth;
            this.negligible = negligible / (2 * Math.PI);
        }

        void weigh(double panelMiddle, boolean mayLift, double[] weights, int at) {
            middle = panelMiddle;
            if (sample(-1, 0, 1, 0)) {
                for (int i = 0; i < POINTS; i++) {
                    weights[at + 2 * i] = W[i] * real[i];
                    weights[at + 2 * i + 1] = W[i] * imaginary[i];
                }
                return;
            }
            Arrays.fill(moments, 0);
            double lift = mayLift ? LIFT : 0;
            add(-1, 0, LIFT - 1, lift, 0);
            add(LIFT - 1, lift, 1 - LIFT, lift, 0);
            add(1 - LIFT, lift, 1, 0, 0);
            for (int i = 0; i < 2 * POINTS; i++) {
                weights[at + i] = 0;
                for (int n = 0; n < POINTS; n++) {
                    weights[at + i] += TO_LEGENDRE[n][i / 2] * moments[2 * n + i % 2];
                }
            }
        }

        /** Takes G k dk / 2π at the nodes of a straight path, and tells whether they follow it. */
        private boolean sample(double fromX, double fromY, double toX, double toY) {
            double dx = half * (toX - fromX) / 2;
            double dy = half * (toY - fromY) / 2;
            double size = 0;
            for (int i = 0; i < POINTS; i++) {
                double kx = middle + half * fromX + dx * (X[i] + 1);
                double ky = half * fromY + dy * (X[i] + 1);
                waves.pressure(kx, ky, depth, value);
                sizes[i] = Math.abs(value[0]) + Math.abs(value[1]);
                double a = (kx * dx - ky * dy) / (2 * Math.PI);
                double b = (kx * dy + ky * dx) / (2 * Math.PI);
                real[i] = value[0] * a - value[1] * b;
                imaginary[i] = value[0] * b + value[1] * a;
                size += W[i] / 2 * (Math.abs(real[i]) + Math.abs(imaginary[i]));
            }
            double tail = 0;
            for (int n = POINTS - 2; n < POINTS; n++) {
                tail += Math.abs(dot(TO_LEGENDRE[n], real)) + Math.abs(dot(TO_LEGENDRE[n], imaginary));
            }
            double length = 2 * (Math.abs(dx) + Math.abs(dy));
            return !(tail > Math.max(smooth * size, negligible))
                    && !(fromY == 0 && hidesPeak(fromX, sizes[0], length))
                    && !(fromY > 0 && toY == 0 && hidesPeak(toX, sizes[POINTS - 1], length));
        }

        /** The wave of a far depth may decay from a place on the real axis before it reaches the nearest node. */
        private boolean hidesPeak(double place, double atNode, double length) {
            double k = middle + half * place;
            waves.pressure(k, 0, depth, value);
            double size = Math.abs(value[0]) + Math.abs(value[1]);
            return size > STEEPEST * atNode && size * (k + length) * length > negligible;
        }

        /** Adds ∫ P_n G k dk / 2π along a straight path to the moments. */
        private void add(double fromX, double fromY, double toX, double toY, int halvings) {
            if (!sample(fromX, fromY, toX, toY) && halvings < MOST_HALVINGS) {
                add(fromX, fromY, (fromX + toX) / 2, (fromY + toY) / 2, halvings + 1);
                add((fromX + toX) / 2, (fromY + toY) / 2, toX, toY, halvings + 1);
                return;
            }
            for (int i = 0; i < POINTS; i++) {
                double x = fromX + (toX - fromX) * (X[i] + 1) / 2;
                double y = fromY + (toY - fromY) * (X[i] + 1) / 2;
                double a = W[i] * real[i];
                double b = W[i] * imaginary[i];
                double lastA = 0;
                double lastB = 0;
                for (int n = 0; n < POINTS; n++) {
                    moments[2 * n] += a;
                    moments[2 * n + 1] += b;
                    double nextA = RISE[n] * (x * a - y * b) + (1 - RISE[n]) * lastA;
                    double nextB = RISE[n] * (x * b + y * a) + (1 - RISE[n]) * lastB;
                    lastA = a;
                    lastB = b;
                    a = nextA;
                    b = nextB;
                }
            }
        }
    }

    private static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < POINTS; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    private static double[][] toLegendre() {
        double[][] rows = new double[POINTS][POINTS];
        for (int i = 0; i < POINTS; i++) {
            double last = 0;
            double now = 1;
            for (int n = 0; n < POINTS; n++) {
                rows[n][i] = (n + 0.5) * W[i] * now;
                double next = RISE[n] * X[i] * now + (1 - RISE[n]) * last;
                last = now;
                now = next;
            }
        }
        return rows;
    }
}
