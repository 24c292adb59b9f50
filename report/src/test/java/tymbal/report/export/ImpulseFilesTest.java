package tymbal.report.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An oscillator with q″ + ω q′ / Q + ω² q = input. It moves the fluid at q′, and gives the voltage q. */
class ImpulseFilesTest {
    private static final double CENTRE = 2e6;
    private static final double OMEGA = 2 * Math.PI * CENTRE;
    private static final double DENSITY = 1000;
    private static final double SPEED = 1500;
    private static final double AREA = 2e-6;

    /** The test pulse is a Gaussian of this deviation in time, whose spectrum lies in the flat band. */
    private static final double PULSE_WIDTH = 0.6e-6;

    @TempDir
    Path folder;

    @Test
    void aBroadOscillatorAnswersAPulseAsItsClosedFormDoes() throws IOException {
        assertThat(write(3, evenly(0.1e6, 6e6, 120))).isEmpty();
        assertThat(largestError(3)).isLessThan(0.002);
    }

    @Test
    void aSharpOscillatorDoesSoFromFrequenciesThatCrowdAtItsPeak() throws IOException {
        double[] crowded = DoubleStream.of(evenly(-6.3, 6.8, 130))
                .map(u -> CENTRE * (1 + Math.sinh(u) / 300))
                .toArray();
        assertThat(write(150, crowded)).isEmpty();
        assertThat(largestError(150)).isLessThan(0.005);
    }

    @Test
    void aSpacingThatIsNotWarnedOfHoldsTheRinging() throws IOException {
        List<Integer> warned = new ArrayList<>();
        for (int points : new int[] {30, 60, 100, 150, 200, 250, 300, 400}) {
            List<String> warnings = write(20, evenly(0.1e6, 6e6, points));
            if (warnings.isEmpty()) {
                assertThat(largestError(20)).isLessThan(0.01);
            } else {
                assertThat(warnings).singleElement().asString().contains("raise response.points");
                warned.add(points);
            }
        }
        assertThat(warned).contains(30).doesNotContain(400);
    }

    @Test
    void aBandThatCutsTheResponseIsWarnedOfAlsoInTheFile() throws IOException {
        assertThat(write(3, evenly(1.7e6, 6e6, 120))).singleElement().asString().contains("the band cuts");
        assertThat(read("k-wave").get("warnings").toString()).contains("the band cuts");
        assertThat(write(3, evenly(1e6, 3e6, 2))).singleElement().asString().contains("are not written");
    }

    private static double[] evenly(double from, double to, int points) {
        return IntStream.range(0, points)
                .mapToDouble(i -> from + (to - from) * i / (points - 1))
                .toArray();
    }

    /** Two channels, whose mean by area is the oscillator, and one without curves. */
    private List<String> write(double quality, double[] frequencies) {
        List<Exports.Channel> channels = List.of(
                channel(quality, frequencies, AREA / 2, 1.6),
                channel(quality, frequencies, 3 * AREA / 2, 0.8),
                new Exports.Channel("idle", 1, 1, null, null, null));
        List<String> warnings = new ArrayList<>();
        ImpulseFiles.write(
                folder,
                new Exports.Data(frequencies, channels, null, new Exports.Fluid(DENSITY, SPEED, false)),
                warnings);
        return warnings;
    }

    private static Exports.Channel channel(double quality, double[] frequencies, double area, double gain) {
        Complex[] displacement = new Complex[frequencies.length];
        Complex[] velocity = new Complex[frequencies.length];
        for (int i = 0; i < frequencies.length; i++) {
            double omega = 2 * Math.PI * frequencies[i];
            displacement[i] =
                    new Complex(gain).divide(new Complex(OMEGA * OMEGA - omega * omega, omega * OMEGA / quality));
            velocity[i] = displacement[i].multiply(new Complex(0, omega));
        }
        return new Exports.Channel("ch", 1, area, null, velocity, displacement);
    }

    private JsonObject read(String tool) throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve("impulse/" + tool + ".json")))
                .getAsJsonObject();
    }

    private double largestError(double quality) throws IOException {
        JsonObject fieldII = read("field-ii");
        JsonObject kWave = read("k-wave");
        return DoubleStream.of(
                        error(fieldII, "transmit", t -> DENSITY * exact(quality, 2, t)),
                        error(fieldII, "receive", t -> exact(quality, 0, t) / AREA),
                        error(kWave, "source", t -> DENSITY * SPEED * exact(quality, 1, t)),
                        error(kWave, "sensor", t -> 2 * exact(quality, 0, t)))
                .max()
                .orElseThrow();
    }

    private static double pulse(double t) {
        return Math.exp(-t * t / (2 * PULSE_WIDTH * PULSE_WIDTH)) * Math.cos(OMEGA * t);
    }

    /** A derivative of q under the pulse, from q's impulse response Im exp(p t) / Im p, by the midpoint rule. */
    private static double exact(double quality, int derivative, double t) {
        var pole = new Complex(-OMEGA / (2 * quality), OMEGA * Math.sqrt(1 - 1 / (4 * quality * quality)));
        double from = Math.max(0, t - 6 * PULSE_WIDTH);
        double step = 0.005 / CENTRE;
        Complex factor = pole.multiply(step).exp();
        Complex wave = pole.multiply(from + step / 2).exp().multiply(pole.pow(derivative));
        double sum = 0;
        for (double age = from + step / 2; age < t + 6 * PULSE_WIDTH; age += step) {
            sum += wave.getImaginary() * pulse(t - age) * step;
            wave = wave.multiply(factor);
        }
        return sum / pole.getImaginary() + (derivative == 2 ? pulse(t) : 0);
    }

    /** Over the peak, at times from before the pulse to late in the ringing. */
    private static double error(JsonObject file, String name, DoubleUnaryOperator exact) {
        double rate = file.get("fs").getAsDouble();
        double start = file.getAsJsonObject(name).get("t0").getAsDouble();
        double[] h = new Gson().fromJson(file.getAsJsonObject(name).get("h"), double[].class);
        double miss = 0;
        double peak = 0;
        for (double t = -4e-6; t < 200e-6; t += 0.13e-6 + 0.1 * Math.abs(t)) {
            double sum = 0;
            for (int n = 0; n < h.length; n++) {
                double late = t - start - n / rate;
                sum += Math.abs(late) < 6 * PULSE_WIDTH ? h[n] * pulse(late) / rate : 0;
            }
            double expected = exact.applyAsDouble(t);
            miss = Math.max(miss, Math.abs(sum - expected));
            peak = Math.max(peak, Math.abs(expected));
        }
        return miss / peak;
    }
}
