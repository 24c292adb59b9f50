package tymbal.tests.exports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tymbal.report.export.Exports;
import tymbal.report.export.Touchstone;

class TouchstoneTest {
    private static final double[] FREQUENCIES = {1e5, 1.1e6, 2.3e6, 2.31e6, 5e6};

    @TempDir
    Path folder;

    @Test
    void scikitRfFindsEachAdmittanceInItsPlaceAndTheChannelsReciprocalAndPassive() throws Exception {
        List<Path> files = new ArrayList<>();
        List<Complex[][][]> matrices = new ArrayList<>();
        for (int ports : new int[] {1, 2, 3, 4, 5, 9}) {
            Exports.Data data = Monopoles.inWater(ports, 1).data(FREQUENCIES);
            assertThat(Exports.write(folder, data)).noneMatch(warning -> warning.contains("touchstone"));
            files.add(folder.resolve("touchstone/channels.s" + ports + "p"));
            matrices.add(Objects.requireNonNull(data.admittance()));
        }
        int reciprocalFiles = files.size();
        // Only a network that is not reciprocal tells rows from columns.
        for (List<String> ports : List.of(List.of("a", "b\n# GHz Y"), List.of("a", "b", "ç"))) {
            Complex[][][] oneWay = matrices(ports.size());
            for (Complex[][] y : oneWay) {
                y[0][1] = y[0][1].multiply(7);
            }
            files.add(folder.resolve("one-way.s" + ports.size() + "p"));
            Touchstone.of("one way", ports, FREQUENCIES, f -> oneWay[f]).save(files.getLast());
            matrices.add(oneWay);
        }

        List<OtherTools.Network> networks = OtherTools.scikitRf(folder, files);

        for (int n = 0; n < files.size(); n++) {
            assertSame(networks.get(n), matrices.get(n));
        }
        assertThat(networks.subList(0, reciprocalFiles)).allMatch(network -> network.reciprocal() && network.passive());
        assertThat(Files.readAllLines(folder.resolve("touchstone/channels.s9p")))
                .filteredOn(line -> !line.startsWith("!") && !line.startsWith("#"))
                .hasSize(FREQUENCIES.length * 9 * 3)
                .allMatch(line -> line.strip().split(" ", -1).length <= 9);
    }

    private static Complex[][][] matrices(int ports) {
        return Objects.requireNonNull(
                Monopoles.inWater(ports, 1).data(FREQUENCIES).admittance());
    }

    private static void assertSame(OtherTools.Network network, Complex[][][] exact) {
        assertThat(network.frequencies()).containsExactly(FREQUENCIES);
        for (int f = 0; f < exact.length; f++) {
            for (int i = 0; i < exact[f].length; i++) {
                for (int j = 0; j < exact[f].length; j++) {
                    assertThat(network.admittance(f, i, j)
                                    .subtract(exact[f][i][j])
                                    .norm())
                            .isLessThan(1e-6 * exact[f][i][i].getReal());
                }
            }
        }
    }

    @Test
    void aSolutionThatIsNotPassiveOrNotReciprocalIsWarnedOf() {
        Exports.Data data = Monopoles.inWater(2, 1).data(FREQUENCIES);
        Complex[][] y = Objects.requireNonNull(data.admittance())[1];
        y[0][1] = y[0][1].add(new Complex(0, 0.1 * y[0][0].norm()));
        assertThat(Exports.write(folder, data)).anyMatch(warning -> warning.contains("not reciprocal at 1.100e+06"));
        y[0][1] = y[0][0].multiply(1.01);
        y[1][0] = y[0][1];
        assertThat(Exports.write(folder, data)).anyMatch(warning -> warning.contains("not passive at 1.100e+06"));
    }
}
