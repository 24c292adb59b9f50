package tymbal.meshfree.layers;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexField;
import org.hipparchus.linear.ArrayFieldVector;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.FieldVector;
import org.hipparchus.linear.MatrixUtils;
import tymbal.model.Medium;

/** The waves in layers from one system of equations for the amplitudes of all potentials, by Hooke's law. */
final class Potentials {
    private static final int SLIDE = 0;
    private static final int DEFLECTION = 1;
    private static final int SHEAR = 2;
    private static final int PRESSURE = 3;

    private final List<Medium> media;
    private final Complex s;
    private final Complex k;
    private final FieldMatrix<Complex> system;
    private final FieldVector<Complex> amplitudes;
    private int row;

    /** Each layer has four unknowns: pressure and shear waves, down and up. Those that it lacks are set to 0. */
    Potentials(List<Medium> media, Complex s, Complex k) {
        this.media = media;
        this.s = s;
        this.k = k;
        system = MatrixUtils.createFieldMatrix(ComplexField.getInstance(), 4 * media.size(), 4 * media.size());
        put(0, 0, DEFLECTION, 1);
        row++;
        if (media.getFirst().isSolid()) {
            put(0, 0, SLIDE, 1);
            row++;
        }
        for (int j = 0; j < media.size(); j++) {
            for (int wave = 0; wave < 4; wave++) {
                if (!exists(j, wave)) {
                    system.setEntry(row++, 4 * j + wave, Complex.ONE);
                }
            }
            if (Double.isFinite(media.get(j).thickness())) {
                join(j);
            }
        }
        FieldVector<Complex> moved = new ArrayFieldVector<>(row, Complex.ZERO);
        moved.setEntry(0, Complex.ONE);
        amplitudes = new FieldLUDecomposition<>(system, Complex::isZero, true)
                .getSolver()
                .solve(moved);
    }

    private void join(int j) {
        boolean last = j == media.size() - 1;
        boolean upper = media.get(j).isSolid();
        boolean lower = !last && media.get(j + 1).isSolid();
        boolean[] continuous = {upper && (last || lower), true, !last && (upper || lower), !last};
        for (int what = 0; what < 4; what++) {
            if (continuous[what]) {
                double scale = what < SHEAR ? 1 : 1e-6 / s.norm();
                put(j, media.get(j).thickness(), what, scale);
                if (!last) {
                    put(j + 1, 0, what, -scale);
                }
                row++;
            }
        }
    }

    private boolean exists(int j, int wave) {
        return (wave < 2 || media.get(j).isSolid())
                && (wave % 2 == 0 || Double.isFinite(media.get(j).thickness()));
    }

    private void put(int j, double z, int what, double factor) {
        for (int wave = 0; wave < 4; wave++) {
            if (exists(j, wave)) {
                system.setEntry(row, 4 * j + wave, value(j, wave, z, what).multiply(factor));
            }
        }
    }

    private Complex value(int j, int wave, double z, int what) {
        Medium medium = media.get(j);
        Complex shearSquared =
                medium.shear().map(shear -> shear.squaredSpeed(s)).orElse(Complex.ZERO);
        Complex rate = s.square()
                .divide(wave < 2 ? medium.squaredSpeed(s) : shearSquared)
                .add(k.square())
                .sqrt()
                .multiply(wave % 2 == 0 ? -1 : 1);
        Complex potential =
                rate.multiply(wave % 2 == 0 ? z : z - medium.thickness()).exp();
        Complex u = (wave < 2 ? k : rate).negate().multiply(potential);
        Complex w = (wave < 2 ? rate : k).multiply(potential);
        Complex mu = shearSquared.multiply(medium.density());
        Complex lambda = medium.squaredSpeed(s).multiply(medium.density()).subtract(mu.multiply(2));
        Complex swelling = wave < 2 ? s.square().divide(medium.squaredSpeed(s)).multiply(potential) : Complex.ZERO;
        return switch (what) {
            case SLIDE -> u;
            case DEFLECTION -> w;
            case SHEAR -> mu.multiply(rate.multiply(u).subtract(k.multiply(w)));
            default ->
                lambda.multiply(swelling)
                        .add(mu.multiply(2).multiply(rate).multiply(w))
                        .negate();
        };
    }

    Complex pressure(double depth) {
        int j = 0;
        double z = depth;
        while (j < media.size() - 1 && z > media.get(j).thickness()) {
            z -= media.get(j++).thickness();
        }
        Complex sum = Complex.ZERO;
        for (int wave = 0; wave < 4; wave++) {
            if (exists(j, wave)) {
                sum = sum.add(value(j, wave, z, PRESSURE).multiply(amplitudes.getEntry(4 * j + wave)));
            }
        }
        return sum;
    }
}
