package tymbal.report.figures;

import java.util.Arrays;
import tymbal.report.figures.Figure.Group;
import tymbal.report.figures.Figure.Subject;
import tymbal.results.ColumnName;
import tymbal.results.FileNames;
import tymbal.results.Transfer;
import tymbal.results.read.FinishedResponse;
import tymbal.results.setup.ResponseSetup;
import tymbal.results.setup.Setup;

/** The figures of the array, its probes and its channels in the steady state. */
final class SteadyFigures {
    private final FinishedResponse response;
    private final ResponseSetup setup;
    private final Analysis analysis;
    private final double[] frequencies;

    /** The root of the power, which is an amplitude as the other curves are. */
    private final Lobe power;

    /** At each frequency, the motional charge per membrane of the driven channel that moves most. */
    private final double[] drivenMotion;

    SteadyFigures(FinishedResponse response, Analysis analysis) {
        this.response = response;
        this.analysis = analysis;
        setup = response.setup();
        frequencies = response.frequencies();
        power = new Lobe(
                frequencies,
                Arrays.stream(response.response(ColumnName.POWER))
                        .map(watts -> Math.sqrt(Math.max(0, watts)))
                        .toArray());
        drivenMotion = new double[frequencies.length];
        for (int channel = 0; channel < setup.channels().size(); channel++) {
            if (setup.channels().get(channel).driven()) {
                double[] own = motion(channel);
                Arrays.setAll(drivenMotion, i -> Math.max(drivenMotion[i], own[i]));
            }
        }
    }

    void addAll() {
        analysis.add(Subject.ARRAY, Measure.RESONANCE, power::peakFrequency);
        analysis.add(Subject.ARRAY, Measure.QUALITY_FACTOR, power::qualityFactor);
        if (setup.probes().isEmpty()) {
            analysis.add(Subject.ARRAY, Measure.TRANSMIT_SENSITIVITY, () -> {
                throw new UnsupportedFigure("the case has no probe; add a [[probe]]");
            });
        }
        setup.probes().forEach(this::addProbe);
        for (int channel = 0; channel < setup.channels().size(); channel++) {
            addChannel(channel);
        }
        if (setup.channels().size() > 1) {
            SignalFigures.addWorstCrosstalk(analysis);
        }
    }

    private void addProbe(String name) {
        Subject subject = new Subject(Group.PROBES, name);
        addBand(subject, Transfer.TRANSMIT, Measure.TRANSMIT_SENSITIVITY);
        if (response.receives()) {
            Lobe twoWay = new Lobe(frequencies, response.response(Transfer.TWO_WAY.magnitude(name)));
            analysis.add(subject, Measure.TWO_WAY_SENSITIVITY, twoWay::peak);
            analysis.add(subject, Measure.TWO_WAY_CENTRE_FREQUENCY, twoWay::centre);
            analysis.add(subject, Measure.TWO_WAY_BANDWIDTH, twoWay::bandwidth);
        }
    }

    private void addChannel(int index) {
        Setup.Channel channel = setup.channels().get(index);
        String name = ColumnName.channel(index);
        Subject subject = new Subject(Group.CHANNELS, name);
        if (response.receives()) {
            addBand(subject, Transfer.RECEIVE, Measure.RECEIVE_SENSITIVITY);
        }
        if (channel.driven()) {
            Impedance z = new Impedance(
                    name,
                    frequencies,
                    response.impedance(ColumnName.resistance(name)),
                    response.impedance(ColumnName.reactance(name)));
            analysis.impedances().add(z);
            analysis.add(subject, Measure.IMPEDANCE, () -> z.at(workingFrequency(), Impedance::magnitudes));
            analysis.add(subject, Measure.IMPEDANCE_PHASE, () -> z.at(workingFrequency(), Impedance::phasesInDegrees));
            return;
        }
        if (channel.listens()) {
            analysis.add(
                    subject,
                    Measure.CROSSTALK,
                    () -> decibels(highest(response.response(Transfer.CROSSTALK.magnitude(name)))));
        }
        analysis.add(
                subject, Measure.MOTIONAL_CROSSTALK, () -> decibels(highest(motion(index)) / highest(drivenMotion)));
    }

    private void addBand(Subject subject, Transfer transfer, Measure sensitivity) {
        Lobe lobe = new Lobe(frequencies, response.response(transfer.magnitude(subject.name())));
        analysis.add(subject, sensitivity, lobe::peak);
        analysis.add(subject, Measure.PEAK_FREQUENCY, lobe::peakFrequency);
        analysis.add(subject, Measure.CENTRE_FREQUENCY, lobe::centre);
        analysis.add(subject, Measure.BANDWIDTH, lobe::bandwidth);
        analysis.add(subject, Measure.FRACTIONAL_BANDWIDTH, () -> 100 * lobe.bandwidth() / lobe.centre());
        analysis.add(subject, Measure.QUALITY_FACTOR, lobe::qualityFactor);
    }

    private double workingFrequency() throws UnsupportedFigure {
        Double named = setup.frequency();
        if (named == null) {
            return frequencies.length == 1 ? frequencies[0] : power.peakFrequency();
        }
        if (named < frequencies[0] || named > frequencies[frequencies.length - 1]) {
            throw new UnsupportedFigure("drive.frequency lies outside the band; see " + FileNames.IMPEDANCE);
        }
        return named;
    }

    private double[] motion(int channel) {
        int membranes = setup.channels().get(channel).membranes();
        return Arrays.stream(response.response(Transfer.MOTIONAL.magnitude(ColumnName.channel(channel))))
                .map(charge -> charge / membranes)
                .toArray();
    }

    private static double highest(double[] curve) {
        return Arrays.stream(curve).max().orElseThrow();
    }

    private static double decibels(double ratio) throws UnsupportedFigure {
        if (!(ratio > 0)) {
            throw new UnsupportedFigure("the response is zero throughout");
        }
        return SignalFigures.decibels(ratio);
    }
}
