package tymbal.model;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tymbal.model.input.Dimension;
import tymbal.model.input.Limits;
import tymbal.model.input.NumericTable;
import tymbal.model.input.Spelling;
import tymbal.model.input.Table;
import tymbal.model.input.Value;

/** Reads {@code [membrane]}. */
final class MembraneReader {
    private static final String[] KEYS = Stream.concat(
                    Stream.of("radius", "size", "capacitance", "modes"), LayeredMembraneReader.KEYS.stream())
            .toArray(String[]::new);
    private static final Pattern CLAMPED =
            Pattern.compile("(?i)\\s*clamped\\s*\\(\\s*0\\s*,\\s*([1-9]\\d?)\\s*\\)\\s*");

    private MembraneReader() {}

    static Membrane read(Table root) {
        Table table = root.get("membrane").table(KEYS);
        Outline outline = outline(table);
        if (table.has("layers")) {
            table.refuse("beside layers, from which it is computed", "capacitance", "modes");
            return LayeredMembraneReader.read(table, outline, root.find("material"));
        }
        table.refuse("unless the membrane is given by its layers", LayeredMembraneReader.KEYS.toArray(String[]::new));
        root.refuse("unless the membrane is given by its layers", "material");
        List<ModalMembrane.Mode> modes = table.get("modes").listOf(1, Limits.MODES).stream()
                .map(mode -> mode(mode, outline))
                .toList();
        return new ModalMembrane(outline, table.get("capacitance").positive(Dimension.CAPACITANCE), modes);
    }

    private static Outline outline(Table table) {
        if (!table.has("size")) {
            return new Outline.Circle(table.get("radius").positive(Dimension.LENGTH));
        }
        table.refuse("for a rectangular membrane, which has a size", "radius");
        List<Value> sides = table.get("size").list(2, "the sides along x and y");
        return new Outline.Rectangle(
                sides.get(0).positive(Dimension.LENGTH) / 2, sides.get(1).positive(Dimension.LENGTH) / 2);
    }

    private static ModalMembrane.Mode mode(Value value, Outline outline) {
        Table table = value.table("shape", "frequency", "mass", "coupling", "damping_ratio");
        return new ModalMembrane.Mode(
                shape(table.get("shape"), outline),
                table.get("frequency").positive(Dimension.FREQUENCY),
                table.get("mass").positive(Dimension.MASS),
                table.get("coupling").quantity(Dimension.COUPLING),
                table.nonNegative("damping_ratio", Dimension.FRACTION));
    }

    private static ModalMembrane.Shape shape(Value value, Outline outline) {
        String text = value.text();
        Matcher clamped = CLAMPED.matcher(text);
        if (clamped.matches()) {
            requireRound(value, outline);
            return new ModalMembrane.Clamped(Integer.parseInt(clamped.group(1)));
        }
        if (text.strip().endsWith(")") || !text.contains(".")) {
            throw value.error(
                    "unknown shape " + Spelling.quote(text),
                    "write \"clamped(0,n)\" with n from 1 to 99, or name a table such as \"mode.csv\"");
        }
        NumericTable samples = ShapeTable.read(value, outline);
        if (samples.columns() == 2) {
            requireRound(value, outline);
        }
        return new ModalMembrane.Tabulated(samples);
    }

    private static void requireRound(Value shape, Outline outline) {
        if (!(outline instanceof Outline.Circle)) {
            throw shape.error("this shape is round, and the membrane is rectangular", "give a table of x, y and w");
        }
    }
}
