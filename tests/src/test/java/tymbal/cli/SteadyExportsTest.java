package tymbal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tymbal.results.text.CsvReader;
import tymbal.tests.exports.OtherTools;

/** What {@code tymbal response} writes for other tools, read as they read it. */
class SteadyExportsTest {
    private static final Path CHECKOUT = Path.of(System.getProperty("tymbal.checkout"));
    private static final String IN_AIR = """
            [membrane]
            radius = "100 um"
            capacitance = "20 pF"
            modes = [{ shape = "clamped(0,1)", frequency = "200 kHz", mass = "5e-10 kg", coupling = "2e-5 N/V", damping_ratio = 0.001 }]
            [[medium]]
            name = "air"
            density = "1.2 kg/m^3"
            speed = "343 m/s"
            [[probe]]
            name = "far"
            at = ["0 mm", "0 mm", "-30 mm"]
            """;

    @TempDir
    Path folder;

    @Test
    void theExamplesNetworkAndSubcircuitsGiveItsImpedances() throws Exception {
        Path out = new SteadyFolder(CHECKOUT.resolve("examples/steady-array.toml"), folder.resolve("out"))
                .respond()
                .out();
        OtherTools.Network network = OtherTools.scikitRf(folder, List.of(out.resolve("touchstone/channels.s3p")))
                .getFirst();
        assertThat(network.reciprocal()).isTrue();
        assertThat(network.passive()).isTrue();

        Map<String, double[]> exact =
                CsvReader.columns(CHECKOUT.resolve("tests/src/test/resources/reference/steady-array.csv"));
        double[] resistance = Objects.requireNonNull(exact.get("ch0_resistance_ohm"));
        double[] reactance = Objects.requireNonNull(exact.get("ch0_reactance_ohm"));
        assertThat(network.frequencies()).hasSameSizeAs(resistance);
        for (int f = 0; f < resistance.length; f++) {
            Complex z = firstChannelAsDriven(network, f);
            assertThat(z.getReal()).isCloseTo(resistance[f], withinPercentage(1));
            assertThat(z.getImaginary()).isCloseTo(reactance[f], withinPercentage(0.1));
        }

        for (String channel : List.of("ch0", "ch1")) {
            List<Complex> simulated = OtherTools.ngspice(out, channel, 1e6, 5e6, resistance.length);
            for (int f = 0; f < resistance.length; f++) {
                Complex z = new Complex(
                        exact.get(channel + "_resistance_ohm")[f], exact.get(channel + "_reactance_ohm")[f]);
                assertThat(simulated.get(f).subtract(z).norm()).isLessThan(0.02 * z.norm());
            }
        }
        for (int channel = 0; channel < 3; channel++) {
            List<Complex> simulated = OtherTools.ngspice(
                    out, "ch" + channel + (channel < 2 ? "_alone" : ""), 1e6, 5e6, resistance.length);
            for (int f = 0; f < resistance.length; f++) {
                Complex own = network.admittance(f, channel, channel).reciprocal();
                assertThat(simulated.get(f).subtract(own).norm()).isLessThan(0.02 * own.norm());
                assertThat(simulated.get(f).getReal()).isCloseTo(own.getReal(), withinPercentage(5));
            }
        }
    }

    /** The second channel has 0.6 V, 80 ns later, and the third is open. */
    private static Complex firstChannelAsDriven(OtherTools.Network y, int f) {
        Complex second =
                new Complex(0, -2 * Math.PI * y.frequencies()[f] * 80e-9).exp().multiply(0.6);
        Complex third = y.admittance(f, 2, 0)
                .add(y.admittance(f, 2, 1).multiply(second))
                .divide(y.admittance(f, 2, 2).negate());
        return y.admittance(f, 0, 0)
                .add(y.admittance(f, 0, 1).multiply(second))
                .add(y.admittance(f, 0, 2).multiply(third))
                .reciprocal();
    }

    @Test
    void inAirTheImpulseResponsesGiveTheProbesPressureAndTheChannelsVoltage() throws IOException {
        SteadyFolder steady = SteadyFolder.in(folder, IN_AIR).respond();
        assertThat(steady.warnings()).isEqualTo("[]");
        JsonObject fieldII = read(steady.out().resolve("impulse/field-ii.json"));
        JsonObject kWave = read(steady.out().resolve("impulse/k-wave.json"));
        double area = fieldII.getAsJsonObject("transmit").get("element_area").getAsDouble();
        double[] frequencies = steady.column("frequency_Hz");
        Complex[] pressure = steady.curve("far_Pa_per_V", "far_transmit_phase_deg");
        Complex[] voltage = steady.curve("ch0_V_per_Pa", "ch0_receive_phase_deg");
        int compared = 0;
        for (int i = 0; i < frequencies.length; i++) {
            double f = frequencies[i];
            if (Math.abs(f - 200e3) < 20e3) {
                // Far from a piston in a baffle, p = ρ a A exp(−ikr) / 2πr.
                double k = 2 * Math.PI * f / 343;
                Complex spread = new Complex(0, -k * 0.03).exp().multiply(area / (2 * Math.PI * 0.03));
                assertClose(spectrum(fieldII, "transmit", f).multiply(spread), pressure[i]);
                assertClose(spectrum(kWave, "source", f).multiply(spread).multiply(new Complex(0, k)), pressure[i]);
                assertClose(spectrum(fieldII, "receive", f).multiply(2 * area), voltage[i]);
                assertClose(spectrum(kWave, "sensor", f), voltage[i]);
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(20);
    }

    private static void assertClose(Complex found, Complex expected) {
        assertThat(found.subtract(expected).norm() / expected.norm()).isLessThan(0.01);
    }

    private static JsonObject read(Path file) throws IOException {
        return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    }

    private static Complex spectrum(JsonObject file, String name, double frequency) {
        double rate = file.get("fs").getAsDouble();
        double start = file.getAsJsonObject(name).get("t0").getAsDouble();
        double[] h = new Gson().fromJson(file.getAsJsonObject(name).get("h"), double[].class);
        Complex turn = new Complex(0, -2 * Math.PI * frequency / rate).exp();
        Complex sum = Complex.ZERO;
        for (int n = h.length - 1; n >= 0; n--) {
            sum = sum.multiply(turn).add(h[n] / rate);
        }
        return sum.multiply(new Complex(0, -2 * Math.PI * frequency * start).exp());
    }
}
