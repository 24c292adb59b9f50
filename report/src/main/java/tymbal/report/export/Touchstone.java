package tymbal.report.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntFunction;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import tymbal.results.text.StoredFile;

/** Scattering parameters in version 1 of the Touchstone format, with every digit: a membrane's |S| is very near 1. */
public final class Touchstone {
    static final int REFERENCE_OHMS = 50;
    private static final int PAIRS_IN_A_LINE = 4;

    private Touchstone() {}

    /** The ports' admittance matrix is asked for by the index of the frequency. */
    public static StoredFile.Content of(
            String title, List<String> ports, double[] frequencies, IntFunction<Complex[][]> admittance) {
        return writer -> {
            writer.write("! Tymbal: " + oneLine(title) + "\n");
            for (int port = 0; port < ports.size(); port++) {
                writer.write("! Port[" + (port + 1) + "] = " + oneLine(ports.get(port)) + "\n");
            }
            writer.write("# Hz S RI R " + REFERENCE_OHMS + "\n");
            for (int f = 0; f < frequencies.length; f++) {
                writer.write(Double.toString(frequencies[f]));
                write(scattering(admittance.apply(f)), writer);
            }
        };
    }

    /** A comment is ASCII, and ends with its line. */
    private static String oneLine(String text) {
        return text.replaceAll("[^ -~]", "?");
    }

    /** Two ports stand in one line, by columns. More go by rows, and each row starts a line. */
    private static void write(RealMatrix scattering, Writer writer) throws IOException {
        int ports = scattering.getColumnDimension();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < ports; i++) {
            for (int j = 0; j < ports; j++) {
                if (ports > 2 && i + j > 0 && j % PAIRS_IN_A_LINE == 0) {
                    text.append('\n');
                }
                int row = ports == 2 ? j : i;
                int column = ports == 2 ? i : j;
                text.append(' ').append(scattering.getEntry(row, column));
                text.append(' ').append(scattering.getEntry(ports + row, column));
            }
        }
        writer.append(text.append('\n'));
    }

    /** S = 2 (1 + R Y)⁻¹ − 1, with its real part above its imaginary part. */
    private static RealMatrix scattering(Complex[][] admittance) {
        int ports = admittance.length;
        double[][] system = new double[2 * ports][2 * ports];
        double[][] twice = new double[2 * ports][ports];
        for (int i = 0; i < ports; i++) {
            for (int j = 0; j < ports; j++) {
                system[i][j] = REFERENCE_OHMS * admittance[i][j].getReal() + (i == j ? 1 : 0);
                system[ports + i][j] = REFERENCE_OHMS * admittance[i][j].getImaginary();
                system[ports + i][ports + j] = system[i][j];
                system[i][ports + j] = -system[ports + i][j];
            }
            twice[i][i] = 2;
        }
        RealMatrix scattering = new LUDecomposition(new Array2DRowRealMatrix(system, false))
                .getSolver()
                .solve(new Array2DRowRealMatrix(twice, false));
        for (int i = 0; i < ports; i++) {
            scattering.addToEntry(i, i, -1);
        }
        return scattering;
    }
}
