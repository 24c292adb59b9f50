package tymbal.meshfree.steady;

import org.hipparchus.complex.Complex;
import tymbal.meshfree.lines.FrequencyLines;

/**
 * All that is kept of the solutions at one frequency.
 *
 * @param values complex, as pairs: each part of all channels in turn, the probes' pressures, and perhaps the network
 */
@SuppressWarnings({"ArrayRecordComponent", "EnumOrdinal"})
record Line(double frequency, int channels, int probes, double[] values) {

    /** What each channel has. */
    enum Part {
        /** Σ η q, for each volt of the source. */
        CHARGE,
        /** The volume that its membranes displace, likewise. */
        VOLUME,
        /** Σ η q while all listen, for each pascal of the plane wave. */
        RECEIVED,
        /** The same for each pascal of a uniform pressure on the still baffle. */
        PRESSED
    }

    /** The length of its values. */
    static long width(int channels, int probes, boolean network) {
        return 2 * ((long) Part.values().length * channels + probes + (network ? (long) channels * channels : 0));
    }

    Complex variable() {
        return FrequencyLines.steady(frequency);
    }

    int of(Part part, int channel) {
        return part.ordinal() * channels + channel;
    }

    int ofProbe(int probe) {
        return Part.values().length * channels + probe;
    }

    /** Σ η q of one channel for each volt on another, with the rest shorted. */
    int ofPair(int channel, int source) {
        return ofProbe(probes) + channel * channels + source;
    }

    Complex get(int entry) {
        return new Complex(values[2 * entry], values[2 * entry + 1]);
    }

    void set(int entry, Complex value) {
        values[2 * entry] = value.getReal();
        values[2 * entry + 1] = value.getImaginary();
    }
}
