package tymbal.mesh.hex;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tymbal.model.ArrayLayout;
import tymbal.model.Case;
import tymbal.model.MeshOptions;
import tymbal.model.Outline;
import tymbal.model.Point;
import tymbal.model.Probe;
import tymbal.model.input.Quantity;

/** Checks that a user's mesh fits its case. */
public final class MeshFit {
    private static final Map<String, Double> UNITS =
            new TreeMap<>(Map.of("nm", 1e-9, "um", 1e-6, "mm", 1e-3, "cm", 1e-2, "m", 1.0));

    private static final int RIM_POINTS = 16;

    private MeshFit() {}

    /** Refuses a mesh whose size is far from what the case expects. */
    public static void requireUnit(Case theCase, HexMesh mesh, double unit, double expectedSize) {
        double size = Vectors.maxNorm(mesh.bounds().size());
        double ratio = size / expectedSize;
        if (ratio > 8 || ratio < 0.2) {
            Map.Entry<String, Double> best = UNITS.entrySet().stream()
                    .min(Comparator.comparingDouble(other -> Math.abs(Math.log(ratio * other.getValue() / unit))))
                    .orElseThrow();
            throw theCase.source()
                    .error(
                            "mesh.unit",
                            "the mesh is " + Quantity.format(size, "m") + " across, where about "
                                    + Quantity.format(expectedSize, "m")
                                    + " is expected, which suggests the wrong unit",
                            best.getValue() == unit
                                    ? "check the mesh's size against the case's"
                                    : "if its coordinates are in " + best.getKey() + ", set unit = \"" + best.getKey()
                                            + "\"");
        }
    }

    /**
     * Refuses a mesh that does not hold the membranes, the point sources and the probes that are read from it.
     *
     * @return the longest element under a membrane
     */
    public static int requireContents(Case theCase, HexMesh mesh) {
        PointLocator locator = new PointLocator(mesh);
        Bounds bounds = mesh.bounds();
        if (bounds.high().z() > 1e-6 * bounds.diagonal()) {
            throw theCase.source()
                    .error(
                            "mesh.file",
                            "the mesh reaches up to z = "
                                    + Vectors.describe(bounds.high().z()),
                            "the array's plane is z = 0, with the fluid below; " + centring(theCase, bounds));
        }
        int longest = -1;
        Outline outline = theCase.membrane().outline();
        for (ArrayLayout.Site site : theCase.array().sites()) {
            Point centre = new Point(site.x(), site.y(), 0);
            for (int i = 0; i <= 2 * RIM_POINTS; i++) {
                Point point = Vectors.plus(centre, Math.ceilDiv(i, RIM_POINTS) * 0.4999, rim(outline, i));
                Optional<PointLocator.Location> found = locator.locate(point).filter(at -> isOnBaffle(mesh, at));
                if (found.isEmpty()) {
                    throw theCase.source()
                            .error(
                                    "mesh.file",
                                    "the membrane at " + Vectors.describe(centre) + " is off the mesh: no rigid face"
                                            + " lies on z = 0 at " + Vectors.describe(point),
                                    "extend the mesh under the whole array, and keep that surface out of \"absorbing\""
                                            + (isCentred(bounds) ? "" : "; or " + centring(theCase, bounds)));
                }
                int element = found.get().element();
                longest = longest < 0 || MeshQuality.size(mesh, element) > MeshQuality.size(mesh, longest)
                        ? element
                        : longest;
            }
        }
        for (int i = 0; i < theCase.probes().size(); i++) {
            Probe probe = theCase.probes().get(i);
            if (!probe.projected()) {
                requirePoint(theCase, locator, "probe[" + i + "].at", probe.at());
            }
        }
        for (int i = 0; i < theCase.pointSources().size(); i++) {
            requirePoint(
                    theCase,
                    locator,
                    "point_source[" + i + "].at",
                    theCase.pointSources().get(i).at());
        }
        return longest;
    }

    private static Point middleOfTop(Bounds bounds) {
        return new Point(bounds.centre().x(), bounds.centre().y(), bounds.high().z());
    }

    private static boolean isCentred(Bounds bounds) {
        return Vectors.length(middleOfTop(bounds)) < 1e-6 * bounds.diagonal();
    }

    /** With enough digits to bring the top onto z = 0, and none of the rounding's. */
    private static String centring(Case theCase, Bounds bounds) {
        Point offset = theCase.mesh().file().map(MeshOptions.MeshFile::offset).orElse(Vectors.ORIGIN);
        Point wanted = Vectors.minus(offset, middleOfTop(bounds));
        return IntStream.range(0, 3)
                .mapToObj(axis -> BigDecimal.valueOf(1e6 * wanted.along(axis))
                        .setScale(6, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString())
                .collect(Collectors.joining(" um\", \"", "mesh.offset = [\"", " um\"] centres the mesh under z = 0"));
    }

    private static void requirePoint(Case theCase, PointLocator locator, String key, Point point) {
        if (locator.locate(point).isEmpty()) {
            throw theCase.source()
                    .error(key, "no element of the mesh holds " + Vectors.describe(point), "move it into the fluid");
        }
    }

    private static Point rim(Outline outline, int i) {
        double angle = 2 * Math.PI * i / RIM_POINTS;
        Point direction = new Point(Math.cos(angle), Math.sin(angle), 0);
        double scale = outline instanceof Outline.Circle ? 1 : 1 / Vectors.maxNorm(direction);
        return new Point(scale * outline.halfX() * direction.x(), scale * outline.halfY() * direction.y(), 0);
    }

    private static boolean isOnBaffle(HexMesh mesh, PointLocator.Location at) {
        boolean absorbs = false;
        for (int face = 6 * at.element(); face < 6 * at.element() + 6; face++) {
            Bounds bounds = mesh.faceMap(face).bounds();
            absorbs |= mesh.faceKind(face) == FaceKind.ABSORBING && bounds.low().z() > -1e-6 * bounds.diagonal();
        }
        return !absorbs
                && mesh.map(at.element()).position(at.reference()).z() > -1e-5 * MeshQuality.size(mesh, at.element());
    }
}
