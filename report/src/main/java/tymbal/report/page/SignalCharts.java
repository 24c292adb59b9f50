package tymbal.report.page;

import static tymbal.results.ColumnName.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import tymbal.report.figures.Analysis;
import tymbal.report.figures.Impedance;
import tymbal.report.figures.Response;
import tymbal.report.figures.SignalSpectrum;
import tymbal.report.page.Item.Axis;
import tymbal.report.page.Item.Style;
import tymbal.results.read.FinishedRun;
import tymbal.results.setup.Setup;

/** Traces, spectra, impedances and directivity patterns. */
final class SignalCharts {
    private static final Axis TIME = new Axis("time", "s");
    private static final Axis FREQUENCY = new Axis("frequency", "Hz");
    private static final double SPECTRUM_FLOOR_DB = -80;
    private static final double PATTERN_FLOOR_DB = -50;

    private final FinishedRun run;
    private final Setup setup;
    private final Analysis analysis;

    SignalCharts(FinishedRun run, Analysis analysis) {
        this.run = run;
        this.analysis = analysis;
        setup = run.setup();
    }

    List<Item> probes() {
        int count = setup.probes().size();
        IntFunction<String> name = probe -> setup.probes().get(probe).name();
        List<Item> items =
                new ArrayList<>(Curves.of(run.times(), count, (curves, i) -> curves.add(name.apply(i), run.pressure(i)))
                        .chart("Pressure", TIME, new Axis("pressure", "Pa"), Style.LINES));
        items.addAll(spectra("Pressure spectra", count, name, run::pressure));
        items.addAll(responses("Pressure over source", "Pa"));
        return items;
    }

    List<Item> channels() {
        int count = setup.channels().size();
        double[] times = run.times();
        List<Item> items = new ArrayList<>();
        Curves driven = Curves.of(times, count, (curves, i) -> {
            if (!setup.channels().get(i).listens()) {
                curves.add(channel(i), run.voltage(i));
            }
        });
        items.addAll(driven.chart("Voltage of the driven channels", TIME, new Axis("voltage", "V"), Style.LINES));
        int[] open = IntStream.range(0, count)
                .filter(i -> firstOpenRow(i) < times.length)
                .toArray();
        items.addAll(Curves.of(
                        times, open.length, (curves, i) -> curves.add(channel(open[i]), whileOpen(open[i], Double.NaN)))
                .chart("Voltage while open", TIME, new Axis("voltage", "V"), Style.LINES));
        items.addAll(spectra("Spectra while open", open.length, i -> channel(open[i]), i -> whileOpen(open[i], 0)));
        items.addAll(responses("Voltage over source", "V"));
        items.addAll(Curves.of(
                        times, count, (curves, i) -> run.current(i).ifPresent(amps -> curves.add(channel(i), amps)))
                .chart("Current", TIME, new Axis("current", "A"), Style.LINES));
        items.addAll(Curves.of(times, count, (curves, i) -> curves.add(channel(i), run.motionalCharge(i)))
                .chart("Motional charge", TIME, new Axis("charge", "C"), Style.LINES));
        return items;
    }

    List<Item> impedance() {
        List<Item> items =
                new ArrayList<>(impedance("Magnitude", new Axis("|Z|", "Ω"), Style.LOGARITHMIC, Impedance::magnitudes));
        items.addAll(impedance("Phase", new Axis("phase", "°"), Style.LINES, Impedance::phasesInDegrees));
        return items;
    }

    List<Item> directivity() {
        List<double[]> columns = run.directivity();
        if (columns.isEmpty()) {
            return List.of();
        }
        Curves patterns = Curves.of(
                columns.getFirst(),
                columns.size() - 1,
                (curves, i) -> curves.add(
                        setup.directivities().get(i),
                        Arrays.stream(columns.get(i + 1))
                                .map(level -> Math.max(level, PATTERN_FLOOR_DB))
                                .toArray()));
        return patterns.chart("Directivity", new Axis("angle", "°"), new Axis("level", "dB"), Style.LINES);
    }

    private List<Item> impedance(String title, Axis axis, Style style, Function<Impedance, double[]> curve) {
        List<Impedance> all = analysis.impedances();
        return all.isEmpty()
                ? List.of()
                : Curves.of(
                                all.getFirst().frequencies(),
                                all.size(),
                                (curves, i) -> curves.add(all.get(i).channel(), curve.apply(all.get(i))))
                        .chart(title, FREQUENCY, axis, style);
    }

    private List<Item> responses(String title, String unit) {
        List<Response> all = analysis.responses().stream()
                .filter(response -> response.column().unit().startsWith(unit + "_"))
                .toList();
        if (all.isEmpty()) {
            return List.of();
        }
        Axis gain = new Axis(
                "gain",
                all.getFirst().column().unit().replace("m3_per_s", "(m³/s)").replace("_per_", "/"));
        return Curves.of(
                        all.getFirst().frequencies(),
                        all.size(),
                        (curves, i) -> curves.add(
                                all.get(i).column().name(), all.get(i).gain()))
                .chart(title, FREQUENCY, gain, Style.LINES);
    }

    /** In dB below each curve's own peak, over the band that the mesh resolves. */
    private List<Item> spectra(String title, int count, IntFunction<String> name, IntFunction<double[]> signal) {
        if (count == 0) {
            return List.of();
        }
        SignalSpectrum first = new SignalSpectrum(signal.apply(0), setup.sampling());
        double[] frequencies = IntStream.range(0, first.resolvedBins())
                .mapToDouble(bin -> bin * first.step())
                .toArray();
        Curves spectra = Curves.of(frequencies, count, (curves, i) -> {
            SignalSpectrum spectrum = new SignalSpectrum(signal.apply(i), setup.sampling());
            double[] levels = IntStream.range(0, frequencies.length)
                    .mapToDouble(spectrum::magnitude)
                    .toArray();
            double peak = Arrays.stream(levels).max().orElseThrow();
            Arrays.setAll(levels, bin -> Math.max(SPECTRUM_FLOOR_DB, 20 * Math.log10(levels[bin] / peak)));
            curves.add(name.apply(i), levels);
        });
        return spectra.chart(title, FREQUENCY, new Axis("level below its peak", "dB"), Style.LINES);
    }

    private int firstOpenRow(int channel) {
        return setup.channels().get(channel).firstOpenRow(setup.sampling());
    }

    private double[] whileOpen(int channel, double before) {
        double[] voltage = run.voltage(channel).clone();
        Arrays.fill(voltage, 0, firstOpenRow(channel), before);
        return voltage;
    }
}
