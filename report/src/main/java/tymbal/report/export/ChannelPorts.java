package tymbal.report.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import tymbal.results.FileNames;
import tymbal.results.text.StoredFile;

/** Writes the channels as one N-port, and warns if the solver's errors make it less than reciprocal and passive. */
final class ChannelPorts {
    private static final double ALLOWED_ASYMMETRY = 0.01;

    /** A negative conductance that changes |S| by no more than rounding does. */
    private static final double ROUNDING_SIEMENS = 1e-13 / Touchstone.REFERENCE_OHMS;

    private ChannelPorts() {}

    static void write(Path folder, Exports.Data data, List<String> warnings) {
        Complex[][][] admittance = data.admittance();
        if (admittance == null) {
            return;
        }
        String name = FileNames.touchstoneOfAll(data.channels().size());
        List<String> ports = data.channels().stream().map(Exports.Channel::name).toList();
        double[] frequencies = data.frequencies();
        StoredFile.write(
                folder.resolve(name),
                Touchstone.of(
                        "the channels at their terminals, without source, cable or load",
                        ports,
                        frequencies,
                        f -> symmetric(admittance[f])));
        IntStream.range(0, frequencies.length)
                .filter(f -> asymmetry(admittance[f]) > ALLOWED_ASYMMETRY || !isPassive(admittance[f]))
                .findFirst()
                .ifPresent(f -> warnings.add(String.format(
                        Locale.ROOT,
                        "%s: the solution is not %s at %.4g Hz; lower mesh.tolerance",
                        name,
                        isPassive(admittance[f]) ? "reciprocal" : "passive",
                        frequencies[f])));
    }

    /** The exact matrix is symmetric, so the mean of Y and its transpose is nearer to it than Y is. */
    private static Complex[][] symmetric(Complex[][] y) {
        Complex[][] mean = new Complex[y.length][y.length];
        for (int i = 0; i < y.length; i++) {
            for (int j = 0; j < y.length; j++) {
                mean[i][j] = y[i][j].add(y[j][i]).multiply(0.5);
            }
        }
        return mean;
    }

    private static double asymmetry(Complex[][] y) {
        double largest = 0;
        for (int i = 0; i < y.length; i++) {
            double own = y[i][i].norm();
            for (int j = 0; j < i; j++) {
                largest = Math.max(largest, y[i][j].subtract(y[j][i]).norm() / own);
            }
        }
        return largest;
    }

    /** A reciprocal network is passive if its conductance matrix has no negative eigenvalue. */
    private static boolean isPassive(Complex[][] y) {
        double[][] conductance = new double[y.length][y.length];
        for (int i = 0; i < y.length; i++) {
            for (int j = 0; j < y.length; j++) {
                conductance[i][j] = (y[i][j].getReal() + y[j][i].getReal()) / 2;
            }
            conductance[i][i] += ROUNDING_SIEMENS;
        }
        try {
            var _ = new CholeskyDecomposition(new Array2DRowRealMatrix(conductance, false), 0, 0);
            return true;
        } catch (MathIllegalArgumentException _) {
            return false;
        }
    }
}
