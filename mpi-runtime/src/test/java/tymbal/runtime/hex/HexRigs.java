package tymbal.runtime.hex;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tymbal.bindings.mpi.Communicator;
import tymbal.elements.hex.HexFluid;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.hex.FaceKind;
import tymbal.mesh.hex.HexMesh;
import tymbal.mesh.hex.Volume;
import tymbal.mesh.hex.brick.CutMesh;
import tymbal.mesh.hex.brick.GeometricCut;
import tymbal.mesh.hex.brick.HexBricks;
import tymbal.mesh.hex.generate.MappedBlocks;
import tymbal.mesh.resolution.Resolution;
import tymbal.model.Case;
import tymbal.model.Medium;
import tymbal.model.Point;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.runtime.Rigs;
import tymbal.runtime.plan.Plan;
import tymbal.runtime.plan.Scheme;
import tymbal.runtime.step.CoupledSystem;

/** Meshes of a cube under the origin, and simulations on them. */
final class HexRigs {
    static final double SIDE = 900e-6;
    static final double SPEED = 1500;
    static final Medium WATER = medium("water", 1000, SPEED);

    private static final String[] IMMOVABLE = {
        "array.channels=1",
        "array.rows=1",
        "drive.weights=[1.0]",
        "drive.delays=[\"1 s\"]",
        "membrane.modes[0].mass=1e3 kg",
        "membrane.modes[1].mass=1e3 kg"
    };

    private HexRigs() {}

    static Medium medium(String name, double density, double speed) {
        return new Medium(name, density, speed, Double.POSITIVE_INFINITY, Optional.empty());
    }

    /** The rigs' box as large as the cube, with some keys changed. */
    static Case cube(String... overrides) {
        return Rigs.box(join(new String[] {"domain.size=[\"900 um\", \"900 um\", \"900 um\"]"}, overrides));
    }

    /** With one membrane, which never moves. */
    static Case still(String... overrides) {
        return cube(join(IMMOVABLE, overrides));
    }

    static String[] join(String[] first, String... then) {
        return Stream.concat(Arrays.stream(first), Arrays.stream(then)).toArray(String[]::new);
    }

    /** Each element is turned at random. */
    static MappedBlocks blocks(int order, Volume... volumes) {
        Random random = new Random(7);
        return new MappedBlocks(order, List.of(volumes), () -> random.nextInt(MappedBlocks.ORIENTATIONS));
    }

    /** The slab of the cube between two fractions of its height, twisted inside and on its plane faces. */
    static UnaryOperator<Point> twisted(double from, double to, double amount) {
        return at -> {
            double x = at.x() + amount * Math.sin(Math.PI * at.x()) * Math.cos(3 * at.y() + 2 * at.z());
            double y = at.y() + amount * Math.sin(Math.PI * at.y()) * Math.cos(3 * at.z() + 2 * at.x() + 1);
            double z = at.z() + amount * Math.sin(Math.PI * at.z()) * Math.cos(3 * at.x() + 2 * at.y() + 2);
            return inCube(x, y, from + (to - from) * z);
        };
    }

    /** Such a slab with curved faces inside the cube. The map is quadratic, so that elements of 27 points follow it. */
    static UnaryOperator<Point> curved(double from, double to) {
        return at -> {
            double z = from + (to - from) * at.z();
            return inCube(
                    at.x() + 0.3 * at.x() * (1 - at.x()) * (at.y() - z),
                    at.y() + 0.3 * at.y() * (1 - at.y()) * (at.x() + z - 1),
                    z + 1.2 * z * (1 - z) * at.x() * (1 - at.x()) * at.y());
        };
    }

    /** The step is fitted to a frequency, and is as long as stability allows. */
    static CoupledSystem start(Case theCase, HexMesh mesh, double omega, int nodesPerBrick) {
        Resolution resolution = new Resolution(
                new Resolution.Inner(1, SIDE, 1, SIDE),
                new Resolution.Outer(1, 1, SIDE),
                new Resolution.Pml(SIDE, 1, 1e-4, 1e-4),
                1,
                omega);
        HexBricks bricks = new CutMesh(mesh, "cube", Bounds.of(theCase.domain()), new GeometricCut(), nodesPerBrick);
        HexFluid fluid = new HexFluid(theCase, resolution.pml(), bricks, Optional.empty(), List.of());
        Scheme scheme = Scheme.of(theCase, ReducedMembrane.of(theCase.membrane()), resolution, fluid);
        return new CoupledSystem(Plan.of(scheme, 1), Communicator.single());
    }

    /** With absorbing faces all round, but for the top. */
    static HexMesh opened(HexMesh mesh) {
        HexMesh.Builder builder = HexMesh.builder(mesh.order(), mesh.volumes());
        IntStream.range(0, mesh.pointCount()).forEach(point -> builder.addPoint(mesh.position(point)));
        for (int element = 0; element < mesh.elementCount(); element++) {
            int[] points = new int[HexMesh.pointsPerElement(mesh.order())];
            for (int n = 0; n < points.length; n++) {
                points[n] = mesh.point(element, n);
            }
            builder.addElement(mesh.label(element), mesh.volumeIndex(element), points);
            for (int face = 6 * element; face < 6 * element + 6; face++) {
                Point middle = mesh.faceMap(face).position(0, 0);
                if (Math.max(2 * Math.max(Math.abs(middle.x()), Math.abs(middle.y())), -middle.z()) > 0.9999 * SIDE) {
                    builder.setFaceKind(face, FaceKind.ABSORBING);
                }
            }
        }
        return builder.build();
    }

    private static Point inCube(double x, double y, double z) {
        return new Point(SIDE * (x - 0.5), SIDE * (y - 0.5), SIDE * (z - 1));
    }
}
