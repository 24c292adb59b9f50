package tymbal.tests.exact;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A small case drawn from a seed, the same on every JDK.
 *
 * @param toml the case file, which states the tolerance and leaves the mesh to the mesher
 * @param tolerance the tolerance in it, as a fraction
 * @param ranks how many ranks should run it
 * @param mesh the text of the mesh file that it names, if it has one
 */
public record RandomCase(long seed, String toml, double tolerance, int ranks, Optional<String> mesh) {
    private static final String MESH_FILE = "random.msh";

    public static RandomCase of(long seed) {
        return new Writer(seed).write();
    }

    /** Writes it, and its mesh, into a folder. */
    public Path saveIn(Path folder) throws IOException {
        if (mesh.isPresent()) {
            Files.writeString(folder.resolve(MESH_FILE), mesh.get());
        }
        return Files.writeString(folder.resolve(name() + ".toml"), toml);
    }

    public String name() {
        return "random-" + seed;
    }

    private record Fluid(String name, double density, double speed, double thickness) {
        Fluid(String name, double density, double speed) {
            this(name, density, speed, 0);
        }
    }

    /** Draws the tables in order. Lengths follow the wavelength, and times the period, so that runs stay short. */
    private static final class Writer {
        private static final int SEEDS_PER_SOURCE = 4;
        private static final int FIRST_WITH_SOURCE = 1000;
        private static final Fluid AIR = new Fluid("air", 1.204, 343);
        private static final Fluid WATER = new Fluid("water", 1000, 1481);
        private static final List<Fluid> FLUIDS = List.of(
                AIR,
                AIR,
                WATER,
                WATER,
                new Fluid("FC-70", 1940, 687),
                new Fluid("FC-70", 1940, 687),
                new Fluid("oil", 920, 1430),
                new Fluid("glycerol", 1260, 1900));

        private final long seed;
        private final Dice dice;
        private final StringBuilder toml = new StringBuilder();
        private final List<Fluid> media = new ArrayList<>();
        private final double radius;
        private final RandomMembrane membrane;
        private final double frequency;
        private final double wavelength;
        private final double[] size = new double[3];
        private int channels = 1;
        private double arrayWidth;
        private double arrayLength;

        Writer(long seed) {
            this.seed = seed;
            dice = new Dice(seed);
            Fluid fluid = dice.oneOf(FLUIDS);
            radius = fluid == AIR ? dice.logUniform(150e-6, 600e-6) : dice.logUniform(25e-6, 200e-6);
            int coatings = fluid != AIR && !hasMeshFile() && dice.chance(0.55) ? (dice.chance(0.25) ? 2 : 1) : 0;
            for (int i = 0; i < coatings; i++) {
                double thickness = radius * dice.logUniform(0.7, 8);
                media.add(new Fluid("coating" + i, dice.uniform(900, 1600), dice.uniform(900, 1900), thickness));
            }
            media.add(fluid);
            double resonance = dice.uniform(0.35, 1) * slowest() / (2 * Math.PI * radius);
            membrane = new RandomMembrane(dice, radius, resonance, media.getFirst().density);
            frequency = resonance * (dice.chance(0.6) ? dice.uniform(0.93, 1.07) : dice.logUniform(0.6, 1.5));
            wavelength = slowest() / frequency;
        }

        RandomCase write() {
            double tolerance = dice.oneOf(List.of(0.3, 0.5, 1.0, 1.0, 1.0, 2.0, 3.0));
            int ranks = dice.oneOf(List.of(1, 1, 2, 3));
            line("# Seed %d; to be run on %d rank(s).\n", seed, ranks);
            toml.append(membrane.toml());
            if (dice.chance(0.85)) {
                array();
            }
            media();
            boolean floor = domain();
            double lastDriven = drive();
            double crossing = Math.max(Math.hypot(size[2], Math.hypot(size[0], size[1]) / 2), floor ? 2 * size[2] : 0);
            time(lastDriven + crossing / slowest() + dice.uniform(0.5, 3) / frequency);
            line("\n[mesh]\ntolerance = \"%s %%\"", tolerance);
            Optional<String> mesh = hasMeshFile() ? Optional.of(meshFile(floor)) : Optional.empty();
            probes();
            if (seed >= FIRST_WITH_SOURCE && seed % SEEDS_PER_SOURCE == 0) {
                pointSource();
            }
            return new RandomCase(seed, toml.toString(), tolerance / 100, ranks, mesh);
        }

        private boolean hasMeshFile() {
            return seed >= FIRST_WITH_SOURCE && seed % SEEDS_PER_SOURCE == 2;
        }

        private String meshFile(boolean floor) {
            double[] aperture = {arrayWidth + 2 * radius, arrayLength + 2 * radius, 0};
            RandomMesh mesh = new RandomMesh(dice, size, aperture, radius, wavelength, floor);
            line("file = \"%s\"\nunit = \"um\"\noffset = [%s]", MESH_FILE, mesh.offset());
            return mesh.text(media.getFirst().name);
        }

        private void array() {
            channels = dice.between(1, 3);
            int columns = dice.between(1, 2);
            int rows = dice.between(1, Math.min(4, 12 / (channels * columns)));
            double pitch = radius * dice.logUniform(2.1, 4.5);
            arrayWidth = (channels * columns - 0.5) * pitch;
            arrayLength = (rows - 1) * pitch;
            line("\n[array]\nlayout = \"%s\"", dice.oneOf(List.of("hexagonal", "rectangular")));
            line("pitch = %s\nchannels = %d\ncolumns = %d\nrows = %d", length(pitch), channels, columns, rows);
            if (dice.chance(0.25)) {
                line("wiring = \"separate\"");
            }
        }

        private void media() {
            for (Fluid medium : media) {
                line("\n[[medium]]\nname = \"%s\"", medium.name);
                line("density = \"%.5g kg/m^3\"\nspeed = \"%.5g m/s\"", medium.density, medium.speed);
                if (medium.thickness > 0) {
                    line("thickness = %s", length(medium.thickness));
                }
            }
        }

        /** Returns whether the floor is rigid. */
        private boolean domain() {
            size[0] = arrayWidth + 2 * radius + wavelength * dice.uniform(0.6, 2.5);
            size[1] = arrayLength + 2 * radius + wavelength * dice.uniform(0.6, 2);
            size[2] = media.stream().mapToDouble(Fluid::thickness).sum() + wavelength * dice.logUniform(0.7, 4);
            line("\n[domain]\nsize = [%s, %s, %s]", length(size[0]), length(size[1]), length(size[2]));
            boolean floor = dice.chance(0.3);
            if (floor) {
                line("bottom = \"rigid\"");
            }
            return floor;
        }

        /** Returns when the last burst ends. */
        private double drive() {
            double duration = (dice.chance(0.5) ? dice.between(2, 6) : dice.uniform(2, 6)) / frequency;
            line("\n[drive]\namplitude = \"%.3g V\"", dice.logUniform(1, 30));
            line("frequency = \"%.4f kHz\"\nduration = %s", frequency / 1e3, instant(duration));
            line("window = \"%s\"", dice.oneOf(List.of("smooth", "smooth", "hann", "rectangular")));
            double latest = channels > 1 && dice.chance(0.6) ? 1 / frequency : 0;
            if (latest > 0) {
                line("delays = %s", perChannel(i -> instant(dice.uniform(0, latest))));
            }
            if (channels > 1 && dice.chance(0.5)) {
                line("weights = %s", perChannel(i -> String.format(Locale.ROOT, "%.2f", dice.uniform(0.3, 1))));
            }
            if (channels > 1 && dice.chance(0.5)) {
                line("listen_only = [%d]", dice.between(0, channels - 1));
            }
            if (dice.chance(0.45)) {
                line("receive_from = %s", instant(latest + duration + dice.uniform(-0.4, 0.6) / frequency));
            }
            return latest + duration;
        }

        /** Rows come so often that neither ringing nor the kink after a jump is aliased into the band compared. */
        private void time(double end) {
            double rate = Math.max(80 * frequency, 6 * membrane.highestFrequency());
            long nanoseconds = Math.max(1, (long) (1e9 / rate));
            line("\n[time]\nend = \"%d ns\"", nanoseconds * (long) Math.ceil(end * 1e9 / nanoseconds));
            line("\n[output]\ninterval = \"%d ns\"", nanoseconds);
        }

        private void probes() {
            probe("axis", 0, 0, size[2] * dice.uniform(0.6, 0.98));
            probe("anywhere", dice.uniform(-0.49, 0.49), dice.uniform(-0.49, 0.49), size[2] * dice.uniform(0.1, 0.9));
            double x = dice.uniform(-0.5, 0.5) * (arrayWidth + radius) / size[0];
            double y = dice.uniform(-0.5, 0.5) * (arrayLength + radius) / size[1];
            switch (dice.between(0, 2)) {
                case 0 -> probe("surface", x, y, 0);
                case 1 -> probe("near", x, y, radius * dice.uniform(0.2, 2));
                default -> probe("grazing", dice.uniform(0.4, 0.49), y, radius * dice.uniform(0, 1.5));
            }
        }

        /** From far weaker than the membranes to far louder, over one or anywhere, and with a probe close by. */
        private void pointSource() {
            boolean over = dice.chance(0.4);
            double x = dice.uniform(-0.45, 0.45) * (over ? (arrayWidth + radius) / size[0] : 1);
            double y = dice.uniform(-0.45, 0.45) * (over ? (arrayLength + radius) / size[1] : 1);
            double depth = over ? radius * dice.logUniform(0.1, 0.7) : size[2] * dice.uniform(0.05, 0.95);
            line("\n[[point_source]]\nat = [%s, %s, %s]", length(x * size[0]), length(y * size[1]), length(-depth));
            line("amplitude = \"%.3e m^3/s\"", Math.pow(radius, 3) * frequency * dice.logUniform(1e-4, 1e-1));
            line("frequency = \"%.4f kHz\"", frequency * dice.uniform(0.7, 0.99) / 1e3);
            line("duration = %s", instant(dice.uniform(2, 4) / frequency));
            line("window = \"%s\"", dice.oneOf(List.of("smooth", "hann", "hann", "rectangular")));
            line("delay = %s", instant(dice.chance(0.5) ? 0 : dice.uniform(0, 1) / frequency));
            double distance = wavelength * dice.logUniform(0.01, 0.5);
            double tilt = dice.uniform(-1.5, 1.5);
            double turn = dice.uniform(0, 2 * Math.PI);
            probe(
                    "by_source",
                    Math.clamp(x + distance * StrictMath.cos(tilt) * StrictMath.cos(turn) / size[0], -0.49, 0.49),
                    Math.clamp(y + distance * StrictMath.cos(tilt) * StrictMath.sin(turn) / size[1], -0.49, 0.49),
                    Math.clamp(depth + distance * StrictMath.sin(tilt), 0, 0.99 * size[2]));
        }

        private void probe(String name, double shareOfWidth, double shareOfLength, double depth) {
            line("\n[[probe]]\nname = \"%s\"", name);
            line(
                    "at = [%s, %s, %s]",
                    length(shareOfWidth * size[0]), length(shareOfLength * size[1]), length(0 - depth));
        }

        private double slowest() {
            return media.stream().mapToDouble(Fluid::speed).min().orElseThrow();
        }

        private String perChannel(IntFunction<String> value) {
            return IntStream.range(0, channels).mapToObj(value).collect(Collectors.joining(", ", "[", "]"));
        }

        private void line(String format, Object... values) {
            toml.append(String.format(Locale.ROOT, format, values)).append('\n');
        }

        private static String length(double metres) {
            return String.format(Locale.ROOT, "\"%.1f um\"", metres * 1e6);
        }

        private static String instant(double seconds) {
            return String.format(Locale.ROOT, "\"%.2f ns\"", seconds * 1e9);
        }
    }
}
