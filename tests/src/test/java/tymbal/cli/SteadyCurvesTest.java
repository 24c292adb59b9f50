package tymbal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexField;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tymbal.model.Case;
import tymbal.model.Circuit;
import tymbal.model.Direction;
import tymbal.model.SteadyReader;
import tymbal.model.input.Document;
import tymbal.results.ResonantMotion;
import tymbal.results.hdf5.FieldReader;
import tymbal.results.text.CsvReader;
import tymbal.tests.exact.SteadyRayleigh;
import tymbal.tests.exact.SteadyRayleigh.Port;
import tymbal.tests.exact.SteadyRayleigh.Solution;

/** The steady state's curves, with their phases, against exact solutions. */
class SteadyCurvesTest {
    private static final Direction STRAIGHT = new Direction(0, 0);

    /** Channel 1 is the strongest, channel 2 listens, and channel 3 is held at 0 V behind its resistance. */
    private static final String ARRAY = SteadyFolder.ONE_MEMBRANE + """
            [array]
            layout = "hexagonal"
            pitch = "170 um"
            channels = 4
            columns = 1
            rows = 2
            dead = [7]
            spread = "3 %"
            [drive]
            weights = [0.5, -2, 1, 0]
            delays = ["0 ns", "70 ns", "0 ns", "0 ns"]
            listen_only = [2]
            [circuit]
            source_resistance = "700 ohm"
            load_resistance = "3 kohm"
            cable_capacitance = "20 pF"
            [plane_wave]
            angle = ["25 deg", "-10 deg"]
            [response]
            from = "1.5 MHz"
            to = "3.5 MHz"
            points = 5
            [[probe]]
            name = "p"
            at = ["3 mm", "-1 mm", "-8 mm"]
            """;

    @TempDir
    Path folder;

    private static void assertClose(Complex found, Complex exact, double share) {
        assertThat(found.subtract(exact).norm()).as("%s for %s", found, exact).isLessThan(share * exact.norm());
    }

    private static Case read(SteadyFolder steady, String... overrides) {
        return SteadyReader.read(Document.read(steady.file(), List.of(overrides)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"array.wiring=parallel", "array.wiring=separate"})
    void everyCurveIsThatOfTheRayleighIntegral(String wiring) throws IOException {
        SteadyFolder steady = SteadyFolder.in(folder, ARRAY).respond(wiring, "mesh.tolerance=0.1 %");
        Case theCase = read(steady, wiring);
        double[] volts = {-0.25, 1, 0, 0};
        double[] delays = {-70e-9, 0, 0, 0};
        assertThat(steady.summary().get("two_way_channel").getAsInt()).isEqualTo(1);
        for (int row = 0; row < 5; row++) {
            SteadyRayleigh exact = new SteadyRayleigh(theCase, 1.5e6 + 0.5e6 * row);
            Solution sent = exact.solve(c -> new Port(c != 2, volts[c], delays[c], theCase.circuit()), 0, STRAIGHT);
            Solution heard = exact.solve(
                    _ -> new Port(false, 0, 0, theCase.circuit()),
                    1,
                    theCase.planeWave().orElseThrow().from());
            Complex pressure = sent.pressure(theCase.probes().getFirst().at());
            assertClose(steady.curve("p_Pa_per_V", "p_transmit_phase_deg")[row], pressure, 1e-3);
            assertClose(
                    steady.curve("p_two_way_V_per_V", "p_two_way_phase_deg")[row],
                    pressure.multiply(heard.voltage(1)),
                    1e-3);
            assertClose(steady.curve("ch2_crosstalk_V_per_V", "ch2_crosstalk_phase_deg")[row], sent.voltage(2), 1e-3);
            double power = 0;
            for (int c = 0; c < 4; c++) {
                assertClose(
                        steady.curve("ch" + c + "_V_per_Pa", "ch" + c + "_receive_phase_deg")[row],
                        heard.voltage(c),
                        1e-3);
                assertClose(
                        steady.curve("ch" + c + "_motional_C_per_V", "ch" + c + "_motional_phase_deg")[row],
                        sent.motionalCharge(c),
                        1e-3);
                power += sent.voltage(c).conjugate().multiply(sent.current(c)).getReal() / 2;
            }
            assertThat(steady.column("power_W_per_V2")[row]).isCloseTo(power, withinPercentage(0.1));
            for (int c = 0; c < 2; c++) {
                Complex ohms = sent.voltage(c).divide(sent.current(c));
                assertThat(steady.column("ch" + c + "_resistance_ohm")[row])
                        .isCloseTo(ohms.getReal(), withinPercentage(0.1));
                assertThat(steady.column("ch" + c + "_reactance_ohm")[row])
                        .isCloseTo(ohms.getImaginary(), withinPercentage(0.1));
                assertThat(steady.column("ch" + c + "_phase_deg")[row])
                        .isCloseTo(Math.toDegrees(ohms.getArgument()), within(0.01));
            }
        }
        assertThat(steady.columns()).doesNotContainKeys("ch2_resistance_ohm", "ch3_resistance_ohm");
        try (FieldReader fields = new FieldReader(steady.out())) {
            ResonantMotion motion = fields.resonances().getFirst();
            Solution sent = new SteadyRayleigh(theCase, motion.frequency())
                    .solve(c -> new Port(c != 2, volts[c], delays[c], theCase.circuit()), 0, STRAIGHT);
            for (int site = 0; site < 7; site++) {
                assertClose(
                        new Complex(motion.amplitudes()[2 * site], motion.amplitudes()[2 * site + 1]),
                        sent.amplitude(site),
                        1e-3);
            }
        }
    }

    /** The residual here is 2.5e-3, and the error must be far below it. */
    @Test
    void theNetworkIsExactToTheSquareOfTheResidual() throws IOException {
        SteadyFolder steady = SteadyFolder.in(folder, ARRAY).respond("mesh.tolerance=25 %");
        double[] numbers = Files.readAllLines(steady.out().resolve("touchstone/channels.s4p")).stream()
                .filter(line -> !line.startsWith("!") && !line.startsWith("#"))
                .flatMap(line -> Stream.of(line.strip().split("\\s+", -1)))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(numbers).hasSize(5 * 33);
        FieldMatrix<Complex> one = MatrixUtils.createFieldIdentityMatrix(ComplexField.getInstance(), 4);
        for (int at = 0; at < numbers.length; at += 33) {
            FieldMatrix<Complex> s = one.copy();
            for (int n = 0; n < 16; n++) {
                s.setEntry(n / 4, n % 4, new Complex(numbers[at + 1 + 2 * n], numbers[at + 2 + 2 * n]));
            }
            FieldMatrix<Complex> admittance = new FieldLUDecomposition<>(one.add(s))
                    .getSolver()
                    .solve(one.subtract(s))
                    .scalarMultiply(new Complex(1 / 50.0));
            SteadyRayleigh exact = new SteadyRayleigh(read(steady), numbers[at]);
            for (int j = 0; j < 4; j++) {
                int source = j;
                Solution alone = exact.solve(c -> new Port(true, c == source ? 1 : 0, 0, Circuit.IDEAL), 0, STRAIGHT);
                for (int i = 0; i < 4; i++) {
                    assertThat(admittance
                                    .getEntry(i, j)
                                    .subtract(alone.current(i))
                                    .norm())
                            .isLessThan(2e-4 * alone.motionalCharge(j).norm() * 2 * Math.PI * numbers[at]);
                }
            }
        }
        assertThat(steady.warnings()).doesNotContain("is not reciprocal", "is not passive");
    }

    /** Far away on the axis, a shorted receiver's current per pascal is the pressure per volt times 2 r / (ρ f). */
    @Test
    @Tag("slow")
    void receivingThroughLossyAndSolidLayersIsReciprocalToSending() throws IOException {
        SteadyFolder steady = SteadyFolder.in(folder, SteadyFolder.ONE_MEMBRANE)
                .respond(
                        "medium=[{name = PDMS, thickness = 300 um, attenuation = '6 dB/cm/MHz'}, {name = glass, thickness = 40 um}, {name = water}]",
                        "circuit.load_resistance=1 mohm",
                        "probe=[{name = p, at = [0 m, 0 m, -0.2 m]}]",
                        "response={from = 1 MHz, to = 4 MHz, points = 4}");
        Complex[] sent = steady.curve("p_Pa_per_V", "p_transmit_phase_deg");
        Complex[] heard = steady.curve("ch0_V_per_Pa", "ch0_receive_phase_deg");
        for (int row = 0; row < 4; row++) {
            double frequency = 1e6 * (row + 1);
            assertThat(heard[row].norm() / 1e-3)
                    .isCloseTo(sent[row].norm() * 2 * 0.2 / (1000 * frequency), withinPercentage(1));
        }
    }

    /** Both fluids give a sharp peak, which only the refined band resolves. */
    @Test
    void theModesResonanceIsThePeakOfTheResponse() throws IOException {
        SteadyFolder steady = SteadyFolder.in(folder, SteadyFolder.ONE_MEMBRANE);
        for (String medium : List.of("medium=[{name = air}]", "medium=[{name = water, speed = 4000 m/s}]")) {
            steady.respond(medium, "mesh.tolerance=0.3 %");
            assertThat(steady.attempt("modes", medium).status()).isZero();
            Map<String, double[]> modes = CsvReader.columns(steady.out().resolve("modes.csv"));
            assertThat(modes.keySet()).endsWith("capacitance_F", "fluid_frequency_Hz", "fluid_quality_factor");
            double frequency = Objects.requireNonNull(modes.get("fluid_frequency_Hz"))[0];
            double quality = Objects.requireNonNull(modes.get("fluid_quality_factor"))[0];
            // A resistance that rises as ω² moves the peak by 1 / (4Q²).
            assertThat(steady.figure("array", "resonance_Hz"))
                    .isCloseTo(frequency, withinPercentage(50 / (quality * quality)));
            assertThat(steady.figure("array", "quality_factor")).isCloseTo(quality, withinPercentage(1));
            // At resonance the motional current is in phase with the voltage, and so the charge lags by a right angle.
            Solution exact = new SteadyRayleigh(read(steady, medium), frequency)
                    .solve(_ -> new Port(true, 1, 0, Circuit.IDEAL), 0, STRAIGHT);
            assertThat(Math.toDegrees(exact.motionalCharge(0).getArgument())).isCloseTo(-90, within(0.05));
        }
    }
}
