package tymbal.mesh.hex.generate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tymbal.mesh.grid.Side;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.hex.FaceKind;
import tymbal.mesh.hex.FaceMap;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.Vectors;
import tymbal.mesh.hex.mortar.Interfaces;
import tymbal.model.Case;
import tymbal.model.Domain;
import tymbal.model.Domain.Boundary;
import tymbal.model.Point;
import tymbal.model.input.Quantity;

/**
 * The boundaries that a mesh file really has, whatever its case says. Each face of the boundary counts for the side
 * that it looks towards, or for the side whose PML hides it.
 */
public final class Walls {
    private static final Set<Side> SIDES = EnumSet.range(Side.LOW_X, Side.HIGH_Y);
    private static final Set<Side> AROUND = EnumSet.range(Side.LOW_X, Side.BOTTOM);

    /** Of the mesh's diagonal. */
    private static final double ROUNDING = 1e-6;

    /** In wavelengths: a thinner PML does not hide what lies behind it. */
    private static final double THINNEST_PML = 0.125;

    private final Case theCase;
    private final Bounds domain;
    private final Bounds bounds;
    private final double rounding;
    private final double wavelength;
    private final Map<Side, Set<Boundary>> kinds = new EnumMap<>(Side.class);
    /** The sides with a face that is rigid only because the file does not name it. */
    private final Set<Side> unnamed = EnumSet.noneOf(Side.class);
    /** The first face of each kind that belongs to no side, in words. */
    private final Map<Boundary, String> inner = new EnumMap<>(Boundary.class);

    private record Face(FaceKind kind, Point centre, Point normal) {
        Side side() {
            double largest = Vectors.maxNorm(normal);
            int axis = Math.abs(normal.x()) == largest ? 0 : Math.abs(normal.y()) == largest ? 1 : 2;
            return Side.of(axis, normal.along(axis) > 0);
        }
    }

    /** The place is the mesh's file, for errors. */
    Walls(Case theCase, HexMesh mesh, String place) {
        this.theCase = theCase;
        domain = Bounds.of(theCase.domain());
        bounds = mesh.bounds();
        rounding = ROUNDING * bounds.diagonal();
        wavelength = theCase.slowestSpeed() / theCase.frequency();
        Point array = Bounds.of(theCase.array().sites()).centre();
        List<Face> rigid = new ArrayList<>();
        for (int index : Interfaces.boundary(mesh, place)) {
            FaceMap map = mesh.faceMap(index);
            Face face = new Face(mesh.faceKind(index), map.position(0, 0), Vectors.unit(map.areaNormal(0, 0)));
            Optional<Side> layer = layerAround(face);
            if (layer.isPresent()) {
                kinds(layer.get()).add(Boundary.PML);
            } else if (face.kind() != FaceKind.ABSORBING) {
                rigid.add(face);
            } else if (face.side() == Side.TOP
                    || Vectors.dot(face.normal(), Vectors.minus(face.centre(), array)) < rounding) {
                // The array sees every face of an outer boundary from the front.
                inner.putIfAbsent(Boundary.ABSORBING, "an absorbing face at " + Vectors.describe(face.centre()));
            } else if (!isInAnyLayer(face)) {
                kinds(face.side()).add(Boundary.ABSORBING);
            }
        }
        addRigid(rigid);
    }

    /** How far the mesh reaches beyond the domain on a side; 0 where it does not. */
    private double overhang(Side side) {
        double overhang = beyond(side, side.upper() ? bounds.high() : bounds.low(), domain);
        return overhang > rounding ? overhang : 0;
    }

    private static double beyond(Side side, Point point, Bounds box) {
        int axis = side.direction();
        return side.upper()
                ? point.along(axis) - box.high().along(axis)
                : box.low().along(axis) - point.along(axis);
    }

    /** A PML hides a face that looks out of it, from deep enough in it. */
    private Optional<Side> layerAround(Face face) {
        return AROUND.stream()
                .filter(side -> beyond(side, face.centre(), domain)
                        > Math.max(THINNEST_PML * wavelength - rounding, overhang(side) / 2))
                .filter(side -> face.side() == side)
                .findFirst();
    }

    /** A wall that runs on through another side's PML is known by its part inside the domain. */
    private boolean isInAnyLayer(Face face) {
        return AROUND.stream()
                .anyMatch(side ->
                        side.direction() != face.side().direction() && beyond(side, face.centre(), domain) > rounding);
    }

    /** Before a side that is open, a rigid face belongs to a body or a duct, unless it lies on the mesh's outside. */
    private void addRigid(List<Face> faces) {
        Set<Side> open = AROUND.stream().filter(side -> !kinds(side).isEmpty()).collect(Collectors.toSet());
        for (Face face : faces) {
            Side side = face.side();
            boolean outermost = beyond(side, face.centre(), bounds) > -rounding;
            if (isInAnyLayer(face) || (side == Side.TOP && outermost)) {
                continue;
            }
            if (side == Side.TOP || (open.contains(side) && !outermost)) {
                inner.putIfAbsent(Boundary.RIGID, "a rigid face at " + Vectors.describe(face.centre()));
            } else {
                kinds(side).add(Boundary.RIGID);
                if (face.kind() == FaceKind.PLAIN) {
                    unnamed.add(side);
                }
            }
        }
    }

    private Set<Boundary> kinds(Side side) {
        return kinds.computeIfAbsent(side, _ -> EnumSet.noneOf(Boundary.class));
    }

    /** The case's domain with the most reflecting kind of wall that the mesh has; inner walls count as sides. */
    Domain domain() {
        Domain stated = theCase.domain();
        Boundary sides = inner.containsKey(Boundary.RIGID) ? Boundary.RIGID : hardest(SIDES);
        return new Domain(stated.size(), stated.shape(), sides, hardest(Set.of(Side.BOTTOM)));
    }

    private Boundary hardest(Set<Side> sides) {
        return Stream.of(Boundary.RIGID, Boundary.ABSORBING)
                .filter(kind -> sides.stream().anyMatch(side -> kinds(side).contains(kind)))
                .findFirst()
                .orElse(Boundary.PML);
    }

    /** The greatest; 0 if there is no PML. */
    double pmlThickness() {
        return AROUND.stream().mapToDouble(this::overhang).max().orElseThrow();
    }

    public boolean hasPmlAtSides() {
        return SIDES.stream().anyMatch(side -> overhang(side) > 0);
    }

    public boolean hasPmlAtBottom() {
        return overhang(Side.BOTTOM) > 0;
    }

    /** What keeps the fluid from being an open half-space under a rigid plane, in words. */
    public Optional<String> hindrance() {
        List<Side> rigid = AROUND.stream()
                .filter(side -> kinds(side).contains(Boundary.RIGID))
                .toList();
        return rigid.isEmpty() ? inner.values().stream().findFirst() : Optional.of("a rigid wall at " + names(rigid));
    }

    /** For {@code check}. */
    public String describe() {
        List<String> parts = new ArrayList<>(describe(List.copyOf(AROUND)));
        inner.values().forEach(face -> parts.add("other walls, such as " + face));
        return String.join("; ", parts);
    }

    private List<String> describe(List<Side> sides) {
        Map<String, List<Side>> byKind = new LinkedHashMap<>();
        for (Side side : sides) {
            if (!kinds(side).isEmpty()) {
                String words = kinds(side).stream()
                        .map(kind -> words(kind, side))
                        .collect(Collectors.joining(" and partly ", kinds(side).size() > 1 ? "partly " : "", ""));
                byKind.computeIfAbsent(words, _ -> new ArrayList<>()).add(side);
            }
        }
        return byKind.entrySet().stream()
                .map(entry -> entry.getKey() + " at " + names(entry.getValue()))
                .toList();
    }

    private String words(Boundary kind, Side side) {
        return switch (kind) {
            case PML -> Quantity.format(overhang(side), "m") + " of PML";
            case ABSORBING -> "absorbing";
            case RIGID -> "rigid";
        };
    }

    private static String names(List<Side> sides) {
        List<String> lateral = sides.stream()
                .filter(SIDES::contains)
                .map(side -> (side.upper() ? "+" : "-") + (side.direction() == 0 ? "x" : "y"))
                .toList();
        List<String> names = new ArrayList<>();
        if (!lateral.isEmpty()) {
            names.add(
                    lateral.size() == SIDES.size()
                            ? "the sides"
                            : (lateral.size() == 1 ? "the side " : "the sides ") + String.join(", ", lateral));
        }
        if (sides.contains(Side.BOTTOM)) {
            names.add("the bottom");
        }
        return String.join(" and ", names);
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<Side> thin = AROUND.stream()
                .filter(side -> overhang(side) > 0 && overhang(side) < THINNEST_PML * wavelength - rounding)
                .toList();
        thin.stream()
                .mapToDouble(this::overhang)
                .min()
                .ifPresent(thickness -> warnings.add("the mesh reaches " + Quantity.format(thickness, "m")
                        + " beyond domain.size at " + names(thin) + ", which is a PML too thin to work. Make it "
                        + Quantity.format(wavelength / 2, "m") + " or more, or enlarge domain.size"));
        disagreement("domain.sides", theCase.domain().sides(), SIDES).ifPresent(warnings::add);
        disagreement("domain.bottom", theCase.domain().bottom(), Set.of(Side.BOTTOM))
                .ifPresent(warnings::add);
        return warnings;
    }

    /** Without the key, only a wall that may be an oversight is worth a warning. */
    private Optional<String> disagreement(String key, Boundary stated, Set<Side> sides) {
        boolean given = theCase.source().values().containsKey(key);
        List<Side> others = sides.stream()
                .filter(side -> given ? !Set.of(stated).containsAll(kinds(side)) : unnamed.contains(side))
                .toList();
        if (others.isEmpty()) {
            return Optional.empty();
        }
        String found = String.join(", and ", describe(others));
        String opening = "To open a wall, name it \"absorbing\", or extend the mesh beyond domain.size for a PML";
        if (!given) {
            return Optional.of("its boundary is " + found + ". If that is meant, name those faces \"rigid\" or set "
                    + key + " = \"rigid\". " + opening);
        }
        return Optional.of(key + " is \"" + stated.name().toLowerCase(Locale.ROOT) + "\", but the mesh's boundary is "
                + found + ", and the run goes by the mesh. Correct the key or leave it out"
                + (hardest(Set.copyOf(others)) == Boundary.RIGID ? ". " + opening : ""));
    }
}
