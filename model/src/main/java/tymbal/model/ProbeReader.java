package tymbal.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tymbal.model.input.Limits;
import tymbal.model.input.Table;
import tymbal.model.input.Value;

/** Reads {@code [[probe]]}. */
final class ProbeReader {
    private ProbeReader() {}

    static List<Probe> read(Table root, Domain domain, List<Obstacle> obstacles) {
        List<Probe> probes = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Value value : root.list("probe", Limits.PROBES)) {
            Table table = value.table("name", "at", "projected");
            boolean projected = table.find("projected").map(Value::flag).orElse(false);
            Point at = projected
                    ? pointBelowArray(table.get("at"))
                    : DomainReader.pointInFluid(table.get("at"), domain, obstacles, ", or set projected = true");
            probes.add(new Probe(table.get("name").uniqueName(names), at, projected));
        }
        return List.copyOf(probes);
    }

    static Point pointBelowArray(Value value) {
        Point point = Point.read(value);
        if (point.z() > 0) {
            throw value.error("the point lies behind the array", "give a negative z: the fluid is below the array");
        }
        return point;
    }
}
