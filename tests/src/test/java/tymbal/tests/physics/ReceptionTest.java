package tymbal.tests.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.api.Results;

class ReceptionTest {
    private static final String IMMOVABLE = Bench.MEMBRANE.replace("6.4e-11", "1");
    private static final String SHORTED = "[circuit]\nload_resistance = \"1 mohm\"\n";

    @TempDir
    Path folder;

    @Test
    void aPointSourceAndItsImageInTheBaffleMakeSphericalWaves() {
        Results run = Bench.run(
                folder,
                IMMOVABLE + Bench.WATER + Bench.domain(1000, 400, 900) + Bench.until(2.4)
                        + Bench.probe("p", -450, 100, -800)
                        + "[[point_source]]\namplitude = \"1e-9 m^3/s\"\ndelay = \"0.1 us\"\nat = "
                        + Bench.point(400, -50, -300) + "\n" + Bench.BURST);
        double[] expected = Arrays.stream(run.times())
                .map(time -> spherical(time, Math.hypot(Math.hypot(850e-6, 150e-6), 500e-6))
                        + spherical(time, Math.hypot(Math.hypot(850e-6, 150e-6), 1100e-6)))
                .toArray();
        assertThat(Bench.error(run.pressure("p"), expected)).isLessThan(0.01);
    }

    private static double spherical(double time, double distance) {
        double sent = time - 0.1e-6 - distance / 1481;
        return 1000 * 1e-9 * (Bench.burst(sent + 1e-11) - Bench.burst(sent - 1e-11)) / 2e-11 / (4 * Math.PI * distance);
    }

    /** Each crossing of the coating delays the wave, the baffle returns all of it, and the interface a part. */
    @Test
    void aPlaneWaveBouncesInTheCoating() {
        Results run = Bench.run(
                folder,
                IMMOVABLE + Bench.COATED_WATER + Bench.domain(400, 300, 300) + Bench.until(3)
                        + Bench.probe("p", 120, -70, -50)
                        + "[plane_wave]\namplitude = \"1 Pa\"\nangle = [\"35 deg\", \"-20 deg\"]\n" + Bench.BURST
                        + "[mesh]\ntolerance = \"20 %\"\n");
        double alongX = Math.sin(Math.toRadians(35)) / 1481;
        double alongY = Math.sin(Math.toRadians(20)) / 1481;
        double inWater = Math.sqrt(Math.pow(1481, -2) - alongX * alongX - alongY * alongY);
        double inCoating = Math.sqrt(Math.pow(1100, -2) - alongX * alongX - alongY * alongY);
        double reflected = (inCoating / 1400 - inWater / 1000) / (inCoating / 1400 + inWater / 1000);
        double arrival = alongX * (200e-6 - 120e-6) + alongY * (150e-6 - 70e-6) + inWater * 100e-6;
        double[] expected = new double[run.times().length];
        double[] times = run.times();
        for (int bounce = 0; bounce < 12; bounce++) {
            for (int row = 0; row < times.length; row++) {
                double atBaffle = times[row] - arrival - (2 * bounce + 1) * 200e-6 * inCoating;
                expected[row] += (1 - reflected)
                        * Math.pow(reflected, bounce)
                        * (Bench.burst(atBaffle + 50e-6 * inCoating) + Bench.burst(atBaffle - 50e-6 * inCoating));
            }
        }
        assertThat(Bench.error(run.pressure("p"), expected)).isLessThan(0.001);
    }

    /** The pressure per volt at a point is the shorted current per flow from it. The two runs have meshes of their own. */
    @Test
    void sendingToAPointAndReceivingFromItAreReciprocal() {
        String common = Bench.MEMBRANE
                + Bench.array(2, 1, 1)
                + Bench.COATED_WATER.replace("thickness", "attenuation = \"6 dB/cm/MHz\"\nthickness")
                + Bench.until(2.5);
        Results sent = Bench.run(
                folder,
                common + Bench.domain(700, 300, 700) + Bench.probe("p", 300, 100, -600)
                        + "[drive]\namplitude = \"1 V\"\nweights = [1, 0]\n" + Bench.BURST);
        Results heard = Bench.run(
                folder,
                common + Bench.domain(900, 500, 800) + SHORTED + "[[point_source]]\namplitude = \"1e-9 m^3/s\"\nat = "
                        + Bench.point(300, 100, -600) + "\n" + Bench.BURST);
        assertThat(Bench.error(
                        Arrays.stream(heard.current(0))
                                .map(amperes -> -amperes / 1e-9)
                                .toArray(),
                        sent.pressure("p")))
                .isLessThan(0.01);
    }

    /** A far point source is a plane wave of ρ Q̇ / 4πr. In the second case the coating is beyond its critical angle. */
    @ParameterizedTest
    @CsvSource({"1100, 30", "2600, 40"})
    @Tag("slow")
    void aPlaneWaveIsHeardAsTheFarFieldIsSent(int coatingSpeed, double degrees) {
        String common = Bench.MEMBRANE
                + Bench.array(2, 1, 1)
                + Bench.COATED_WATER.replace("1100", "" + coatingSpeed)
                + Bench.domain(400, 300, 300)
                + "[mesh]\ntolerance = \"5 %\"\n";
        Results sent = Bench.run(
                folder,
                common + Bench.until(3) + "[drive]\namplitude = \"1 V\"\nweights = [1, 0]\n" + Bench.BURST
                        + "[[directivity]]\nname = \"x\"\n");
        double[] levels = ProjectionTest.directivity(sent, "x");
        double[] heard = new double[2];
        for (int n = 0; n < 2; n++) {
            Results run = Bench.run(
                    folder,
                    common + Bench.until(3) + SHORTED + "[plane_wave]\namplitude = \"1 Pa\"\nangle = \"" + n * degrees
                            + " deg\"\n" + Bench.BURST);
            Complex line = Bench.line(run.times(), run.current(0), Bench.FREQUENCY);
            heard[n] = 20 * Math.log10(line.norm());
        }
        assertThat(Math.abs(heard[1] - heard[0] - levels[ProjectionTest.row(degrees)] + levels[ProjectionTest.row(0)]))
                .isLessThan(0.05);
    }

    @ParameterizedTest
    @CsvSource({"domain.bottom, rigid, a rigid bottom", "domain.sides, rigid, rigid sides"})
    void anObliqueWaveIsRefusedBetweenWalls(String key, String value, String reason) {
        String toml = Bench.MEMBRANE + Bench.WATER + Bench.domain(400, 400, 400) + Bench.until(1)
                + "[plane_wave]\namplitude = \"1 Pa\"\nangle = \"10 deg\"\n" + Bench.BURST;
        assertThatThrownBy(() -> Bench.load(folder, toml).with(key, value).check())
                .hasMessageContainingAll("plane_wave", reason, "point_source");
    }
}
