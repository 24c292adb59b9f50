package tymbal.model;

import java.util.List;
import java.util.function.BiFunction;
import tymbal.model.input.Dimension;
import tymbal.model.input.Limits;
import tymbal.model.input.Table;
import tymbal.model.input.Value;

/** Reads {@code [plane_wave]} and {@code [[point_source]]}. */
final class SourceReader {
    private SourceReader() {}

    static PlaneWave planeWave(Value value, List<Medium> media, BiFunction<Table, Dimension, Signal> signals) {
        Table table = value.table(SignalReader.keysAnd("angle"));
        if (media.getLast().isSolid()) {
            throw value.error(
                    "it arrives through the last medium, and " + media.getLast().name() + " is a solid",
                    "give that medium a thickness, and add a fluid after it");
        }
        return new PlaneWave(
                signals.apply(table, Dimension.PRESSURE),
                table.find("angle").map(SourceReader::direction).orElse(new Direction(0, 0)));
    }

    static List<PointSource> pointSources(Table root, Domain domain, List<Obstacle> obstacles, List<Medium> media) {
        return root.list("point_source", Limits.PROBES).stream()
                .map(value -> value.table(SignalReader.keysAnd("at", "delay")))
                .map(table -> new PointSource(
                        place(table.get("at"), domain, obstacles, media),
                        SignalReader.read(table, Dimension.VOLUME_FLOW),
                        table.nonNegative("delay", Dimension.TIME)))
                .toList();
    }

    /** A source on the face of a solid is refused too, as rounding would decide on which side it lies. */
    private static Point place(Value value, Domain domain, List<Obstacle> obstacles, List<Medium> media) {
        Point point = DomainReader.pointInFluid(value, domain, obstacles, "");
        double top = 0;
        for (Medium medium : media) {
            double bottom = top + medium.thickness();
            if (medium.isSolid() && -point.z() >= top * (1 - 1e-9) && -point.z() <= bottom * (1 + 1e-9)) {
                throw value.error(
                        "the point lies in or on " + medium.name() + ", which is a solid", "move it into a fluid");
            }
            top = bottom;
        }
        return point;
    }

    /** One angle towards x, or two: towards x and towards y. */
    static Direction direction(Value value) {
        List<Value> angles = value.isList() ? value.list(2, "the angles towards x and towards y") : List.of(value);
        double x = angles.getFirst().quantity(Dimension.ANGLE);
        double y = angles.size() == 2 ? angles.getLast().quantity(Dimension.ANGLE) : 0;
        // sin² x + sin² y < 1, for angles within a quarter turn.
        if (Math.abs(x) + Math.abs(y) >= Math.PI / 2) {
            throw value.error("this direction does not point into the fluid", "keep it within 90 deg of the axis");
        }
        return new Direction(x, y);
    }
}
