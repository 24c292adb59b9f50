package tymbal.report.export;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import tymbal.results.FileNames;
import tymbal.results.text.StoredFile;

/** Writes the impulse responses of the mean channel, each in the quantities that Field II and k-Wave work with. */
final class ImpulseFiles {
    private static final String BOTH = FileNames.FIELD_II + " and " + FileNames.K_WAVE;
    private static final double ALLOWED_LEVEL_AT_ENDS = 0.5;

    /** A damped oscillator's impulse response is then within about 1 %. */
    private static final double ALLOWED_MISS_AT_HALF = 0.15;

    private final Exports.Data data;
    private final Band band;
    private final JsonObject fieldII;
    private final JsonObject kWave;
    private double levelAtEnds;
    private double missAtHalf;
    private boolean held = true;

    private ImpulseFiles(Exports.Data data) {
        this.data = data;
        band = new Band(data.frequencies());
        fieldII = heading();
        kWave = heading();
    }

    /** A curve averaged over the channels that have it, weighted by their areas, and their mean area. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Mean(Complex[] curve, double area) {}

    static void write(Path folder, Exports.Data data, List<String> warnings) {
        Optional<Mean> velocity = mean(data, Exports.Channel::velocity);
        Optional<Mean> sensitivity = mean(data, Exports.Channel::sensitivity);
        if (velocity.isEmpty() && sensitivity.isEmpty()) {
            return;
        }
        if (data.frequencies().length < Band.LEAST_POINTS) {
            warnings.add(BOTH + " are not written; they need response.points of at least " + Band.LEAST_POINTS);
            return;
        }
        var files = new ImpulseFiles(data);
        velocity.ifPresent(files::addTransmit);
        sensitivity.ifPresent(files::addReceive);
        List<String> found = files.warnings();
        found.forEach(warning -> warnings.add(BOTH + ": " + warning));
        save(folder.resolve(FileNames.FIELD_II), files.fieldII, found);
        save(folder.resolve(FileNames.K_WAVE), files.kWave, found);
    }

    private static Optional<Mean> mean(Exports.Data data, Function<Exports.Channel, Complex @Nullable []> curveOf) {
        Complex[] sum = new Complex[data.frequencies().length];
        Arrays.fill(sum, Complex.ZERO);
        double area = 0;
        int count = 0;
        for (Exports.Channel channel : data.channels()) {
            Complex[] curve = curveOf.apply(channel);
            if (curve != null) {
                Arrays.setAll(sum, i -> sum[i].add(curve[i].multiply(channel.area())));
                area += channel.area();
                count++;
            }
        }
        double total = area;
        Arrays.setAll(sum, i -> sum[i].divide(total));
        return count == 0 ? Optional.empty() : Optional.of(new Mean(sum, area / count));
    }

    private JsonObject heading() {
        var json = new JsonObject();
        json.addProperty("fs", band.samplingFrequency());
        json.addProperty("flat_from_Hz", band.flatFrom());
        json.addProperty("flat_to_Hz", band.flatTo());
        json.addProperty("density", data.fluid().density());
        json.addProperty("sound_speed", data.fluid().speed());
        json.addProperty("layered", data.fluid().layered());
        return json;
    }

    /** Field II takes ρ times the acceleration. k-Wave's source.p = ρ c v injects the mass that a baffled piston does. */
    private void addTransmit(Mean velocity) {
        double density = data.fluid().density();
        judge(velocity.curve());
        fieldII.add("transmit", json(band.impulse(rateOf(velocity.curve())), density, "Pa/(m V s)", velocity));
        Band.Impulse impulse = band.impulse(velocity.curve());
        kWave.add("source", json(impulse, density * data.fluid().speed(), "Pa/(V s)", velocity));
    }

    /** Field II integrates the blocked pressure over an element. k-Wave's sensors lack the baffle, which doubles it. */
    private void addReceive(Mean sensitivity) {
        // An open channel's voltage follows the displacement, which does not fall off below the resonance.
        judge(rateOf(sensitivity.curve()));
        Band.Impulse impulse = band.impulse(sensitivity.curve());
        fieldII.add("receive", json(impulse, 1 / sensitivity.area(), "V/(N s)", sensitivity));
        kWave.add("sensor", json(impulse, 2, "V/(Pa s)", sensitivity));
    }

    /** The time derivative: iω times the curve. */
    private Complex[] rateOf(Complex[] curve) {
        Complex[] rate = new Complex[curve.length];
        Arrays.setAll(rate, i -> curve[i].multiplyPlusI().multiply(2 * Math.PI * data.frequencies()[i]));
        return rate;
    }

    private void judge(Complex[] curve) {
        levelAtEnds = Math.max(levelAtEnds, band.levelAtEnds(curve));
        missAtHalf = Math.max(missAtHalf, band.missAtHalfThePoints(curve));
    }

    private JsonObject json(Band.Impulse impulse, double factor, String unit, Mean of) {
        held &= band.holds(impulse);
        var json = new JsonObject();
        json.addProperty("unit", unit);
        json.addProperty("element_area", of.area());
        json.addProperty("t0", impulse.start());
        var samples = new JsonArray(impulse.samples().length);
        for (double sample : impulse.samples()) {
            samples.add((float) (factor * sample));
        }
        json.add("h", samples);
        return json;
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (levelAtEnds > ALLOWED_LEVEL_AT_ENDS) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the band cuts the response, which still has %.0f %% of its peak outside %.4g to %.4g Hz;"
                            + " widen it with response.from and response.to",
                    100 * levelAtEnds,
                    band.flatFrom(),
                    band.flatTo()));
        }
        if (missAtHalf > ALLOWED_MISS_AT_HALF) {
            warnings.add("the frequencies lie too far apart to hold the ringing; raise response.points");
        }
        if (!held) {
            warnings.add("the ringing outlasts the longest impulse response that is written; lower response.to");
        }
        return warnings;
    }

    private static void save(Path file, JsonObject json, List<String> warnings) {
        var list = new JsonArray();
        warnings.forEach(list::add);
        json.add("warnings", list);
        StoredFile.write(file, writer -> writer.write(json + "\n"));
    }
}
