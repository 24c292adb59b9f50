package tymbal.report.page;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import tymbal.report.figures.Analysis;
import tymbal.report.figures.Impedance;
import tymbal.report.figures.Response;
import tymbal.report.figures.SignalSpectrum;
import tymbal.report.page.Item.Axis;
import tymbal.report.page.Item.Style;
import tymbal.results.ColumnName;
import tymbal.results.read.FinishedRun;
import tymbal.results.setup.Setup;

/** Traces, spectra, impedances and directivity patterns. */
final class SignalCharts {
    private static final Axis TIME = new Axis("time", "s");
    static final Axis FREQUENCY = new Axis("frequency", "Hz");
    private static final Axis VOLTAGE = new Axis("voltage", "V");
    private static final double[] NONE = {};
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
        Curves all = new Curves(run.times(), count, name);
        return Item.joined(
                all.chart("Pressure", TIME, new Axis("pressure", "Pa"), Style.LINES, run::pressure),
                spectra("Pressure spectra", count, name, run::pressure),
                responses("Pressure over source", "Pa"));
    }

    List<Item> channels() {
        int count = setup.channels().size();
        int[] open = IntStream.range(0, count)
                .filter(i -> firstOpenRow(i) < run.times().length)
                .toArray();
        IntFunction<String> openName = i -> ColumnName.channel(open[i]);
        IntFunction<double[]> driven = i -> setup.channels().get(i).listens() ? NONE : run.voltage(i);
        IntFunction<double[]> current = i -> run.current(i).orElse(NONE);
        Curves all = new Curves(run.times(), count, ColumnName::channel);
        Curves opened = new Curves(run.times(), open.length, openName);
        return Item.joined(
                all.chart("Voltage of the driven channels", TIME, VOLTAGE, Style.LINES, driven),
                opened.chart("Voltage while open", TIME, VOLTAGE, Style.LINES, i -> whileOpen(open[i], Double.NaN)),
                spectra("Spectra while open", open.length, openName, i -> whileOpen(open[i], 0)),
                responses("Voltage over source", "V"),
                all.chart("Current", TIME, new Axis("current", "A"), Style.LINES, current),
                all.chart("Motional charge", TIME, new Axis("charge", "C"), Style.LINES, run::motionalCharge));
    }

    static List<Item> impedance(List<Impedance> all) {
        if (all.isEmpty()) {
            return List.of();
        }
        IntFunction<String> name = i -> all.get(i).channel();
        IntFunction<double[]> ohms = i -> all.get(i).magnitudes();
        IntFunction<double[]> degrees = i -> all.get(i).phasesInDegrees();
        Curves curves = new Curves(all.getFirst().frequencies(), all.size(), name);
        return Item.joined(
                curves.chart("Magnitude", FREQUENCY, new Axis("|Z|", "Ω"), Style.LOGARITHMIC, ohms),
                curves.chart("Phase", FREQUENCY, new Axis("phase", "°"), Style.LINES, degrees));
    }

    /** The columns are the angles, then a pattern for each name. */
    static List<Item> directivity(List<String> names, List<double[]> columns) {
        if (columns.isEmpty()) {
            return List.of();
        }
        IntFunction<double[]> levels = i -> Arrays.stream(columns.get(i + 1))
                .map(level -> Math.max(level, PATTERN_FLOOR_DB))
                .toArray();
        return new Curves(columns.getFirst(), columns.size() - 1, names::get)
                .chart("Directivity", new Axis("angle", "°"), new Axis("level", "dB"), Style.LINES, levels);
    }

    private List<Item> responses(String title, String unit) {
        List<Response> all = analysis.responses().stream()
                .filter(response -> response.column().unit().startsWith(unit + "_"))
                .toList();
        if (all.isEmpty()) {
            return List.of();
        }
        String ratio = all.getFirst().column().unit();
        Axis gain = new Axis("gain", ratio.replace("m3_per_s", "(m³/s)").replace("_per_", "/"));
        IntFunction<String> name = i -> all.get(i).column().name();
        return new Curves(all.getFirst().frequencies(), all.size(), name)
                .chart(title, FREQUENCY, gain, Style.LINES, i -> all.get(i).gain());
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
        Axis level = new Axis("level below its peak", "dB");
        return new Curves(frequencies, count, name).chart(title, FREQUENCY, level, Style.LINES, i -> {
            SignalSpectrum spectrum = new SignalSpectrum(signal.apply(i), setup.sampling());
            double[] levels = IntStream.range(0, frequencies.length)
                    .mapToDouble(spectrum::magnitude)
                    .toArray();
            double peak = Arrays.stream(levels).max().orElseThrow();
            Arrays.setAll(levels, bin -> Math.max(SPECTRUM_FLOOR_DB, 20 * Math.log10(levels[bin] / peak)));
            return levels;
        });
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
