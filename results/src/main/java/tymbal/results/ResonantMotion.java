package tymbal.results;

/**
 * How the membranes move in the steady state at one frequency.
 *
 * @param amplitudes in m/V: by membrane, then by mode, the real and the imaginary part
 */
@SuppressWarnings("ArrayRecordComponent")
public record ResonantMotion(double frequency, double[] amplitudes) {}
