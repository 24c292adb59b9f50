package tymbal.meshfree.projection;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.hankel.ShapeSpectrum;
import tymbal.meshfree.layers.Layers;
import tymbal.pmut.shape.ReducedMembrane;

/**
 * Far from a membrane, in a last medium that is an open fluid, one plane wave makes the pressure in each direction n
 * (stationary phase): p = (D − ∇²D / 2κR + ∇²(∇² + 2)D / 8κ²R² − …) exp(−κR) / 2πR. Here κ is the medium's s/c, ∇² acts on
 * the direction, and the pattern D is Ŵ G γ exp(γh) at the depth h where the medium begins, with γ = κ cos θ.
 */
final class FarField {
    /** A step in direction turns no wave that matters by more than this many radians. */
    private static final double TURN = 0.1;

    /** Nor is it longer than this. Under layers, directions within twice that of the baffle have no far field. */
    private static final double LONGEST_STEP = 0.01;

    /** G is infinite along a bare baffle, where γ is 0. */
    private static final double LEAST_COSINE = 1e-4;

    /** From a membrane to a point; z counts down. */
    record Ray(double x, double y, double z) {
        double length() {
            return Math.sqrt(x * x + y * y + z * z);
        }

        Ray unit() {
            return new Ray(x / length(), y / length(), z / length());
        }

        Ray cross(Ray other) {
            return new Ray(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
        }

        Ray turned(Ray towards, double angle) {
            double kept = Math.cos(angle);
            double added = Math.sin(angle);
            return new Ray(kept * x + added * towards.x, kept * y + added * towards.y, kept * z + added * towards.z);
        }
    }

    private final Layers layers;
    private final double coating;
    private final double radius;
    private final List<ShapeSpectrum> shapes;

    /** Up to the given wavenumber. */
    FarField(ReducedMembrane membrane, Layers layers, double highest) {
        this.layers = layers;
        coating = layers.lastInterface();
        radius = Math.hypot(membrane.outline().halfX(), membrane.outline().halfY());
        shapes = membrane.modes().stream()
                .map(mode -> new ShapeSpectrum(mode.shape(), membrane.outline(), highest + 2 * TURN / radius))
                .toList();
    }

    int modes() {
        return shapes.size();
    }

    /** Whether there is one at a depth and a distance to the side. */
    boolean reaches(double depth, double aside) {
        return layers.isOpenFluid() && (coating == 0 || depth - coating > 4 * LONGEST_STEP * aside);
    }

    /** At one s. It belongs to one thread. */
    final class Line {
        private final Layers.Waves waves;
        private final Complex rate;
        private final double step;
        private final double[] parts = new double[2];

        Line(Complex s) {
            waves = layers.at(s);
            rate = layers.lastRate(s);
            step = Math.min(LONGEST_STEP, TURN / (rate.norm() * (coating + radius)));
        }

        /** κ. */
        Complex rate() {
            return rate;
        }

        /** G γ at the depth h. */
        Complex transmitted(Complex wavenumber) {
            waves.pressure(wavenumber.getReal(), wavenumber.getImaginary(), coating, parts);
            return new Complex(parts[0], parts[1])
                    .multiply(wavenumber.square().add(rate.square()).sqrt());
        }

        /** ∫ W exp(i k·x): a wave exp(iωt − i k·x) travels along k. */
        Complex shape(int mode, double kx, double ky) {
            shapes.get(mode).at(-kx, -ky, parts);
            return new Complex(parts[0], parts[1]);
        }

        /** The series' first two terms for each mode. */
        Complex[] terms(Ray offset) {
            Complex[] terms = pattern(offset.unit());
            Complex[] curvature = laplacian(this::pattern, offset.unit());
            Complex factor = rate.multiply(2 * offset.length()).reciprocal();
            Arrays.setAll(terms, mode -> terms[mode].subtract(curvature[mode].multiply(factor)));
            return terms;
        }

        /** The third term. */
        Complex[] neglected(Ray offset) {
            Complex[] once = laplacian(this::pattern, offset.unit());
            Complex[] twice = laplacian(direction -> laplacian(this::pattern, direction), offset.unit());
            Complex divisor = rate.multiply(offset.length()).square().multiply(8);
            Arrays.setAll(twice, mode -> twice[mode].add(once[mode].multiply(2)).divide(divisor));
            return twice;
        }

        private Complex[] laplacian(Function<Ray, Complex[]> function, Ray direction) {
            Complex[] sum = function.apply(direction);
            Arrays.setAll(sum, mode -> sum[mode].multiply(-4 / (step * step)));
            Ray across = direction
                    .cross(Math.abs(direction.x()) < 0.5 ? new Ray(1, 0, 0) : new Ray(0, 1, 0))
                    .unit();
            for (int side = 0; side < 4; side++, across = direction.cross(across)) {
                Complex[] beside = function.apply(direction.turned(across, step));
                Arrays.setAll(sum, mode -> sum[mode].add(beside[mode].divide(step * step)));
            }
            return sum;
        }

        /** The wavenumber is −iκ sin θ, a little off the real axis, where a parabola gives Ŵ. */
        private Complex[] pattern(Ray direction) {
            double cosine = Math.max(LEAST_COSINE, Math.abs(direction.z()));
            Complex straight = rate.multiplyMinusI();
            Complex common = transmitted(straight.multiply(Math.sqrt(Math.max(0, 1 - cosine * cosine))))
                    .multiply(rate.multiply(cosine * coating).exp());
            double span = TURN / radius;
            Complex off = new Complex(0, straight.getImaginary() / span);
            Complex[] weights = {
                off.multiply(off.subtract(1)).divide(2),
                Complex.ONE.subtract(off.square()),
                off.multiply(off.add(1)).divide(2)
            };
            Complex[] pattern = new Complex[shapes.size()];
            for (int mode = 0; mode < pattern.length; mode++) {
                Complex sum = Complex.ZERO;
                for (int n = 0; n < weights.length; n++) {
                    double k = straight.getReal() + (n - 1) * span;
                    sum = sum.add(weights[n].multiply(shape(mode, k * direction.x(), k * direction.y())));
                }
                pattern[mode] = sum.multiply(common);
            }
            return pattern;
        }
    }
}
