package tymbal.model;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import tymbal.model.input.Dimension;
import tymbal.model.input.Limits;
import tymbal.model.input.Table;
import tymbal.model.input.Value;

/** Reads {@code [mesh]}. */
final class MeshReader {
    private static final int MAX_DEGREE = 8;
    private static final double DEFAULT_TOLERANCE = 0.01;

    private MeshReader() {}

    static MeshOptions read(Table root) {
        Table table = root.table(
                "mesh",
                "tolerance",
                "max_frequency",
                "inner",
                "outer",
                "pml",
                "precision",
                "file",
                "unit",
                "offset",
                "degree",
                "absorbing",
                "tiles");
        Table inner = table.table("inner", "degree", "size", "depth");
        Table outer = table.table("outer", "degree", "size");
        Table pml = table.table("pml", "thickness", "reflection");
        double tolerance =
                table.optionalPositive("tolerance", Dimension.FRACTION).orElse(DEFAULT_TOLERANCE);
        if (tolerance < 1e-6 || tolerance > 0.25) {
            throw table.error(
                    "tolerance", "must lie between 0.0001 % and 25 %", "write it with its sign, like \"1 %\"");
        }
        OptionalDouble reflection = pml.optionalPositive("reflection", Dimension.FRACTION);
        if (reflection.orElse(0) >= 1) {
            throw pml.error("reflection", "must be below 1", "give a value like 1e-4");
        }
        return new MeshOptions(
                tolerance,
                table.optionalPositive("max_frequency", Dimension.FREQUENCY),
                new MeshOptions.Inner(
                        degree(inner),
                        inner.optionalPositive("size", Dimension.LENGTH),
                        inner.optionalPositive("depth", Dimension.LENGTH)),
                new MeshOptions.Outer(degree(outer), outer.optionalPositive("size", Dimension.LENGTH)),
                new MeshOptions.Pml(pml.optionalPositive("thickness", Dimension.LENGTH), reflection),
                table.choice("precision", MeshOptions.Precision.AUTO),
                file(table),
                tiles(table));
    }

    private static OptionalInt degree(Table table) {
        return table.has("degree") ? OptionalInt.of(table.get("degree").integer(1, MAX_DEGREE)) : OptionalInt.empty();
    }

    private static Optional<MeshOptions.MeshFile> file(Table table) {
        if (!table.has("file")) {
            table.refuse("without a mesh file", "absorbing", "offset");
            if (table.has("degree")) {
                throw table.error(
                        "degree",
                        "this key belongs to a mesh file",
                        "set mesh.inner.degree and mesh.outer.degree instead");
            }
            return Optional.empty();
        }
        table.refuse("with a mesh file", "outer");
        Map<String, Integer> byVolume = new HashMap<>();
        Optional<Value> perVolume = table.find("degree").filter(Value::isTable);
        perVolume.ifPresent(degrees ->
                degrees.named().forEach((volume, degree) -> byVolume.put(volume, degree.integer(1, MAX_DEGREE))));
        return Optional.of(new MeshOptions.MeshFile(
                table.get("file").file(),
                unit(table),
                table.find("offset").map(Point::read).orElse(new Point(0, 0, 0)),
                perVolume.isPresent() ? OptionalInt.empty() : degree(table),
                Map.copyOf(byVolume),
                table.list("absorbing").stream().map(Value::text).toList()));
    }

    private static Optional<MeshOptions.Tiles> tiles(Table table) {
        Optional<Value> tiles = table.find("tiles");
        if (tiles.isPresent() && tiles.get().isList()) {
            List<Path> files = tiles.get().listOf(1, Limits.TILES).stream()
                    .map(Value::file)
                    .toList();
            return Optional.of(new MeshOptions.Tiles(files, unit(table)));
        }
        if (!table.has("file")) {
            table.refuse("without a mesh file or tile files", "unit");
        }
        return tiles.filter(Value::flag).map(builtIn -> new MeshOptions.Tiles(List.of(), 1));
    }

    private static double unit(Table table) {
        return table.find("unit")
                .orElseThrow(() -> table.error(
                        "unit", "missing; mesh files do not state their unit", "add it, like unit = \"um\""))
                .unit(Dimension.LENGTH);
    }
}
