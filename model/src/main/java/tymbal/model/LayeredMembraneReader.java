package tymbal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import tymbal.model.input.Dimension;
import tymbal.model.input.Quantity;
import tymbal.model.input.Spelling;
import tymbal.model.input.Table;
import tymbal.model.input.Value;
import tymbal.model.stack.Layer;
import tymbal.model.stack.Material;
import tymbal.model.stack.MaterialReader;

/** Reads a {@code [membrane]} that is given by its layers. */
final class LayeredMembraneReader {
    static final List<String> KEYS = List.of(
            "layers",
            "mode_count",
            "symmetric_only",
            "damping_ratio",
            "electrode_radius",
            "electrode_inner_radius",
            "electrode_size",
            "electrode_inner_size");

    private static final int DEFAULT_MODES = 3;
    private static final int MOST_MODES = 30;
    private static final int MOST_LAYERS = 20;
    /** A half width of more thicknesses than this leaves the bending stiffness to rounding. */
    private static final double MOST_SLENDER = 5000;

    private static final int LONGEST_STRIP = 100;
    /** The thinnest layer, as a share of the stack. */
    private static final double THINNEST = 1e-5;

    private LayeredMembraneReader() {}

    /** Reads the membrane with the tables under {@code [material]}. */
    static Membrane read(Table membrane, Outline outline, Optional<Value> materials) {
        Map<String, Material> library = MaterialReader.library(materials);
        Value list = membrane.get("layers");
        List<Table> tables = list.listOf(1, MOST_LAYERS).stream()
                .map(entry -> entry.table(
                        "material", "thickness", "radius", "inner_radius", "size", "inner_size", "stress", "active"))
                .toList();
        List<Layer> layers =
                tables.stream().map(table -> layer(table, outline, library)).toList();
        if (layers.stream().noneMatch(layer -> layer.patch().covers(outline.whole()))) {
            throw list.error(
                    "no layer covers the whole membrane",
                    "leave out the radius or size of the layer that carries the others");
        }
        if (Math.max(outline.halfX(), outline.halfY()) > LONGEST_STRIP * Math.min(outline.halfX(), outline.halfY())) {
            throw membrane.error("size", "one side is over " + LONGEST_STRIP + " times the other", "check the units");
        }
        int film = film(list, tables, layers);
        LayeredMembrane stack = new LayeredMembrane(
                outline,
                layers,
                film,
                new PatchReader(membrane, "electrode_", outline)
                        .read(layers.get(film).patch(), "the electrode", "its film"),
                membrane.find("mode_count")
                        .map(count -> count.integer(1, MOST_MODES))
                        .orElse(DEFAULT_MODES),
                membrane.find("symmetric_only").map(Value::flag).orElse(true),
                membrane.nonNegative("damping_ratio", Dimension.FRACTION),
                list);
        checkProportions(stack, tables);
        materials.ifPresent(own -> warnOfUnused(own, tables));
        return stack;
    }

    private static void warnOfUnused(Value materials, List<Table> layers) {
        List<String> used = layers.stream()
                .map(layer -> layer.get("material").text())
                .distinct()
                .toList();
        materials.named().forEach((name, material) -> {
            if (used.stream().noneMatch(name::equalsIgnoreCase)) {
                material.warn(
                        "no layer is of this material, so it has no effect",
                        "remove it, or give it a layer's name: " + Spelling.suggest(name, used));
            }
        });
    }

    private static Layer layer(Table table, Outline outline, Map<String, Material> library) {
        String name = table.get("material").text();
        Material material = library.get(name);
        if (material == null) {
            throw table.error(
                    "material",
                    "no [material.NAME] table and no built-in material is called " + Spelling.quote(name),
                    Spelling.suggest(name, library.keySet()));
        }
        return new Layer(
                material,
                table.get("thickness").positive(Dimension.LENGTH),
                new PatchReader(table, "", outline).read(outline.whole(), "the layer", "the membrane"),
                table.find("stress")
                        .map(stress -> stress.quantity(Dimension.STRESS))
                        .orElse(0.0));
    }

    /** The layer marked active, or else the only piezoelectric one that is not marked otherwise. */
    private static int film(Value list, List<Table> tables, List<Layer> layers) {
        List<Optional<Boolean>> marks = tables.stream()
                .map(table -> table.find("active").map(Value::flag))
                .toList();
        boolean anyActive = marks.contains(Optional.of(true));
        int[] films = IntStream.range(0, layers.size())
                .filter(i -> marks.get(i)
                        .orElse(!anyActive
                                && layers.get(i).material().piezoelectricity().isPresent()))
                .toArray();
        if (films.length == 0) {
            throw list.error(
                    "no piezoelectric layer lies between the electrodes",
                    "add a layer of AlN, ScAlN or PZT, or give a material e31, e33, e15, eps11 and eps33");
        }
        if (films.length > 1) {
            throw list.error(
                    "layers[" + films[0] + "] and layers[" + films[1] + "] could both be the piezoelectric film",
                    "write active = true in the one layer that lies between the electrodes");
        }
        if (layers.get(films[0]).material().piezoelectricity().isEmpty()) {
            throw tables.get(films[0])
                    .error("active", "this layer is not piezoelectric", "mark the piezoelectric film instead");
        }
        return films[0];
    }

    private static void checkProportions(LayeredMembrane stack, List<Table> tables) {
        double half = Math.min(stack.outline().halfX(), stack.outline().halfY());
        if (stack.thickness() > half || stack.thickness() * MOST_SLENDER < half) {
            throw stack.mistake()
                    .error(
                            "the stack is " + Quantity.format(stack.thickness(), "m")
                                    + " thick, which is no plate of this width",
                            "check the units: it must be from " + Quantity.format(half / MOST_SLENDER, "m") + " to "
                                    + Quantity.format(half, "m") + " thick");
        }
        for (int i = 0; i < tables.size(); i++) {
            if (stack.layers().get(i).thickness() < THINNEST * stack.thickness()) {
                throw tables.get(i)
                        .error("thickness", "the layer is too thin to count", "check the unit, or leave the layer out");
            }
        }
    }
}
