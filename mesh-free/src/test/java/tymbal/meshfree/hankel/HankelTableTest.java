package tymbal.meshfree.hankel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.meshfree.layers.Layers;
import tymbal.model.CaseReader;
import tymbal.model.Outline;
import tymbal.pmut.shape.ClampedDisc;
import tymbal.pmut.shape.Mode;
import tymbal.pmut.shape.ModeShape;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.pmut.shape.SurfacePoint;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;

/** In one open fluid the integrals are Rayleigh's: ρ s² ∫ W exp(−sR/c) / 2πR over the membrane. */
class HankelTableTest {
    private static final double A = 65e-6;
    private static final double OMEGA = 2 * Math.PI * 4e6;
    private static final Layers WATER = Layers.of(CaseReader.read(
            Path.of(System.getProperty("tymbal.checkout"), "examples", "single-water.toml"), List.of()));
    private static final List<Complex> VARIABLES = List.of(new Complex(3e5, OMEGA / 4), new Complex(1, OMEGA));

    private static ReducedMembrane membrane(boolean round) {
        List<ModeShape> shapes = round
                ? List.of(ClampedDisc.shape(1, A), ClampedDisc.shape(2, A))
                : List.of(
                        (x, y) -> bump(x / A) * bump(y / (2 * A)),
                        (x, y) -> bump(x / A) * bump(y / (2 * A)) * (x + y + A / 2) / A);
        return new ReducedMembrane(
                round ? new Outline.Circle(A) : new Outline.Rectangle(A, 2 * A),
                1e-12,
                shapes.stream()
                        .map(shape -> new Mode(shape, 4e6, 1e-10, 1e-4, 0))
                        .toList());
    }

    private static double bump(double x) {
        return Math.pow(1 - x * x, 2);
    }

    private static Complex rayleigh(ReducedMembrane membrane, int mode, Complex s, double x, double y, double depth) {
        Complex sum = Complex.ZERO;
        for (SurfacePoint point : SurfacePoint.rule(membrane.outline(), 24, 24)) {
            double distance = Math.hypot(Math.hypot(x - point.x(), y - point.y()), depth);
            sum = sum.add(s.multiply((depth - distance) / 1481)
                    .exp()
                    .multiply(point.weighted(membrane.modes().get(mode).shape()) / distance));
        }
        return sum.multiply(s.square()).multiply(1000 / (2 * Math.PI));
    }

    private static void expect(Field entry, int column, int lane, Complex exact, double size) {
        int lanes = entry.precision().lanes();
        Complex found = new Complex(entry.get(2L * column * lanes + lane), entry.get((2L * column + 1) * lanes + lane));
        assertThat(found.subtract(exact).norm() / size)
                .as("column %d, lane %d", column, lane)
                .isLessThan(3e-4);
    }

    @ParameterizedTest
    @CsvSource({"true, 40e-6, 1e-3", "true, 2e-3, 5e-3", "true, 0.5, 1e-3", "false, 100e-6, 2e-3", "false, 30e-3, 1e-3"
    })
    void aModeRadiatesAsRayleighSays(boolean round, double depth, double farthest) {
        ReducedMembrane membrane = membrane(round);
        try (FieldArena arena = new FieldArena(Precision.DOUBLE)) {
            Harmonics modes = Harmonics.ofModes(membrane, WATER.highestWavenumber(OMEGA, 0), 1e-5);
            HankelTable table = new HankelPlan(
                            WATER,
                            modes,
                            Distances.between(0, farthest),
                            new HankelPlan.Demand(OMEGA, depth, 1e-5),
                            arena)
                    .newTable(arena);
            table.fill(VARIABLES, depth, depth / 1481);
            Field entry = arena.allocate(table.width());
            for (double r : new double[] {0, 0.037 * farthest, 0.41 * farthest, farthest}) {
                table.read(0.6 * r, -0.8 * r, entry, 0);
                for (int lane = 0; lane < 2; lane++) {
                    double size = rayleigh(membrane, 0, VARIABLES.get(lane), 0.6 * r, -0.8 * r, depth)
                            .norm();
                    for (int mode = 0; mode < 2; mode++) {
                        expect(
                                entry,
                                mode,
                                lane,
                                rayleigh(membrane, mode, VARIABLES.get(lane), 0.6 * r, -0.8 * r, depth),
                                size);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"true, 170e-6", "true, 3e-3", "false, 250e-6", "false, 3e-3"})
    void membranesLoadEachOtherAsRayleighSays(boolean round, double r) {
        ReducedMembrane membrane = membrane(round);
        try (FieldArena arena = new FieldArena(Precision.SINGLE)) {
            Harmonics pairs = Harmonics.ofPairs(membrane, WATER.highestWavenumber(OMEGA, 0), 1e-5);
            HankelTable table = new HankelPlan(
                            WATER,
                            pairs,
                            Distances.exactly(DoubleStream.of(0, r)),
                            new HankelPlan.Demand(OMEGA, 0, 1e-5),
                            arena)
                    .newTable(arena);
            table.fill(VARIABLES, 0, 0);
            Field entry = arena.allocate(table.width());
            table.read(-0.8 * r, 0.6 * r, entry, 0);
            for (int lane = 0; lane < 2; lane++) {
                double size = 0;
                for (int column = 0; column < 4; column++) {
                    Complex load = Complex.ZERO;
                    for (SurfacePoint point : SurfacePoint.rule(membrane.outline(), 16, 16)) {
                        load = load.add(rayleigh(
                                        membrane,
                                        column % 2,
                                        VARIABLES.get(lane),
                                        point.x() - 0.8 * r,
                                        point.y() + 0.6 * r,
                                        0)
                                .multiply(point.weighted(
                                        membrane.modes().get(column / 2).shape())));
                    }
                    size = Math.max(size, load.norm());
                    expect(entry, column, lane, load, size);
                }
            }
        }
    }

    @Test
    void besselFunctionsAgreeWithTheLibrary() {
        double[] orders = new double[40];
        for (double x = 0.013; x < 300; x *= 1.37) {
            Bessel.orders(x, orders);
            for (int n = 0; n < orders.length; n++) {
                assertThat(orders[n])
                        .as("J_%d(%s)", n, x)
                        .isCloseTo(BesselJ.rjBesl(x, 0, 40).getVals()[n], within(1e-10));
            }
        }
    }
}
