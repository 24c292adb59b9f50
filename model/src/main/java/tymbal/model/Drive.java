package tymbal.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Channel i is held at weights[i] · signal(t − delays[i]) until it opens.
 *
 * @param delays one for each channel, with those for steering or focusing included
 * @param weights one for each channel, with the apodization included
 * @param listenOnly channels that are open throughout
 * @param receiveFrom when all channels open
 * @param focus what the delays aim at
 */
public record Drive(
        Signal signal,
        List<Double> delays,
        List<Double> weights,
        Set<Integer> listenOnly,
        OptionalDouble receiveFrom,
        Optional<Point> focus) {
    /** Whether a channel sends anything before a time. */
    public boolean sendsBefore(int channel, double time) {
        return !listenOnly.contains(channel)
                && weights.get(channel) != 0
                && delays.get(channel) < Math.min(time, receiveFrom.orElse(time));
    }

    /** The source voltage of a channel. */
    public double voltage(int channel, double t) {
        return weights.get(channel) * signal.at(t - delays.get(channel));
    }
}
