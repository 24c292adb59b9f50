package tymbal.tests.physics;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.api.Results;
import tymbal.model.Point;

/** Outputs close to a point source meet the tolerance, or the run names them. */
class NearSourceTest {
    private static final String IMMOVABLE = Bench.MEMBRANE.replace("6.4e-11", "1");
    private static final String COARSE = "[mesh]\ntolerance = \"20 %\"\ninner.degree = 4\nouter.degree = 4\n";
    private static final String OBSTACLE = "[[obstacle]]\nshape = \"box\"\nat = " + Bench.point(-300, 0, -400)
            + "\nsize = " + Bench.point(100, 100, 100) + "\n";

    @TempDir
    Path folder;

    /** Two layers of one fluid take the way of the layers, and must come to the same. */
    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void probesAndSnapshotsShowTheSourceAndItsImages(boolean layered, boolean walls) {
        String fluid = "[[medium]]\nname = \"fluid\"\ndensity = \"1000 kg/m^3\"\nspeed = \"1481 m/s\"\n";
        String media = layered ? fluid.replace("fluid", "top") + "thickness = \"480 um\"\n" + fluid : fluid;
        Results run = Bench.run(
                folder,
                IMMOVABLE + media + Bench.domain(800, 900, 520)
                        + (walls ? "sides = \"rigid\"\nbottom = \"rigid\"\n" : "")
                        + Bench.until(1.5) + COARSE + source(370, 0, -490)
                        + Bench.probe("close", 372, 1, -489) + Bench.probe("across", 300, 40, -400)
                        + Bench.probe("far", -300, 200, 0)
                        + "[[snapshot]]\nname = \"line\"\nspacing = \"20 um\"\ntimes = [\"0.6 us\"]\nfrom = "
                        + Bench.point(0, 0, -490) + "\nto = " + Bench.point(400, 0, -490) + "\n");

        Map.of("close", new Point(372, 1, -489), "across", new Point(300, 40, -400), "far", new Point(-300, 200, 0))
                .forEach((name, at) -> {
                    double[] expected = Arrays.stream(run.times())
                            .map(time -> images(at, time, walls))
                            .toArray();
                    assertThat(Bench.error(run.pressure(name), expected))
                            .as(name)
                            .isLessThan(0.005);
                });
        double[] line = Bench.series(21, n -> images(new Point(20 * n, 0, -490), 0.6e-6, walls));
        assertThat(Bench.error(StoredMaps.values(run, "snapshots/line"), line)).isLessThan(0.005);
    }

    /** Of the source at (370, 0, −490) in a box of 800 × 900 × 520. Lengths are in micrometres. */
    private static double images(Point at, double time, boolean walls) {
        int count = walls ? 3 : 0;
        double sum = 0;
        for (int i = -count; i <= count; i++) {
            for (int j = -count; j <= count; j++) {
                double aside = Math.hypot(800 * i + (i % 2 == 0 ? 370 : -370) - at.x(), 900 * j - at.y());
                for (int k = -count; k <= count; k++) {
                    sum += spherical(time, 1e-6 * Math.hypot(aside, 1040 * k - 490 - at.z()))
                            + spherical(time, 1e-6 * Math.hypot(aside, 1040 * k + 490 - at.z()));
                }
            }
        }
        return sum;
    }

    private static double spherical(double time, double distance) {
        double sent = time - distance / 1481;
        return 1000 * 1e-9 * (Bench.burst(sent + 1e-11) - Bench.burst(sent - 1e-11)) / 2e-11 / (4 * Math.PI * distance);
    }

    /** A probe on the source leaves the source to the mesh, which is right a few elements away. */
    @Test
    @Tag("slow")
    void inALossyCoatingTheKnownFieldIsThatOfTheMesh() {
        String common = Bench.MEMBRANE
                + Bench.COATED_WATER.replace("thickness", "attenuation = \"30 dB/cm/MHz\"\nthickness")
                + Bench.domain(1000, 400, 600) + Bench.until(1.8) + "[mesh]\ninner.degree = 4\nouter.degree = 4\n"
                + source(300, 20, -190) + Bench.probe("in", -300, 100, -120) + Bench.probe("below", -100, -100, -550);
        Results known = Bench.run(folder, common);
        Results carried = Bench.run(folder, common + Bench.probe("on", 300, 20, -190));

        assertThat(Bench.error(known.pressure("in"), carried.pressure("in"))).isLessThan(0.01);
        assertThat(Bench.error(known.pressure("below"), carried.pressure("below")))
                .isLessThan(0.01);
        assertThat(Bench.error(known.motionalCharge(0), carried.motionalCharge(0)))
                .isLessThan(0.01);
    }

    @Test
    void whereTheMeshCarriesASourceTheOutputsNearItAreNamed() {
        String open = IMMOVABLE
                + Bench.WATER
                + Bench.domain(1800, 600, 600)
                + Bench.until(1)
                + COARSE
                + source(700, 0, -300)
                + Bench.probe("far", -800, 0, -100);
        String near = Bench.probe("close", 650, 0, -300) + "[[snapshot]]\nname = \"all\"\nfield = \"peak\"\n";

        assertThat(checked(open + near)).doesNotContain("point_source[0]");
        assertThat(checked(open + OBSTACLE)).doesNotContain("point_source[0]");
        assertThat(checked(open + near + OBSTACLE))
                .contains("point_source[0]", "concerns probe \"close\", snapshot \"all\":", "with an obstacle");
        assertThat(checked(open + Bench.probe("on", 700, 0, -300)))
                .contains("concerns probe \"on\":", "with a probe on a source");
    }

    private String checked(String toml) {
        return String.join(" ", Bench.load(folder, toml).check()).replaceAll("\\s+", " ");
    }

    private static String source(double x, double y, double z) {
        return "[[point_source]]\namplitude = \"1e-9 m^3/s\"\nat = " + Bench.point(x, y, z) + "\n" + Bench.BURST;
    }
}
