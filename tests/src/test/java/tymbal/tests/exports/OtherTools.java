package tymbal.tests.exports;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import tymbal.bindings.ChildProcess;

/** Reads the exports as a user does, with scikit-rf and ngspice. */
public final class OtherTools {
    private static final Path READER =
            Path.of(System.getProperty("tymbal.checkout"), "tests/src/test/resources/exports/read_touchstone.py");

    private OtherTools() {}

    @SuppressWarnings("ArrayRecordComponent")
    public record Network(
            double[] frequencies,
            double[][][] conductance,
            double[][][] susceptance,
            boolean reciprocal,
            boolean passive) {
        public Complex admittance(int frequency, int i, int j) {
            return new Complex(conductance[frequency][i][j], susceptance[frequency][i][j]);
        }
    }

    public static List<Network> scikitRf(Path scratch, List<Path> files) throws IOException, InterruptedException {
        Object[] command = Stream.concat(Stream.of("/usr/bin/python3", READER), files.stream())
                .toArray();
        ChildProcess.in(scratch, Map.of(), command).succeed();
        List<Network> networks = new ArrayList<>();
        for (Path file : files) {
            networks.add(new Gson().fromJson(Files.readString(Path.of(file + ".json")), Network.class));
        }
        return networks;
    }

    /** A subcircuit's impedance at evenly spaced frequencies. */
    public static List<Complex> ngspice(Path results, String channel, double from, double to, int points)
            throws IOException, InterruptedException {
        Files.writeString(results.resolve("bench.cir"), """
                A volt across one channel
                .include spice/channels.lib
                V1 top 0 dc 0 ac 1
                X1 top 0 %s
                .control
                ac lin %s %s %s
                set numdgt=15
                wrdata current.txt i(V1)
                quit
                .endc
                .end
                """.formatted(channel, points, from, to));
        ChildProcess.in(results, Map.of(), "ngspice", "--batch", "--no-spiceinit", "bench.cir")
                .succeed();
        return Files.readAllLines(results.resolve("current.txt")).stream()
                .map(line -> line.strip().split("\\s+", -1))
                .map(cells -> new Complex(Double.parseDouble(cells[1]), Double.parseDouble(cells[2])))
                .map(intoSource -> intoSource.negate().reciprocal())
                .toList();
    }
}
