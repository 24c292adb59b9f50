package tymbal.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tymbal.model.input.Dimension;
import tymbal.model.input.Limits;
import tymbal.model.input.Quantity;
import tymbal.model.input.Spelling;
import tymbal.model.input.Table;
import tymbal.model.input.Value;

/** Reads {@code [[medium]]}. The manual gives the sources of the built-in media. */
final class MediumReader {
    private static final double NEPERS_PER_METRE_PER_DB_PER_CM = 100 * Math.log(10) / 20;
    private static final List<Medium> BUILT_IN = List.of(
            lossless("water", 1000, 1481),
            lossless("air", 1.204, 343.2),
            lossless("PDMS", 1030, 1030),
            lossless("FC-70", 1940, 687),
            new Medium(
                    "soft tissue",
                    1050,
                    1540,
                    Double.POSITIVE_INFINITY,
                    Optional.of(new Medium.Attenuation(0.5 * NEPERS_PER_METRE_PER_DB_PER_CM, 1e6, 1))),
            solid("glass", 2320, 5640, 3280),
            solid("steel", 7850, 5960, 3235),
            solid("aluminium", 2700, 6420, 3040));
    private static final Pattern PER_FREQUENCY =
            Pattern.compile("(?i)/\\s*+(\\p{L}?Hz)(?:\\^?(\\d(?:\\.\\d{1,9})?)|\\^y)?");
    private static final Pattern PRODUCT = Pattern.compile("\\(([^()*· ]++)[*· ]++([^()]++)\\)");

    private MediumReader() {}

    static List<Medium> read(Table root, Domain domain, boolean meshFile) {
        List<Value> entries = root.find("medium")
                .orElseThrow(() -> root.error(
                        "medium", "missing", "add [[medium]] with name = \"water\", or your own density and speed"))
                .listOf(1, Limits.MEDIA);
        List<Medium> media = new ArrayList<>();
        Set<String> names = new HashSet<>();
        double depth = 0;
        for (Value entry : entries) {
            Table table = entry.table(
                    "name",
                    "density",
                    "speed",
                    "thickness",
                    "attenuation",
                    "exponent",
                    "shear_speed",
                    "shear_attenuation",
                    "shear_exponent");
            double thickness = Double.POSITIVE_INFINITY;
            if (meshFile || media.size() == entries.size() - 1) {
                table.refuse(
                        meshFile ? "with a mesh file" : "for the last medium, which fills the rest of the domain",
                        "thickness");
            } else {
                thickness = table.find("thickness")
                        .orElseThrow(() -> table.error(
                                "thickness",
                                "missing, and another medium follows",
                                "add it, or list this medium last: they run from the array down"))
                        .positive(Dimension.LENGTH);
                depth += thickness;
            }
            if (depth >= domain.size().z() * (1 - 1e-9)) {
                throw table.error(
                        "thickness",
                        "the layers down to here are " + Quantity.format(depth, "m")
                                + " deep, and leave no room for the next",
                        "make them thinner, or domain.size deeper than its "
                                + Quantity.format(domain.size().z(), "m"));
            }
            // Flat layers may repeat a fluid; a mesh file finds its media by name.
            Medium medium = medium(table, table.get("name").uniqueName(meshFile ? names : new HashSet<>()));
            if (meshFile && medium.isSolid()) {
                throw table.error(
                        table.has("shear_speed") ? "shear_speed" : "name",
                        "this medium is a solid, and the volumes of mesh.file must be fluids",
                        "describe flat layers without the file, or give only density and speed for a fluid");
            }
            media.add(medium.withThickness(thickness));
        }
        return List.copyOf(media);
    }

    private static Medium medium(Table table, String name) {
        Medium known = table.has("density") && table.has("speed")
                ? lossless(
                        name,
                        table.get("density").positive(Dimension.DENSITY),
                        table.get("speed").positive(Dimension.SPEED))
                : builtIn(table, name);
        Medium medium = new Medium(
                name,
                table.optionalPositive("density", Dimension.DENSITY).orElse(known.density()),
                table.optionalPositive("speed", Dimension.SPEED).orElse(known.speed()),
                Double.POSITIVE_INFINITY,
                attenuation(table, "", known.attenuation()));
        if (!table.has("shear_speed") && !known.isSolid()) {
            table.refuse("in a fluid, which has no shear_speed", "shear_attenuation", "shear_exponent");
            return medium;
        }
        double shearSpeed = table.optionalPositive("shear_speed", Dimension.SPEED)
                .orElseGet(() -> known.shear().orElseThrow().speed());
        double limit = Math.sqrt(0.75) * medium.speed();
        if (shearSpeed >= limit) {
            throw table.error(
                    table.has("shear_speed") ? "shear_speed" : "speed",
                    "shear waves of " + Quantity.format(shearSpeed, "m/s") + " beside pressure waves of "
                            + Quantity.format(medium.speed(), "m/s") + " leave no positive bulk modulus",
                    "give a shear_speed below " + Quantity.format(limit, "m/s") + ", or raise speed");
        }
        return medium.withShear(new Medium.Shear(shearSpeed, attenuation(table, "shear_", Optional.empty())));
    }

    private static Medium builtIn(Table table, String name) {
        return BUILT_IN.stream()
                .filter(medium -> folded(medium.name()).equals(folded(name)))
                .findFirst()
                .orElseThrow(() -> table.error(
                        table.has("density") ? "speed" : "density",
                        "missing, and " + Spelling.quote(name) + " is not built in",
                        "give density and speed; or, for the name, "
                                + Spelling.suggest(
                                        name,
                                        BUILT_IN.stream().map(Medium::name).toList())));
    }

    /** Splits "0.5 dB/cm/MHz^1.5" into the loss per length, the frequency at which it holds, and the exponent. */
    private static Optional<Medium.Attenuation> attenuation(
            Table table, String prefix, Optional<Medium.Attenuation> builtIn) {
        String lossKey = prefix + "attenuation";
        String exponentKey = prefix + "exponent";
        if (!table.has(lossKey)) {
            table.refuse("without " + lossKey, exponentKey);
            return builtIn;
        }
        Value value = table.get(lossKey);
        String text = PRODUCT.matcher(Quantity.plain(value.text())).replaceFirst("$1/$2");
        Matcher perFrequency = PER_FREQUENCY.matcher(text);
        if (!perFrequency.find()) {
            throw value.error("the unit names no frequency", "write it like \"0.5 dB/cm/MHz\"");
        }
        double frequency = Quantity.parse("1 " + perFrequency.group(1), Dimension.FREQUENCY, value);
        String power = perFrequency.group(2);
        double exponent = table.optionalPositive(exponentKey, Dimension.NUMBER)
                .orElse(power == null ? 1 : Double.parseDouble(power));
        if (power != null && exponent != Double.parseDouble(power)) {
            throw table.error(
                    exponentKey, "it differs from the power " + power + " in the attenuation's unit", "state it once");
        }
        if (exponent <= 0 || exponent > 2) {
            throw table.error(exponentKey, "must be above 0 and at most 2", "give about 1 for tissue, and 2 for water");
        }
        double loss = Quantity.parse(perFrequency.replaceFirst(""), Dimension.ATTENUATION, value);
        if (loss < 0) {
            throw value.error("must not be negative", "give the loss, like \"0.5 dB/cm/MHz\"");
        }
        return loss == 0 ? Optional.empty() : Optional.of(new Medium.Attenuation(loss, frequency, exponent));
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
    }

    private static Medium solid(String name, double density, double speed, double shearSpeed) {
        return lossless(name, density, speed).withShear(new Medium.Shear(shearSpeed, Optional.empty()));
    }

    private static Medium lossless(String name, double density, double speed) {
        return new Medium(name, density, speed, Double.POSITIVE_INFINITY, Optional.empty());
    }
}
