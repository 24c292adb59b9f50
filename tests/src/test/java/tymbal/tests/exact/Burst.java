package tymbal.tests.exact;

import tymbal.model.Drive;
import tymbal.model.PointSource;
import tymbal.model.Signal;
import tymbal.model.Waveform;

/** What the source applies to one channel, until that channel opens. */
record Burst(Signal signal, double weight, double delay, double opensAt) {
    static Burst of(Drive drive, int channel) {
        double opensAt = drive.listenOnly().contains(channel)
                ? Double.NEGATIVE_INFINITY
                : drive.receiveFrom().orElse(Double.POSITIVE_INFINITY);
        return new Burst(
                drive.signal(), drive.weights().get(channel), drive.delays().get(channel), opensAt);
    }

    static Burst of(PointSource source) {
        return new Burst(source.signal(), 1, source.delay(), Double.POSITIVE_INFINITY);
    }

    double voltage(double t) {
        return t < delay || t > delay + signal.duration() ? 0 : continued(t - delay);
    }

    /** The voltage times e^(−σt) over the line's period, with its jumps placed between the samples. */
    double[] dampedSamples(LaplaceLine line) {
        double stop = Math.max(delay, Math.min(delay + signal.duration(), opensAt));
        double[] samples = new double[line.samples()];
        for (int i = 0; i < samples.length; i++) {
            double share = line.shareAfter(i, delay) - line.shareAfter(i, stop);
            samples[i] = share == 0 ? 0 : share * line.damping(i) * continued(line.time(i) - delay);
        }
        return samples;
    }

    /** The burst's formula, which also holds just outside it. */
    private double continued(double tau) {
        double carrier = signal.waveform() instanceof Waveform.Sine(double frequency)
                ? Math.sin(2 * Math.PI * frequency * tau)
                : signal.waveform().at(Math.clamp(tau, 0, signal.duration()), signal.duration());
        return weight * signal.amplitude() * carrier * window(tau / signal.duration());
    }

    private double window(double progress) {
        double b = Math.abs(2 * progress - 1);
        double hann = Math.pow(Math.sin(Math.PI * progress), 2);
        return switch (signal.window()) {
            case SMOOTH -> b >= 1 ? 0 : Math.exp(1 - Math.pow(1 - 2 * Math.pow(b, 21) / (1 + Math.pow(b, 20)), -2));
            case HANN -> hann;
            case HAMMING -> 0.08 + 0.92 * hann;
            case BLACKMAN -> hann * (0.36 + 0.64 * hann);
            case RECTANGULAR -> 1;
        };
    }
}
