package tymbal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import tymbal.model.input.Dimension;
import tymbal.model.input.Table;
import tymbal.model.input.Value;

/** Reads {@code [drive]} and {@code [circuit]}. */
final class DriveReader {
    private DriveReader() {}

    static Drive read(
            Value value, ArrayLayout array, List<Medium> media, BiFunction<Table, Dimension, Signal> signals) {
        Table table = value.table(SignalReader.keysAnd(
                "delays", "weights", "listen_only", "receive_from", "steer", "focus", "apodization"));
        Signal signal = signals.apply(table, Dimension.VOLTAGE);
        if (table.has("focus")) {
            table.refuse("with a focus, which sets the direction", "steer");
        }
        Optional<Direction> steer = table.find("steer").map(SourceReader::direction);
        Optional<Point> focus = table.find("focus").map(point -> focus(point, media));
        Beamformer beamformer = new Beamformer(array);
        double[] aimed = steer.map(direction ->
                        beamformer.steeringDelays(direction, media.getLast().speed()))
                .or(() -> focus.map(point -> beamformer.focusingDelays(point, media, signal.frequency())))
                .orElse(new double[array.channels()]);
        double[] tapered = beamformer.weights(table.choice("apodization", Window.RECTANGULAR));
        warnOfIdleAim(table, array, steer, beamformer);
        List<Double> delays = new ArrayList<>();
        List<Double> weights = new ArrayList<>();
        List<Value> ownDelays = perChannel(table, "delays", array);
        List<Value> ownWeights = perChannel(table, "weights", array);
        for (int i = 0; i < array.channels(); i++) {
            delays.add(aimed[i] + (ownDelays.isEmpty() ? 0 : ownDelays.get(i).nonNegative(Dimension.TIME)));
            weights.add(
                    tapered[i] * (ownWeights.isEmpty() ? 1 : ownWeights.get(i).quantity(Dimension.NUMBER)));
        }
        Set<Integer> listenOnly = table.list("listen_only").stream()
                .map(channel -> channel.integer(0, array.channels() - 1))
                .collect(Collectors.toUnmodifiableSet());
        OptionalDouble receiveFrom = table.has("receive_from")
                ? OptionalDouble.of(table.nonNegative("receive_from", Dimension.TIME))
                : OptionalDouble.empty();
        return new Drive(signal, List.copyOf(delays), List.copyOf(weights), listenOnly, receiveFrom, focus);
    }

    /** Delays and weights act between channels, never within one. */
    private static void warnOfIdleAim(
            Table table, ArrayLayout array, Optional<Direction> steer, Beamformer beamformer) {
        if (array.channels() == 1) {
            for (String key : List.of("steer", "focus", "apodization")) {
                table.find(key)
                        .ifPresent(value -> value.warn(
                                "it has no effect on a single channel", "remove it, or split the array into channels"));
            }
            return;
        }
        for (int axis = 0; axis < 2 && steer.isPresent(); axis++) {
            double angle = axis == 0 ? steer.get().towardsX() : steer.get().towardsY();
            if (angle != 0 && !beamformer.spreadsAlong(axis)) {
                String name = axis == 0 ? "x" : "y";
                table.get("steer")
                        .warn(
                                "the angle towards " + name + " has no effect, as all channels have the same " + name,
                                "make it 0, or split the array into channels along " + name);
            }
        }
    }

    static Circuit circuit(Table root) {
        Table table = root.table("circuit", "source_resistance", "load_resistance", "cable_capacitance");
        return new Circuit(
                table.nonNegative("source_resistance", Dimension.RESISTANCE),
                table.optionalPositive("load_resistance", Dimension.RESISTANCE).orElse(Double.POSITIVE_INFINITY),
                table.nonNegative("cable_capacitance", Dimension.CAPACITANCE));
    }

    private static List<Value> perChannel(Table table, String key, ArrayLayout array) {
        return table.find(key)
                .map(list -> list.list(array.channels(), "one for each channel"))
                .orElse(List.of());
    }

    private static Point focus(Value value, List<Medium> media) {
        Point focus = Point.read(value);
        if (focus.z() >= 0) {
            throw value.error("the focus is not in the fluid", "give a negative z: the fluid is below the array");
        }
        if (media.size() > 1 && Double.isInfinite(media.getFirst().thickness())) {
            throw value.error(
                    "travel times are known only through flat layers, and these media come from a mesh file",
                    "give delays instead");
        }
        return focus;
    }
}
