package tymbal.meshfree.projection;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.lines.FrequencyLines;
import tymbal.model.ArrayLayout.Site;
import tymbal.model.Case;
import tymbal.model.CaseReader;
import tymbal.model.Outline;
import tymbal.model.Point;
import tymbal.pmut.shape.ClampedDisc;
import tymbal.pmut.shape.Mode;
import tymbal.pmut.shape.ModeShape;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.pmut.shape.SurfacePoint;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.lanes.Strip;

/** Membranes in open water, whose pressure is ρ s² Σ q ∫ W exp(−sR/c) / 2πR. */
record Rayleigh(Case theCase, ReducedMembrane membrane) {
    static final double A = 65e-6;
    static final double SPEED = 1481;
    static final String WATER = "[[medium]]\nname = 'water'\ndensity = '1000 kg/m^3'\nspeed = '1481 m/s'\n";

    static final String COATED =
            "[[medium]]\nname = 'coating'\ndensity = '1140 kg/m^3'\nspeed = '1130 m/s'\nthickness = '200 um'\n" + WATER;

    /** Two round modes, or two on a rectangle, of which one is lopsided so that no symmetry hides a wrong sign. */
    static Rayleigh of(boolean round, int columns, int rows, String rest) {
        List<ModeShape> shapes = round
                ? List.of(ClampedDisc.shape(1, A), ClampedDisc.shape(2, A))
                : List.of(
                        (x, y) -> bump(x / A) * bump(y / (0.8 * A)),
                        (x, y) -> bump(x / A) * bump(y / (0.8 * A)) * (x + 2 * y + x * y / A + A / 2) / A);
        String toml = """
                [membrane]
                radius = '65 um'
                capacitance = '27 pF'
                modes = [{ shape = 'clamped(0,1)', frequency = '4 MHz', mass = '6e-11 kg', coupling = '2e-4 N/V' }]
                [array]
                layout = 'hexagonal'
                pitch = '200 um'
                channels = %d
                columns = 1
                rows = %d
                [domain]
                size = ['8 mm', '8 mm', '2 mm']
                [drive]
                amplitude = '1 V'
                frequency = '2 MHz'
                duration = '2 us'
                [time]
                end = '5 us'
                """.formatted(columns, rows);
        return new Rayleigh(
                CaseReader.parse(Path.of("case.toml"), toml + rest),
                new ReducedMembrane(
                        round ? new Outline.Circle(A) : new Outline.Rectangle(A, 0.8 * A),
                        1e-12,
                        shapes.stream()
                                .map(shape -> new Mode(shape, 4e6, 1e-10, 1e-4, 0))
                                .toList()));
    }

    private static double bump(double x) {
        return Math.pow(1 - x * x, 2);
    }

    /** Seeded, and different for each site, mode and lane. */
    Field amplitudes(FieldArena arena) {
        Field amplitudes = arena.allocate(
                4L * theCase.array().sites().size() * arena.precision().lanes());
        Random random = new Random(7);
        for (long n = 0; n < amplitudes.size(); n++) {
            amplitudes.set(n, 1e-9 * (0.5 + random.nextDouble()));
        }
        return amplitudes;
    }

    /** Each mode moves by a Gaussian pulse with a size and a delay of its own. */
    List<Field> pulses(FrequencyLines lines, FieldArena arena) {
        int lanes = arena.precision().lanes();
        int modes = 2 * theCase.array().sites().size();
        List<Field> batches = new ArrayList<>();
        for (int batch = 0; batch < lines.batches(lanes); batch++) {
            Strip amplitudes = Strip.allocate(modes, arena);
            for (int n = 0; n < modes * lanes; n++) {
                int mode = n / lanes;
                Complex s = lines.variable(batch * lanes + n % lanes);
                Complex exponent =
                        s.multiply(0.2e-6).square().divide(2).subtract(s.multiply(1.3e-6 + 0.2e-6 * Math.sin(mode)));
                amplitudes.set(mode, n % lanes, exponent.exp().multiply(1e-15 * (1.5 + Math.cos(3.0 * mode))));
            }
            batches.add(amplitudes.field());
        }
        return batches;
    }

    Complex pressure(Point at, Complex s, Field amplitudes, int lane) {
        List<SurfacePoint> rule = SurfacePoint.rule(membrane.outline(), 16, 16);
        Complex sum = Complex.ZERO;
        for (int n = 0; n < 2 * theCase.array().sites().size(); n++) {
            Site site = theCase.array().sites().get(n / 2);
            Complex own = Complex.ZERO;
            for (SurfacePoint point : rule) {
                double distance =
                        Math.hypot(Math.hypot(at.x() - site.x() - point.x(), at.y() - site.y() - point.y()), at.z());
                own = own.add(s.multiply(-distance / SPEED)
                        .exp()
                        .multiply(point.weighted(membrane.modes().get(n % 2).shape()) / distance));
            }
            sum = sum.add(own.multiply(Strip.packed(amplitudes).get(n, lane)));
        }
        return sum.multiply(s.square()).multiply(1000 / (2 * Math.PI));
    }
}
