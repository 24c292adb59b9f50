package tymbal.report.figures;

import java.util.Arrays;
import java.util.List;
import tymbal.report.figures.Figure.Group;
import tymbal.report.figures.Figure.Subject;
import tymbal.results.ColumnName;
import tymbal.results.FileNames;
import tymbal.results.SummaryKeys;
import tymbal.results.read.FinishedRun;
import tymbal.results.setup.Setup;

/** The figures of probes and channels. */
final class SignalFigures {
    private final FinishedRun run;
    private final Setup setup;
    private final Setup.Timing sampling;
    private final Analysis analysis;
    private final boolean transmits;
    private final Attempt<Excitation> source;
    private final Attempt<Double> drivenMotion;

    SignalFigures(FinishedRun run, Analysis analysis) {
        this.run = run;
        this.analysis = analysis;
        setup = run.setup();
        sampling = setup.sampling();
        transmits = setup.transmits();
        source = Attempt.once(() -> Excitation.of(run.setup()));
        drivenMotion = Attempt.once(this::largestDrivenMotion);
    }

    void addProbe(int probe) {
        Subject subject = new Subject(Group.PROBES, setup.probes().get(probe).name());
        double[] pressure = run.pressure(probe);
        analysis.add(subject, Measure.PEAK_PRESSURE, () -> Trace.peak(pressure, sampling));
        if (transmits) {
            analysis.add(subject, Measure.TRANSMIT_SENSITIVITY, () -> peakOverSource(pressure));
        }
        addPulse(subject, ColumnName.pressure(subject.name()), new Trace(pressure, sampling));
    }

    void addChannel(int index) {
        Setup.Channel channel = setup.channels().get(index);
        Subject subject = new Subject(Group.CHANNELS, ColumnName.channel(index));
        double[] voltage = run.voltage(index);
        if (channel.driven()) {
            Attempt<Impedance> z = Attempt.once(() -> impedance(subject, index));
            double frequency = sampling.frequency();
            analysis.add(subject, Measure.IMPEDANCE, () -> z.get().at(frequency, Impedance::magnitudes));
            analysis.add(subject, Measure.IMPEDANCE_PHASE, () -> z.get().at(frequency, Impedance::phasesInDegrees));
        }
        int firstOpen = channel.firstOpenRow(sampling);
        if (firstOpen < voltage.length) {
            double[] open = Arrays.copyOfRange(voltage, firstOpen, voltage.length);
            analysis.add(subject, Measure.PEAK_RECEIVED, () -> Trace.peak(open, sampling));
        }
        if (!transmits) {
            Setup.Source only = setup.source();
            if (only != null && only.kind() == Setup.SourceKind.PLANE_WAVE) {
                analysis.add(subject, Measure.RECEIVE_SENSITIVITY, () -> peakOverSource(voltage));
            }
            addPulse(subject, ColumnName.voltage(index), new Trace(voltage, sampling));
        } else if (!channel.driven()) {
            if (channel.listens()) {
                analysis.add(subject, Measure.CROSSTALK, () -> decibels(peakOverSource(voltage)));
            }
            analysis.add(subject, Measure.MOTIONAL_CROSSTALK, () -> decibels(motion(index) / drivenMotion.get()));
        }
    }

    void addWorstCrosstalk() {
        if (transmits && setup.channels().size() > 1) {
            addWorstCrosstalk(analysis);
        }
    }

    static void addWorstCrosstalk(Analysis analysis) {
        List<Figure> listeners = analysis.figures().stream()
                .filter(figure -> figure.measure() == Measure.CROSSTALK)
                .toList();
        analysis.add(
                Subject.ARRAY,
                Measure.CROSSTALK,
                () -> listeners.stream()
                        .flatMapToDouble(figure -> figure.value().stream())
                        .max()
                        .orElseThrow(() -> new UnsupportedFigure(
                                listeners.isEmpty()
                                        ? "no channel listens; set drive.listen_only"
                                        : listeners.getFirst().reason())));
    }

    private void addPulse(Subject subject, ColumnName column, Trace signal) {
        Attempt<double[]> gain = Attempt.once(() -> {
            double[] found = source.get().gain(signal);
            analysis.responses()
                    .add(new Response(
                            column.per(source.get().unit()), source.get().frequencies(), found));
            return found;
        });
        Attempt<Double> low = () -> source.get().edge(gain.get(), -1);
        Attempt<Double> high = () -> source.get().edge(gain.get(), 1);
        analysis.add(subject, Measure.CENTRE_FREQUENCY, () -> (high.get() + low.get()) / 2);
        analysis.add(subject, Measure.BANDWIDTH, () -> high.get() - low.get());
        analysis.add(subject, Measure.RING_DOWN, () -> source.get().ringDown(signal));
    }

    private Impedance impedance(Subject subject, int channel) throws UnsupportedFigure {
        double capacitance = run.summary()
                .number(SummaryKeys.CAPACITANCE)
                .orElseThrow(
                        () -> new UnsupportedFigure(FileNames.SUMMARY + " does not give the membrane's capacitance"));
        Impedance impedance = Impedance.of(
                subject.name(),
                source.get(),
                new SignalSpectrum(run.voltage(channel), sampling),
                new Trace(run.motionalCharge(channel), sampling).wholeSpectrum(),
                setup.channels().get(channel).membranes() * capacitance);
        analysis.impedances().add(impedance);
        return impedance;
    }

    private double peakOverSource(double[] signal) throws UnsupportedFigure {
        double sourcePeak = source.get().peak();
        return Trace.settledPeak(signal, sampling) / sourcePeak;
    }

    /** A channel's peak motional charge per membrane. */
    private double motion(int channel) throws UnsupportedFigure {
        return Trace.settledPeak(run.motionalCharge(channel), sampling)
                / setup.channels().get(channel).membranes();
    }

    private double largestDrivenMotion() throws UnsupportedFigure {
        double largest = 0;
        for (int channel = 0; channel < setup.channels().size(); channel++) {
            largest = setup.channels().get(channel).driven() ? Math.max(largest, motion(channel)) : largest;
        }
        return largest;
    }

    static double decibels(double ratio) {
        return 20 * Math.log10(ratio);
    }
}
