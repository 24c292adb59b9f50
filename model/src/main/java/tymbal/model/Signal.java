package tymbal.model;

/** A burst that starts at t = 0: volts for the drive, pascals for a plane wave, m³/s for a point source. */
public record Signal(double amplitude, double duration, Waveform waveform, Window window) {
    /** Stands in a steady state whose case describes no burst. It names no frequency. */
    public static final Signal STEADY =
            new Signal(1, Double.POSITIVE_INFINITY, new Waveform.Sine(0), Window.RECTANGULAR);

    /** The value at a time since the start; 0 outside the burst. */
    public double at(double t) {
        return t < 0 || t > duration ? 0 : amplitude * waveform.at(t, duration) * window.at(t / duration);
    }

    /** The nominal frequency; for a chirp, its higher end. */
    public double frequency() {
        return waveform.frequency();
    }
}
