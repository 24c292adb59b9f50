package tymbal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import tymbal.model.input.Dimension;
import tymbal.model.input.Limits;
import tymbal.model.input.Quantity;
import tymbal.model.input.Table;
import tymbal.model.input.Value;

/** Reads the requests for pictures: {@code [[snapshot]]}, {@code [[beam_map]]} and {@code [[directivity]]}. */
final class MapReader {
    private static final int SNAPSHOT_POINTS_PER_WAVELENGTH = 8;
    private static final int BEAM_POINTS_PER_WAVELENGTH = 2;
    private static final double ROUNDING = 1e-9;

    private MapReader() {}

    static List<Snapshot> snapshots(Table root, Domain domain, Domain fluid, Time time, double wavelength) {
        Point size = domain.size();
        Domain box = new Domain(fluid.size(), Domain.Shape.BOX, domain.sides(), domain.bottom());
        List<Snapshot> snapshots = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Value value : root.list("snapshot", Limits.MAPS)) {
            Table table = value.table("name", "field", "from", "to", "spacing", "times", "every");
            Function<Value, Point> corner = point -> DomainReader.pointInFluid(point, box, List.of(), "");
            Point from = table.find("from").map(corner).orElse(new Point(-size.x() / 2, -size.y() / 2, -size.z()));
            Point to = table.find("to").map(corner).orElse(new Point(size.x() / 2, size.y() / 2, 0));
            Snapshot.Field field = table.choice("field", Snapshot.Field.PRESSURE);
            snapshots.add(new Snapshot(
                    table.get("name").uniqueName(names),
                    field,
                    grid(table, from, to, wavelength / SNAPSHOT_POINTS_PER_WAVELENGTH),
                    times(table, field, time.end())));
        }
        return List.copyOf(snapshots);
    }

    static List<BeamMap> beamMaps(Table root, double wavelength) {
        Set<String> names = new HashSet<>();
        return root.list("beam_map", Limits.MAPS).stream()
                .map(value -> value.table("name", "from", "to", "spacing"))
                .map(table -> new BeamMap(
                        table.get("name").uniqueName(names),
                        grid(
                                table,
                                ProbeReader.pointBelowArray(table.get("from")),
                                ProbeReader.pointBelowArray(table.get("to")),
                                wavelength / BEAM_POINTS_PER_WAVELENGTH)))
                .toList();
    }

    static List<Directivity> directivities(Table root, double frequency) {
        Set<String> names = new HashSet<>();
        return root.list("directivity", Limits.MAPS).stream()
                .map(value -> value.table("name", "frequency", "azimuth"))
                .map(table -> new Directivity(
                        table.get("name").uniqueName(names),
                        table.optionalPositive("frequency", Dimension.FREQUENCY).orElse(frequency),
                        table.find("azimuth")
                                .map(angle -> angle.quantity(Dimension.ANGLE))
                                .orElse(0.0)))
                .toList();
    }

    private static SampleGrid grid(Table table, Point a, Point b, double usualSpacing) {
        double spacing = table.optionalPositive("spacing", Dimension.LENGTH).orElse(usualSpacing);
        double[] counts = new double[3];
        Arrays.setAll(
                counts, axis -> Math.ceil(Math.abs(b.along(axis) - a.along(axis)) / spacing * (1 - ROUNDING)) + 1);
        if (counts[0] * counts[1] * counts[2] > Limits.GRID_POINTS) {
            throw table.error(
                    "spacing",
                    "the grid would have more than " + Limits.GRID_POINTS + " points",
                    "give a spacing above " + Quantity.format(spacing, "m") + ", or a smaller region");
        }
        return new SampleGrid(
                new Point(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.min(a.z(), b.z())),
                new Point(Math.max(a.x(), b.x()), Math.max(a.y(), b.y()), Math.max(a.z(), b.z())),
                (int) counts[0],
                (int) counts[1],
                (int) counts[2]);
    }

    private static List<Double> times(Table table, Snapshot.Field field, double end) {
        if (field != Snapshot.Field.PRESSURE) {
            table.refuse("for a map that spans the whole run", "times", "every");
            return List.of();
        }
        if (table.has("every")) {
            table.refuse("together with every", "times");
            double every = table.get("every").positive(Dimension.TIME);
            double count = Math.floor(end / every * (1 + ROUNDING));
            if (count < 1 || count > Limits.SNAPSHOT_TIMES) {
                throw table.error(
                        "every",
                        "this gives "
                                + (count < 1 ? "no snapshot" : "more than " + Limits.SNAPSHOT_TIMES + " snapshots"),
                        "choose a part of the run's " + Quantity.format(end, "s"));
            }
            return IntStream.rangeClosed(1, (int) count)
                    .mapToObj(i -> Math.min(end, i * every))
                    .toList();
        }
        Value times = table.find("times")
                .orElseThrow(() -> table.error("times", "missing", "add times = [\"2 us\"], or every = \"1 us\""));
        Set<Double> rising = new TreeSet<>();
        for (Value time : times.listOf(1, Limits.SNAPSHOT_TIMES)) {
            double at = time.nonNegative(Dimension.TIME);
            if (at > end) {
                throw time.error(
                        "the run ends before, at " + Quantity.format(end, "s"),
                        "take an earlier time, or raise time.end");
            }
            rising.add(at);
        }
        return List.copyOf(rising);
    }
}
