package tymbal.meshfree.projection;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.layers.Layers;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Case;
import tymbal.model.Directivity;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.results.ColumnName;
import tymbal.results.Series;
import tymbal.results.write.ResultsWriter;
import tymbal.simd.Precision;
import tymbal.solver.Workers;

/** The directivities of a case: in each direction of the deepest medium, the one plane wave that is left far away. */
public final class Directivities {
    private static final int ROWS = 721;
    private static final double FLOOR_DB = -120;

    /** Of one site's phase in one direction, on one core. */
    private static final double PHASE_SECONDS = 60e-9;

    private Directivities() {}

    /** Refuses layers that have no far field. */
    public static void require(Case theCase) {
        if (!theCase.directivities().isEmpty() && !Layers.of(theCase).isOpenFluid()) {
            throw theCase.source()
                    .error(
                            "directivity[0]",
                            "it needs an open fluid under the layers, and this case has "
                                    + (theCase.media().getLast().isSolid() ? "a solid" : "a rigid bottom"),
                            "change that, or use probes or a [[beam_map]]");
        }
    }

    /** Of {@link #write} for the case's requests, on the root. */
    public static double seconds(Case theCase) {
        return PHASE_SECONDS
                * ROWS
                * theCase.array().sites().size()
                * theCase.directivities().size();
    }

    /** Its real part chooses the wave that leaves the array. */
    public static Complex variable(Directivity request) {
        return new Complex(1e-12, 1).multiply(2 * Math.PI * request.frequency());
    }

    /**
     * Collective; the root works them out.
     *
     * @param amplitudes for each request, at its frequency: that of mode number site · modes + mode
     */
    public static void write(
            Case theCase,
            ReducedMembrane membrane,
            List<Directivity> requests,
            List<IntFunction<Complex>> amplitudes,
            Workers workers,
            ResultsWriter results)
            throws IOException {
        if (requests.isEmpty()) {
            return;
        }
        double[][] levels = new double[requests.size()][ROWS];
        workers.forEach(1, 0, Precision.DOUBLE, _ -> _ -> {
            for (int n = 0; n < levels.length; n++) {
                FarField field = new FarField(membrane, Layers.of(theCase), wavenumber(theCase, requests.get(n)));
                for (int row = 0; row < ROWS; row++) {
                    Workers.stopIf(workers::isStopping);
                    levels[n][row] = level(theCase, field, requests.get(n), degrees(row), amplitudes.get(n));
                }
            }
        });
        if (workers.ranks().isRoot()) {
            results.directivities(
                    ROWS,
                    Directivities::degrees,
                    IntStream.range(0, levels.length)
                            .mapToObj(n -> inDecibels(requests.get(n), levels[n]))
                            .toList());
        }
    }

    private static double degrees(int row) {
        return 180.0 * row / (ROWS - 1) - 90;
    }

    private static double wavenumber(Case theCase, Directivity request) {
        return 2 * Math.PI * request.frequency() / theCase.media().getLast().speed();
    }

    private static Series.Column inDecibels(Directivity request, double[] levels) {
        double peak = Arrays.stream(levels).max().orElseThrow();
        return ColumnName.level(request.name())
                .with(row -> levels[row] == 0 ? FLOOR_DB : Math.max(FLOOR_DB, 20 * Math.log10(levels[row] / peak)));
    }

    private static double level(
            Case theCase, FarField field, Directivity request, double degrees, IntFunction<Complex> amplitudes) {
        double lateral = wavenumber(theCase, request) * Math.sin(Math.toRadians(degrees));
        double kx = lateral * Math.cos(request.azimuth());
        double ky = lateral * Math.sin(request.azimuth());
        FarField.Line line = field.new Line(variable(request));
        List<Complex> shapes = IntStream.range(0, field.modes())
                .mapToObj(mode -> line.shape(mode, kx, ky))
                .toList();
        Complex sum = Complex.ZERO;
        int index = 0;
        for (Site site : theCase.array().sites()) {
            Complex own = Complex.ZERO;
            for (Complex shape : shapes) {
                own = own.add(amplitudes.apply(index++).multiply(shape));
            }
            double phase = kx * site.x() + ky * site.y();
            sum = sum.add(own.multiply(new Complex(Math.cos(phase), Math.sin(phase))));
        }
        return sum.multiply(line.transmitted(new Complex(Math.abs(lateral)))).norm();
    }
}
