package tymbal.report.figures;

import java.util.Arrays;
import java.util.function.Function;
import tymbal.results.FileNames;

/** A channel's electrical impedance R + iX, with all channels driven as they were in the run. */
@SuppressWarnings("ArrayRecordComponent")
public record Impedance(String channel, double[] frequencies, double[] resistance, double[] reactance) {
    /**
     * Z = 1 / (iω (C + Q/V)), with Q the motional charge. The recorded current would not do: it misses the impulse
     * into C at each jump of the voltage.
     */
    static Impedance of(
            String channel, Excitation source, SignalSpectrum voltage, SignalSpectrum charge, double capacitance) {
        double[] frequencies = source.frequencies();
        double[] resistance = new double[frequencies.length];
        double[] reactance = new double[frequencies.length];
        for (int i = 0; i < frequencies.length; i++) {
            int bin = source.firstBin() + i;
            double squared = Math.pow(voltage.magnitude(bin), 2);
            double omega = 2 * Math.PI * frequencies[i];
            double conductance =
                    omega * (charge.re(bin) * voltage.im(bin) - charge.im(bin) * voltage.re(bin)) / squared;
            double susceptance = omega
                    * (capacitance + (charge.re(bin) * voltage.re(bin) + charge.im(bin) * voltage.im(bin)) / squared);
            double norm = conductance * conductance + susceptance * susceptance;
            resistance[i] = conductance / norm;
            reactance[i] = -susceptance / norm;
        }
        return new Impedance(channel, frequencies, resistance, reactance);
    }

    public double[] magnitudes() {
        double[] ohms = new double[frequencies.length];
        Arrays.setAll(ohms, i -> Math.hypot(resistance[i], reactance[i]));
        return ohms;
    }

    public double[] phasesInDegrees() {
        double[] degrees = new double[frequencies.length];
        Arrays.setAll(degrees, i -> Math.toDegrees(Math.atan2(reactance[i], resistance[i])));
        return degrees;
    }

    /** One of this impedance's curves at a frequency between its points. */
    double at(double frequency, Function<Impedance, double[]> which) throws UnsupportedFigure {
        double[] curve = which.apply(this);
        int above = Arrays.binarySearch(frequencies, frequency);
        if (above >= 0) {
            return curve[above];
        }
        above = -above - 1;
        if (above == 0 || above == frequencies.length) {
            throw new UnsupportedFigure(
                    "the drive is too weak at its nominal frequency; see " + FileNames.IMPEDANCE + " for its band");
        }
        double share = (frequency - frequencies[above - 1]) / (frequencies[above] - frequencies[above - 1]);
        return (1 - share) * curve[above - 1] + share * curve[above];
    }
}
