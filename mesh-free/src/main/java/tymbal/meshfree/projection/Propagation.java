package tymbal.meshfree.projection;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.layers.LayeredWave;
import tymbal.model.SampleGrid;
import tymbal.pmut.shape.UniformCubic;
import tymbal.simd.Field;
import tymbal.solver.Pace;

/**
 * Adds up the plane waves of one frequency at the points of a slab. What the layers do to a wave depends only on the
 * length of its lateral wavenumber, so it is interpolated from a table. The inner loops run over the slab's planes.
 *
 * <p>The sum goes first across the slab, where it has fewer points, and then along it.
 */
final class Propagation {
    /** Entries of the table for each spacing of the wavenumbers. */
    static final int REFINEMENT = 6;

    private final Sampling sampling;
    private final PlaneStack slab;
    private final int line;
    private final double highest;
    private final double coating;
    private final int along;
    private final int planes;
    private final double[][] trigAlong;
    private final double[][] trigAcross;
    private final double[] weights = new double[4];

    // Each innermost array has the real parts on all planes, then the imaginary parts.
    private final double[] response;
    private final double[][][] pressures;

    /** For each point across: the responses times the real and the imaginary part of the even term, then of the odd. */
    private final double[][][] sums;

    Propagation(Sampling sampling, PlaneStack slab, int line) {
        this.sampling = sampling;
        this.slab = slab;
        this.line = line;
        SampleGrid grid = slab.grid();
        highest = sampling.highest(slab, line);
        coating = LayeredWave.beforeLast(sampling.theCase().media());
        along = grid.countY() > grid.countX() ? 1 : 0;
        planes = slab.planes();
        trigAlong = trig(along);
        trigAcross = trig(1 - along);
        response = new double[2 * planes];
        sums = new double[grid.count(1 - along)][4][2 * planes];
        pressures = new double[grid.count(along)][grid.count(1 - along)][2 * planes];
    }

    /** For each point, the cosine and the sine of each wavenumber, with its weight in the Fourier series. */
    private double[][] trig(int axis) {
        int count = (int) (highest / sampling.spacing()) + 1;
        double[][] trig = new double[slab.grid().count(axis)][2 * count];
        for (int point = 0; point < trig.length; point++) {
            for (int k = 0; k < count; k++) {
                double phase = k * sampling.spacing() * slab.grid().coordinate(axis, point);
                double weight = (k == 0 ? 1 : 2) / sampling.width();
                trig[point][2 * k] = weight * Math.cos(phase);
                trig[point][2 * k + 1] = weight * Math.sin(phase);
            }
        }
        return trig;
    }

    /**
     * Writes the pressures as pairs: by line, then in the order of the points.
     *
     * @param waves at each entry of the table
     */
    void project(AngularSpectrum spectrum, List<LayeredWave> waves, Field out, Pace pace) {
        double radius = highest / sampling.spacing();
        double[][] table = new double[(int) (radius * REFINEMENT) + 4][];
        Arrays.setAll(table, n -> {
            int entry = Math.abs(n - 1);
            return responses(waves.get(entry), slab.taper(entry * sampling.spacing() / REFINEMENT, highest));
        });
        for (int i = 0; i <= radius && !pace.isStopping(); i++) {
            if (slab.grid().size() == 1) {
                addRowAtPoint(spectrum, table, radius, i);
                continue;
            }
            for (int j = 0; j <= radius && (double) i * i + (double) j * j <= radius * radius; j++) {
                interpolate(table, Math.min(radius, Math.sqrt((double) i * i + (double) j * j)) * REFINEMENT);
                addAcross(spectrum, i, j);
            }
            addAlong(i);
        }
        copyTo(out);
    }

    /** All waves of one ky at a probe, whose loops over planes and points would cost more than their work. */
    private void addRowAtPoint(AngularSpectrum spectrum, double[][] table, double radius, int j) {
        int count = (int) Math.sqrt(radius * radius - (double) j * j) + 1;
        double[] real = spectrum.rowAt(0, j, count, trigAlong[0], trigAcross[0]);
        double[] imaginary = spectrum.rowAt(1, j, count, trigAlong[0], trigAcross[0]);
        double sumReal = 0;
        double sumImaginary = 0;
        for (int i = 0; i < count; i++) {
            double place = Math.sqrt((double) i * i + (double) j * j) * REFINEMENT;
            int n = Math.min((int) place, table.length - 4);
            UniformCubic.weigh(place - n, weights);
            double a = 0;
            double b = 0;
            for (int k = 0; k < 4; k++) {
                a += weights[k] * table[n + k][0];
                b += weights[k] * table[n + k][1];
            }
            sumReal += a * real[i] - b * imaginary[i];
            sumImaginary += a * imaginary[i] + b * real[i];
        }
        pressures[0][0][0] += sumReal;
        pressures[0][0][1] += sumImaginary;
    }

    /** The pressure on each plane per unit of the surface's acceleration. */
    private double[] responses(LayeredWave wave, double taper) {
        Complex scale = wave.acceleration().reciprocal().multiply(taper);
        Complex deeper = planes == 1
                ? Complex.ONE
                : wave.lastVertical().multiply(-slab.grid().spacing(2)).exp();
        double[] values = new double[2 * planes];
        for (int plane = planes - 1; plane >= 0; plane--) {
            if (plane < planes - 1 && slab.depth(plane + 1) > coating) {
                values[plane] =
                        values[plane + 1] * deeper.getReal() - values[planes + plane + 1] * deeper.getImaginary();
                values[planes + plane] =
                        values[plane + 1] * deeper.getImaginary() + values[planes + plane + 1] * deeper.getReal();
            } else {
                Complex pressure = wave.pressure(slab.depth(plane)).multiply(scale);
                values[plane] = pressure.getReal();
                values[planes + plane] = pressure.getImaginary();
            }
        }
        return values;
    }

    /** Sets the response by a cubic. The table begins one entry before wavenumber 0. */
    private void interpolate(double[][] table, double place) {
        int n = (int) place;
        UniformCubic.weigh(place - n, weights);
        // Read once, as the compiler cannot tell that the loop below leaves them alone.
        double w0 = weights[0];
        double w1 = weights[1];
        double w2 = weights[2];
        double w3 = weights[3];
        double[] first = table[n];
        double[] second = table[n + 1];
        double[] third = table[n + 2];
        double[] fourth = table[n + 3];
        for (int k = 0; k < response.length; k++) {
            response[k] = w0 * first[k] + w1 * second[k] + w2 * third[k] + w3 * fourth[k];
        }
    }

    private void addAcross(AngularSpectrum spectrum, int i, int j) {
        int kx = along == 0 ? i : j;
        int ky = along == 0 ? j : i;
        for (int term = 0; term < 4; term++) {
            int parity = (term / 2) << along;
            double withCosine = spectrum.value(term % 2, parity, kx, ky);
            double withSine = spectrum.value(term % 2, parity + (2 >> along), kx, ky);
            for (int point = 0; point < trigAcross.length; point++) {
                double factor = trigAcross[point][2 * j] * withCosine + trigAcross[point][2 * j + 1] * withSine;
                add(factor, response, sums[point][term]);
            }
        }
    }

    private void addAlong(int i) {
        for (int across = 0; across < sums.length; across++) {
            for (int odd = 0; odd < 2; odd++) {
                double[] sum = sums[across][2 * odd];
                double[] timesI = sums[across][2 * odd + 1];
                for (int plane = 0; plane < planes; plane++) {
                    sum[plane] -= timesI[planes + plane];
                    sum[planes + plane] += timesI[plane];
                }
                for (int point = 0; point < trigAlong.length; point++) {
                    add(trigAlong[point][2 * i + odd], sum, pressures[point][across]);
                }
                Arrays.fill(sum, 0);
                Arrays.fill(timesI, 0);
            }
        }
    }

    /** The compiler's vector loop takes longer to start than a single plane takes in all. */
    private static void add(double factor, double[] values, double[] sum) {
        if (sum.length == 2) {
            sum[0] += factor * values[0];
            sum[1] += factor * values[1];
            return;
        }
        for (int k = 0; k < sum.length; k++) {
            sum[k] += factor * values[k];
        }
    }

    private void copyTo(Field out) {
        SampleGrid grid = slab.grid();
        long first = line * sampling.points() + slab.firstPoint();
        for (int j = 0; j < grid.countY(); j++) {
            for (int i = 0; i < grid.countX(); i++) {
                double[] column = along == 0 ? pressures[i][j] : pressures[j][i];
                for (int plane = 0; plane < planes; plane++) {
                    long point = first + (((long) slab.firstPlane() + plane) * grid.countY() + j) * grid.countX() + i;
                    out.set(2 * point, column[plane]);
                    out.set(2 * point + 1, column[planes + plane]);
                }
            }
        }
    }
}
