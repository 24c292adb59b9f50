package tymbal.meshfree.steady;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import tymbal.model.ArrayLayout;
import tymbal.model.ArrayLayout.Site;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;

/** The forces or amplitudes of a batch of frequencies: [site][mode][real|imaginary][lane]. */
final class ModalField {
    private final Field field;
    private final List<Site> sites;
    private final int channels;
    private final int modes;
    private final int lanes;

    ModalField(ArrayLayout array, int modes, FieldArena arena) {
        this.modes = modes;
        sites = array.sites();
        channels = array.channels();
        lanes = arena.precision().lanes();
        field = arena.allocate(index(sites.size(), 0));
    }

    Field field() {
        return field;
    }

    void clear() {
        field.segment().fill((byte) 0);
    }

    void set(int site, int mode, int lane, double real, double imaginary) {
        field.set(index(site, mode) + lane, real);
        field.set(index(site, mode) + lanes + lane, imaginary);
    }

    /** Each membrane gets its channel's value in each lane, times a weight for each mode. */
    void spread(Complex[][] byChannel, double[] weights) {
        for (int site = 0; site < sites.size(); site++) {
            Complex[] values = byChannel[sites.get(site).channel()];
            for (int mode = 0; mode < modes; mode++) {
                for (int lane = 0; lane < values.length; lane++) {
                    set(
                            site,
                            mode,
                            lane,
                            weights[mode] * values[lane].getReal(),
                            weights[mode] * values[lane].getImaginary());
                }
            }
        }
    }

    /** By channel and lane, the sum over its membranes with a weight for each mode. */
    Complex[][] gather(double[] weights) {
        double[][] sums = new double[channels][2 * lanes];
        for (int site = 0; site < sites.size(); site++) {
            double[] sum = sums[sites.get(site).channel()];
            for (int mode = 0; mode < modes; mode++) {
                long at = index(site, mode);
                for (int n = 0; n < sum.length; n++) {
                    sum[n] += weights[mode] * field.get(at + n);
                }
            }
        }
        return Arrays.stream(sums).map(this::complex).toArray(Complex[][]::new);
    }

    /** By site, then by mode, the real and the imaginary part. */
    double[] lane(int lane) {
        double[] values = new double[2 * sites.size() * modes];
        Arrays.setAll(values, n -> field.get((long) n * lanes + lane));
        return values;
    }

    private Complex[] complex(double[] parts) {
        return IntStream.range(0, lanes)
                .mapToObj(lane -> new Complex(parts[lane], parts[lanes + lane]))
                .toArray(Complex[]::new);
    }

    private long index(int site, int mode) {
        return ((long) site * modes + mode) * 2 * lanes;
    }
}
