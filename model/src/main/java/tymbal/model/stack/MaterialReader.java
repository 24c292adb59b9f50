package tymbal.model.stack;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import tymbal.model.input.Dimension;
import tymbal.model.input.Table;
import tymbal.model.input.Value;

/** Reads a {@code [material.NAME]} table. Under a built-in name, the constants it leaves out keep their values. */
public final class MaterialReader {
    private static final String[] ANISOTROPIC = {"c11", "c12", "c13", "c33", "c44", "c66"};
    private static final String[] ELECTRIC = {"e31", "e33", "e15", "eps11", "eps33"};
    private static final String[] KEYS = Stream.of(new String[] {"density", "young", "poisson"}, ANISOTROPIC, ELECTRIC)
            .flatMap(Stream::of)
            .toArray(String[]::new);
    private static final String INDEFINITE = "the elastic constants are not positive definite: ";

    private final Value self;
    private final Table table;
    private final Optional<Material> builtIn;

    private MaterialReader(String name, Value self) {
        this.self = self;
        table = self.table(KEYS);
        builtIn = Optional.ofNullable(BuiltInMaterials.byName().get(name));
    }

    /** The built-in materials and the user's, by name in any letter case. */
    public static Map<String, Material> library(Optional<Value> tables) {
        Map<String, Material> own = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        tables.map(Value::named).orElse(Map.of()).forEach((name, value) -> {
            if (own.put(name, new MaterialReader(name, value).material()) != null) {
                throw value.error("another material has this name in other letter case", "rename one of them");
            }
        });
        BuiltInMaterials.byName().forEach(own::putIfAbsent);
        return own;
    }

    private Material material() {
        return new Material(
                positive("density", Dimension.DENSITY, builtIn, Material::density), stiffness(), piezoelectricity());
    }

    private Stiffness stiffness() {
        Optional<Stiffness> known = builtIn.map(Material::stiffness);
        if (Stream.of(ANISOTROPIC).noneMatch(table::has)
                && (known.isEmpty() || table.has("young") || table.has("poisson"))) {
            return isotropic(known.filter(Stiffness::isIsotropic));
        }
        table.refuse("beside the constants c11 to c66", "young", "poisson");
        double c11 = positive("c11", Dimension.STRESS, known, Stiffness::c11);
        double c12 = signed("c12", Dimension.STRESS, known, Stiffness::c12);
        double c13 = signed("c13", Dimension.STRESS, known, Stiffness::c13);
        double c33 = positive("c33", Dimension.STRESS, known, Stiffness::c33);
        double c44 = positive("c44", Dimension.STRESS, known, Stiffness::c44);
        if (c11 <= Math.abs(c12)) {
            throw self.error(INDEFINITE + "c11 must exceed |c12|", "check these two and their units");
        }
        if ((c11 + c12) * c33 <= 2 * c13 * c13) {
            throw self.error(INDEFINITE + "(c11 + c12) c33 must exceed 2 c13^2", "check these four and their units");
        }
        double c66 = table.optionalPositive("c66", Dimension.STRESS)
                .orElse(known.filter(cubic -> !cubic.isIsotropicInPlane())
                        .map(Stiffness::c66)
                        .orElse((c11 - c12) / 2));
        return new Stiffness(c11, c12, c13, c33, c44, c66);
    }

    private Stiffness isotropic(Optional<Stiffness> known) {
        double young = positive("young", Dimension.STRESS, known, Stiffness::young);
        double poisson = signed("poisson", Dimension.NUMBER, known, Stiffness::poisson);
        if (poisson <= -1 || poisson >= 0.5) {
            throw table.error(
                    "poisson", INDEFINITE + "Poisson's ratio is " + poisson, "give a ratio above -1 and below 0.5");
        }
        return Stiffness.isotropic(young, poisson);
    }

    private Optional<Piezoelectricity> piezoelectricity() {
        Optional<Piezoelectricity> known = builtIn.flatMap(Material::piezoelectricity);
        if (Stream.of(ELECTRIC).noneMatch(table::has)) {
            return known;
        }
        return Optional.of(new Piezoelectricity(
                signed("e31", Dimension.CHARGE_DENSITY, known, Piezoelectricity::e31),
                signed("e33", Dimension.CHARGE_DENSITY, known, Piezoelectricity::e33),
                signed("e15", Dimension.CHARGE_DENSITY, known, Piezoelectricity::e15),
                permittivity("eps11", known, Piezoelectricity::eps11),
                permittivity("eps33", known, Piezoelectricity::eps33)));
    }

    private double permittivity(
            String key, Optional<Piezoelectricity> known, ToDoubleFunction<Piezoelectricity> constant) {
        double relative = signed(key, Dimension.NUMBER, known, constant);
        if (relative < 1) {
            throw table.error(
                    key, "a relative permittivity is at least 1", "give it in multiples of the vacuum's, like 9.5");
        }
        return relative;
    }

    private <T> double positive(String key, Dimension dimension, Optional<T> known, ToDoubleFunction<T> constant) {
        return table.has(key) || known.isEmpty()
                ? table.get(key).positive(dimension)
                : constant.applyAsDouble(known.get());
    }

    private <T> double signed(String key, Dimension dimension, Optional<T> known, ToDoubleFunction<T> constant) {
        return table.has(key) || known.isEmpty()
                ? table.get(key).quantity(dimension)
                : constant.applyAsDouble(known.get());
    }
}
