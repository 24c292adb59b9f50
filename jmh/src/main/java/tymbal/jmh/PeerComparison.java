package tymbal.jmh;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import tymbal.elements.brick.Brick;
import tymbal.model.Point;
import tymbal.runtime.step.CoupledSystem;

/** Steps one cube with Tymbal and with each of the peer's drivers, and prints their speeds and how their fields differ. */
public final class PeerComparison {
    /** The fastest step counts, on both sides. */
    private static final int GRID_STEPS = 200;

    private static final int HEX_STEPS = 100;

    /** Of the field's size, which is about 1. Rounding stays far below this. */
    private static final double AGREEMENT = 1e-9;

    private PeerComparison() {}

    /** The arguments are the degree, grid or hexahedra, and the drivers. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Cube cube = new Cube(Integer.parseInt(arguments[0]), arguments[1].equals("hexahedra"));
        int steps = cube.distorted() ? HEX_STEPS : GRID_STEPS;
        try (CoupledSystem simulation = cube.start()) {
            double speed = updatesPerSecond(simulation, steps);
            System.out.printf(
                    Locale.ROOT,
                    "%s of degree %d, %,d nodes, %d steps%n  %-12s %7.1f M updates/s %6.1f bytes per node%n",
                    arguments[1],
                    cube.degree(),
                    simulation.plan().layout().nodes(),
                    steps,
                    "Tymbal",
                    speed * 1e-6,
                    Cube.bytesPerNode(simulation));
            for (int n = 2; n < arguments.length; n++) {
                compare(Path.of(arguments[n]), cube, simulation, speed);
            }
        }
    }

    private static double updatesPerSecond(CoupledSystem simulation, int steps) {
        long fastest = Long.MAX_VALUE;
        for (int step = 0; step < steps; step++) {
            long start = System.nanoTime();
            simulation.advance();
            fastest = Math.min(fastest, System.nanoTime() - start);
        }
        return simulation.plan().layout().nodes() * 1e9 / fastest;
    }

    private static void compare(Path driver, Cube cube, CoupledSystem simulation, double speed)
            throws IOException, InterruptedException {
        List<double[]> lines = run(driver, cube, simulation);
        double worst = 0;
        for (double[] sample : lines.subList(1, lines.size())) {
            Point at = new Point(sample[0], sample[1], sample[2]);
            Brick brick = simulation
                    .fluid()
                    .brick(simulation.plan().layout().brickAt(at).orElseThrow())
                    .orElseThrow();
            worst = Math.max(worst, Math.abs(brick.interior().stencilAt(at).of(brick.pressure()) - sample[3]));
        }
        System.out.printf(
                Locale.ROOT,
                "  %-12s %7.1f M updates/s %6.1f bytes per node; Tymbal is %.2f times as fast; %,d nodes differ by %.0e%n",
                driver.getFileName(),
                lines.getFirst()[0] * 1e-6,
                lines.getFirst()[1],
                speed / lines.getFirst()[0],
                lines.size() - 1,
                worst);
        if (!(worst < AGREEMENT)) {
            throw new IllegalStateException("the fields differ");
        }
    }

    private static List<double[]> run(Path driver, Cube cube, CoupledSystem simulation)
            throws IOException, InterruptedException {
        double speed = simulation.plan().theCase().media().getFirst().speed();
        double step = simulation.plan().scheme().step().seconds();
        List<String> command = Stream.of(
                        driver,
                        cube.degree(),
                        cube.elements(),
                        Cube.SIDE,
                        cube.distortion(),
                        speed * step,
                        simulation.level())
                .map(String::valueOf)
                .toList();
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        // Huge pages, as Tymbal's fields have.
        builder.environment().put("GLIBC_TUNABLES", "glibc.malloc.hugetlb=1");
        Process process = builder.start();
        try (BufferedReader output = process.inputReader()) {
            List<double[]> lines = output.lines()
                    .map(line -> Arrays.stream(line.split(" ", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
            if (process.waitFor() != 0 || lines.size() < 2) {
                throw new IOException(driver + " failed");
            }
            return lines;
        }
    }
}
