package tymbal.meshfree.steady;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Case;
import tymbal.model.Domain;
import tymbal.results.ColumnName;
import tymbal.results.Series;
import tymbal.results.Spectra;
import tymbal.results.Transfer;

/** The curves of a steady state, in SI units and with the time dependence exp(iωt). Each has a value at each frequency. */
public final class SteadyState {
    @SuppressWarnings("ArrayRecordComponent")
    private record Curve(Transfer transfer, String subject, Complex[] values) {
        Series.Column magnitude() {
            return transfer.magnitude(subject).with(row -> values[row].norm());
        }

        Series.Column phase() {
            return transfer.phase(subject).with(row -> Math.toDegrees(values[row].getArgument()));
        }
    }

    private final Case theCase;
    private final ChannelCircuits circuits;
    private final List<Line> lines;
    private final boolean network;

    SteadyState(Case theCase, ChannelCircuits circuits, List<Line> lines, boolean network) {
        this.theCase = theCase;
        this.circuits = circuits;
        this.lines = lines;
        this.network = network;
    }

    /** No plane wave comes through a rigid bottom, and none is defined in a solid. */
    static boolean receives(Case theCase) {
        return theCase.domain().bottom() != Domain.Boundary.RIGID
                && !theCase.media().getLast().isSolid();
    }

    public double[] frequencies() {
        return lines.stream().mapToDouble(Line::frequency).toArray();
    }

    public double blockedCapacitance(int channel) {
        return circuits.blocked(channel);
    }

    /** Of a driven channel, with all driven as in the case. */
    public Optional<Complex[]> impedance(int channel) {
        return ifDriven(
                channel,
                line -> charge(line, channel)
                        .divide(voltage(line, channel))
                        .add(circuits.blocked(channel))
                        .multiply(rate(line))
                        .reciprocal());
    }

    /** Of a driven channel into the fluid, for each volt of its own source. */
    public Optional<Complex[]> volumeVelocity(int channel) {
        return ifDriven(
                channel,
                line -> line.get(line.of(Line.Part.VOLUME, channel))
                        .multiply(rate(line))
                        .divide(circuits.source(channel, line.variable())));
    }

    /** The channel's voltage while all listen, for each pascal of a uniform pressure on the still baffle. */
    public Complex[] sensitivity(int channel) {
        return curve(line -> received(line, Line.Part.PRESSED, channel));
    }

    /** By frequency, the current into each channel for a volt on each, with the others shorted. */
    public Optional<Complex[][][]> admittance() {
        return network
                ? Optional.of(lines.stream().map(this::admittance).toArray(Complex[][][]::new))
                : Optional.empty();
    }

    private Complex[][] admittance(Line line) {
        Complex[][] matrix = new Complex[line.channels()][line.channels()];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                matrix[i][j] = line.get(line.ofPair(i, j))
                        .add(i == j ? circuits.blocked(i) : 0)
                        .multiply(rate(line));
            }
        }
        return matrix;
    }

    /** ½ Re Σ V I*, to which the blocked capacitances add nothing. */
    private double power(Line line) {
        return IntStream.range(0, line.channels())
                .mapToDouble(channel -> voltage(line, channel)
                                .conjugate()
                                .multiply(charge(line, channel))
                                .multiply(rate(line))
                                .getReal()
                        / 2)
                .sum();
    }

    /** The frequencies of the power's highest peaks, the highest first. An end of the band counts only if there is no other. */
    List<Double> resonances(int most) {
        double[] power = lines.stream().mapToDouble(this::power).toArray();
        Comparator<Integer> highestFirst = Comparator.comparingDouble(i -> -power[i]);
        List<Integer> peaks = IntStream.range(1, power.length - 1)
                .filter(i -> power[i] > power[i - 1] && power[i] >= power[i + 1])
                .boxed()
                .sorted(highestFirst)
                .limit(most)
                .toList();
        return (peaks.isEmpty()
                        ? Stream.of(0, power.length - 1).sorted(highestFirst).limit(1)
                        : peaks.stream())
                .map(i -> lines.get(i).frequency())
                .toList();
    }

    Spectra spectra() {
        List<Curve> ofRuns = new ArrayList<>();
        List<Curve> others = new ArrayList<>();
        int middle = middleChannel();
        for (int n = 0; n < theCase.probes().size(); n++) {
            int probe = n;
            String name = theCase.probes().get(probe).name();
            ofRuns.add(new Curve(Transfer.TRANSMIT, name, curve(line -> line.get(line.ofProbe(probe)))));
            if (receives(theCase)) {
                others.add(new Curve(
                        Transfer.TWO_WAY,
                        name,
                        curve(line ->
                                line.get(line.ofProbe(probe)).multiply(received(line, Line.Part.RECEIVED, middle)))));
            }
        }
        for (int n = 0; n < theCase.array().channels(); n++) {
            int channel = n;
            String name = ColumnName.channel(channel);
            if (receives(theCase)) {
                ofRuns.add(
                        new Curve(Transfer.RECEIVE, name, curve(line -> received(line, Line.Part.RECEIVED, channel))));
            }
            if (circuits.listens(channel)) {
                others.add(new Curve(Transfer.CROSSTALK, name, curve(line -> voltage(line, channel))));
            }
            others.add(new Curve(Transfer.MOTIONAL, name, curve(line -> charge(line, channel))));
        }
        others.sort(Comparator.comparing(Curve::transfer));
        List<Series.Column> columns = new ArrayList<>();
        for (List<Curve> curves : List.of(ofRuns, others)) {
            curves.forEach(curve -> columns.add(curve.magnitude()));
            curves.forEach(curve -> columns.add(curve.phase()));
        }
        columns.add(ColumnName.POWER.with(row -> power(lines.get(row))));
        return new Spectra(
                lines.size(), ColumnName.FREQUENCY.with(row -> lines.get(row).frequency()), columns, impedances());
    }

    private List<Series.Column> impedances() {
        List<Series.Column> parts = new ArrayList<>();
        List<Series.Column> phases = new ArrayList<>();
        for (int channel = 0; channel < theCase.array().channels(); channel++) {
            String name = ColumnName.channel(channel);
            impedance(channel).ifPresent(ohms -> {
                parts.add(ColumnName.resistance(name).with(row -> ohms[row].getReal()));
                parts.add(ColumnName.reactance(name).with(row -> ohms[row].getImaginary()));
                phases.add(ColumnName.phase(name).with(row -> Math.toDegrees(ohms[row].getArgument())));
            });
        }
        parts.addAll(phases);
        return parts;
    }

    /** The first of those whose centres lie nearest to the centre of all membranes. */
    int middleChannel() {
        List<Site> sites = theCase.array().sites();
        double x = sites.stream().mapToDouble(Site::x).average().orElseThrow();
        double y = sites.stream().mapToDouble(Site::y).average().orElseThrow();
        double[][] offsets = new double[theCase.array().channels()][2];
        for (Site site : sites) {
            offsets[site.channel()][0] += (site.x() - x) / circuits.membranes(site.channel());
            offsets[site.channel()][1] += (site.y() - y) / circuits.membranes(site.channel());
        }
        // In whole nanometres, so that rounding breaks no tie.
        return IntStream.range(0, offsets.length)
                .boxed()
                .min(Comparator.comparingLong(
                        channel -> Math.round(1e9 * Math.hypot(offsets[channel][0], offsets[channel][1]))))
                .orElseThrow();
    }

    private static Complex rate(Line line) {
        return new Complex(0, 2 * Math.PI * line.frequency());
    }

    private static Complex charge(Line line, int channel) {
        return line.get(line.of(Line.Part.CHARGE, channel));
    }

    private Complex voltage(Line line, int channel) {
        return circuits.sent(channel, line.variable(), charge(line, channel));
    }

    private Complex received(Line line, Line.Part part, int channel) {
        return circuits.received(channel, line.variable(), line.get(line.of(part, channel)));
    }

    private Optional<Complex[]> ifDriven(int channel, Function<Line, Complex> value) {
        return circuits.isDriven(channel) ? Optional.of(curve(value)) : Optional.empty();
    }

    private Complex[] curve(Function<Line, Complex> value) {
        return lines.stream().map(value).toArray(Complex[]::new);
    }
}
