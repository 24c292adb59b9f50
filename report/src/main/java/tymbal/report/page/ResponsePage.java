package tymbal.report.page;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import tymbal.report.figures.Analysis;
import tymbal.report.page.Item.Axis;
import tymbal.report.page.Item.Style;
import tymbal.results.ColumnName;
import tymbal.results.ResonantMotion;
import tymbal.results.SummaryKeys;
import tymbal.results.Transfer;
import tymbal.results.hdf5.FieldReader;
import tymbal.results.read.FinishedResponse;
import tymbal.results.setup.ResponseSetup;
import tymbal.results.setup.Setup;

/** The chapters of a steady state's {@code report.html}, in order. */
public final class ResponsePage {
    private static final Axis DEFLECTION = new Axis("deflection", "m/V");
    private static final Axis LEVEL = new Axis("level", "dB");
    private static final double FLOOR_DB = -200;

    private final FinishedResponse response;
    private final ResponseSetup setup;

    private ResponsePage(FinishedResponse response) {
        this.response = response;
        setup = response.setup();
    }

    public static void write(Path file, FinishedResponse response, FieldReader fields, Analysis analysis) {
        new ResponsePage(response).page(fields, analysis).write(file);
    }

    private Page page(FieldReader fields, Analysis analysis) {
        RunFacts facts = new RunFacts(response.summary());
        Page page = new Page(setup.caseName(), subtitle());
        page.add("Warnings", facts.warnings());
        page.add("Figures", FigureTables.of(analysis.figures()));
        page.add("Transmit", withPhase("Pressure over source", Transfer.TRANSMIT, setup.probes()));
        if (response.receives()) {
            page.add("Receive", withPhase("Voltage over incident pressure", Transfer.RECEIVE, channels(_ -> true)));
            page.add("Two-way", withPhase("Transmit times receive", Transfer.TWO_WAY, setup.probes()));
        }
        page.add("Impedance", Item.joined(SignalCharts.impedance(analysis.impedances()), power()));
        page.add("Crosstalk", crosstalk());
        page.add("Beam", SignalCharts.directivity(setup.directivities(), response.directivity()));
        page.add("Array", array(fields));
        page.add("Cost", facts.cost());
        page.add("Case", List.of(new Item.Listing(setup.caseName(), RunPage.shortened(setup.caseText()))));
        return page;
    }

    private String subtitle() {
        double[] frequencies = response.frequencies();
        return String.join(
                " · ",
                RunPage.counted(setup.membranes().x().length, "membrane") + " in "
                        + RunPage.counted(setup.channels().size(), "channel"),
                "steady state from " + Units.format(frequencies[0], "Hz") + " to "
                        + Units.format(frequencies[frequencies.length - 1], "Hz"),
                ("Tymbal " + response.summary().text(SummaryKeys.VERSION).orElse("")).strip());
    }

    private List<Item> withPhase(String title, Transfer transfer, List<String> names) {
        return Item.joined(
                chart(
                        title,
                        new Axis("gain", transfer.unit()),
                        names,
                        name -> response.response(transfer.magnitude(name))),
                chart("Phase", new Axis("phase", "°"), names, name -> response.response(transfer.phase(name))));
    }

    private List<Item> power() {
        return chart(
                "Electrical power at 1 V",
                new Axis("power", "W"),
                List.of("the array"),
                _ -> response.response(ColumnName.POWER));
    }

    private List<Item> crosstalk() {
        return Item.joined(
                chart(
                        "Voltage of the listening channels over source",
                        LEVEL,
                        channels(Setup.Channel::listens),
                        name -> Arrays.stream(response.response(Transfer.CROSSTALK.magnitude(name)))
                                .map(ratio -> Math.max(FLOOR_DB, 20 * Math.log10(ratio)))
                                .toArray()),
                setup.channels().size() == 1
                        ? List.of()
                        : chart(
                                "Motional charge over source",
                                new Axis("charge", Transfer.MOTIONAL.unit()),
                                channels(_ -> true),
                                name -> response.response(Transfer.MOTIONAL.magnitude(name))));
    }

    private List<Item> chart(String title, Axis y, List<String> names, Function<String, double[]> curve) {
        double[] frequencies = response.frequencies();
        return new Curves(frequencies, names.size(), names::get)
                .chart(
                        title,
                        SignalCharts.FREQUENCY,
                        y,
                        frequencies.length > 1 ? Style.LINES : Style.POINTS,
                        i -> curve.apply(names.get(i)));
    }

    private List<String> channels(Predicate<Setup.Channel> wanted) {
        return IntStream.range(0, setup.channels().size())
                .filter(i -> wanted.test(setup.channels().get(i)))
                .mapToObj(ColumnName::channel)
                .toList();
    }

    private List<Item> array(FieldReader fields) {
        List<Item> items = new ArrayList<>();
        fields.resonances().forEach(motion -> items.addAll(pictures(motion)));
        if (items.isEmpty()) {
            items.add(Drawings.noMotion(fields));
        }
        items.add(Drawings.channels(setup.membranes()));
        return items;
    }

    /** Of the mode that moves most. The second picture shows which membranes move against each other. */
    private List<Item> pictures(ResonantMotion motion) {
        double[] values = motion.amplitudes();
        int modes = values.length / (2 * setup.membranes().x().length);
        IntFunction<Complex> entry = n -> new Complex(values[2 * n], values[2 * n + 1]);
        int largest = IntStream.range(0, values.length / 2)
                .boxed()
                .max(Comparator.comparingDouble(n -> entry.apply(n).norm()))
                .orElseThrow();
        Complex turn = new Complex(0, -entry.apply(largest).getArgument()).exp();
        IntFunction<Complex> amplitude = membrane -> entry.apply(membrane * modes + largest % modes);
        String subject = "Mode " + (largest % modes + 1) + " at " + Units.format(motion.frequency(), "Hz");
        return List.of(
                Drawings.arrayMap(
                        setup.membranes(),
                        subject + ": amplitude",
                        DEFLECTION,
                        i -> amplitude.apply(i).norm()),
                Drawings.arrayMap(
                        setup.membranes(),
                        subject + ": the instant of the largest deflection",
                        DEFLECTION,
                        i -> amplitude.apply(i).multiply(turn).getReal()));
    }
}
