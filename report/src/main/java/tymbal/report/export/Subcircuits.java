package tymbal.report.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.complex.Complex;
import tymbal.results.FileNames;
import tymbal.results.text.StoredFile;

/** Writes a SPICE library with a fitted subcircuit for each channel whose impedance is known. */
final class Subcircuits {
    private static final String AS_DRIVEN = "all channels driven as in the case";
    private static final String ALONE = "the other channels shorted";

    private Subcircuits() {}

    private record Fitted(
            String name, String meaning, EquivalentCircuit circuit, FitTarget.Errors errors, boolean active) {}

    static void write(Path folder, Exports.Data data, List<String> warnings) {
        List<Fitted> fits = new ArrayList<>();
        var fitter = new CircuitFit();
        for (int c = 0; c < data.channels().size(); c++) {
            Exports.Channel channel = data.channels().get(c);
            Complex[] impedance = channel.impedance();
            Optional<Complex[]> alone = Optional.ofNullable(data.admittance()).map(diagonal(c));
            if (impedance != null) {
                Complex[] admittance =
                        Arrays.stream(impedance).map(Complex::reciprocal).toArray(Complex[]::new);
                fits.add(fit(
                        fitter,
                        channel.name(),
                        AS_DRIVEN,
                        new FitTarget(data.frequencies(), admittance, channel.capacitance())));
            }
            if (alone.isPresent() && (impedance == null || data.channels().size() > 1)) {
                String name = channel.name() + (impedance == null ? "" : "_alone");
                fits.add(fit(
                        fitter, name, ALONE, new FitTarget(data.frequencies(), alone.get(), channel.capacitance())));
            }
        }
        if (!fits.isEmpty()) {
            StringBuilder text = new StringBuilder(heading(data));
            fits.forEach(fit -> append(fit, text));
            StoredFile.write(folder.resolve(FileNames.SPICE), writer -> writer.append(text));
            warnOfPoor(fits, warnings);
        }
    }

    private static Function<Complex[][][], Complex[]> diagonal(int channel) {
        return matrices -> Arrays.stream(matrices).map(y -> y[channel][channel]).toArray(Complex[]::new);
    }

    private static Fitted fit(CircuitFit fitter, String name, String meaning, FitTarget target) {
        EquivalentCircuit circuit = fitter.fit(target);
        return new Fitted(name, meaning, circuit, target.errors(circuit), target.isActive());
    }

    private static String heading(Exports.Data data) {
        double[] frequencies = data.frequencies();
        return String.format(Locale.ROOT, """
                * Tymbal: a passive circuit for each channel, fitted to its impedance.
                * The errors are the largest at %d frequencies from %.6g to %.6g Hz.
                * The circuits do not hold outside that band.
                """, frequencies.length, frequencies[0], frequencies[frequencies.length - 1]);
    }

    private static void append(Fitted fit, StringBuilder text) {
        String name = fit.name().replaceAll("\\W", "_");
        text.append("\n* " + name + ": " + describe(fit.errors()) + ", with " + fit.meaning() + "\n");
        text.append(".subckt " + name + " p n\n");
        text.append("C0 p n " + fit.circuit().capacitance() + "\n");
        List<Branch> branches = new ArrayList<>(fit.circuit().branches());
        branches.sort(Comparator.comparingDouble(Branch::omega));
        for (int k = 1; k <= branches.size(); k++) {
            Branch branch = branches.get(k - 1);
            String node = "a" + k;
            text.append("C" + k + " p " + node + " " + branch.capacitance() + "\n");
            if (branch.seriesResistance() > 0) {
                text.append("R" + k + " " + node + " b" + k + " " + branch.seriesResistance() + "\n");
                node = "b" + k;
            }
            text.append("L" + k + " " + node + " n " + branch.inductance() + "\n");
            if (branch.shuntConductance() > 0) {
                text.append("RL" + k + " " + node + " n " + 1 / branch.shuntConductance() + "\n");
            }
        }
        text.append(".ends " + name + "\n");
    }

    private static void warnOfPoor(List<Fitted> fits, List<String> warnings) {
        List<Fitted> poor =
                fits.stream().filter(fit -> fit.errors().overLimit() > 1).toList();
        poor.stream()
                .max(Comparator.comparingDouble(fit -> fit.errors().overLimit()))
                .ifPresent(worst -> warnings.add(String.format(
                        Locale.ROOT,
                        "%s: %d of %d circuits fit poorly, and worst %s, with an %s; %s",
                        FileNames.SPICE,
                        poor.size(),
                        fits.size(),
                        worst.name(),
                        describe(worst.errors()),
                        worst.active()
                                ? "its neighbours drive power out of it, which no passive circuit can match"
                                : "narrow the band with response.from and response.to")));
    }

    private static String describe(FitTarget.Errors errors) {
        return String.format(
                Locale.ROOT,
                "error of %.2f %% in the impedance and %.2f %% in its real part",
                100 * errors.impedance(),
                100 * errors.resistance());
    }
}
