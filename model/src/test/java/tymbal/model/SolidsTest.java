package tymbal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.model.input.BadInputException;

/** The example's drive is at 2.5 MHz, so its band is from 0.625 to 5 MHz. */
class SolidsTest {
    private static Complex variable(double frequency) {
        return new Complex(0, 2 * Math.PI * frequency);
    }

    /** Rubber that loses two nepers in each shear wavelength, and a plastic in which shear brings half of the loss. */
    @ParameterizedTest
    @CsvSource({"1030, 40, 4343, 5", "2700, 1100, 8, 1.4"})
    void bothWavesFollowTheirLawsAndNoStrainGivesOffEnergy(
            double speed, double shearSpeed, double shearLoss, double loss) {
        Medium solid = Examples.read(
                        "coated-array",
                        "medium[0].speed=" + speed + " m/s",
                        "medium[0].shear_speed=" + shearSpeed + " m/s",
                        "medium[0].shear_attenuation=" + shearLoss + " dB/cm/MHz",
                        "medium[0].attenuation=" + loss + " dB/cm/MHz")
                .media()
                .getFirst();
        Medium.Shear shear = solid.shear().orElseThrow();
        for (double frequency = 0.625e6; frequency <= 5e6; frequency *= 1.1) {
            Complex s = variable(frequency);
            assertThat(s.divide(shear.squaredSpeed(s).sqrt()).getReal())
                    .isCloseTo(shear.attenuation().orElseThrow().at(frequency), withinPercentage(1));
            assertThat(s.divide(solid.squaredSpeed(s).sqrt()).getReal())
                    .isCloseTo(solid.attenuation().orElseThrow().at(frequency), withinPercentage(2.5));
        }
        Complex stated = variable(2.5e6);
        assertThat(1 / shear.squaredSpeed(stated).sqrt().reciprocal().getReal())
                .isCloseTo(shearSpeed, withinPercentage(1e-6));
        assertThat(1 / solid.squaredSpeed(stated).sqrt().reciprocal().getReal())
                .isCloseTo(speed, withinPercentage(0.05));
        for (double frequency = 1; frequency < 1e12; frequency *= 3) {
            Complex mu = shear.squaredSpeed(variable(frequency));
            Complex bulk = solid.squaredSpeed(variable(frequency)).subtract(mu.multiply(4.0 / 3));
            assertThat(List.of(mu, bulk)).allMatch(modulus -> modulus.getReal() > 0 && modulus.getImaginary() > 0);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            medium[0].shear_speed=1000 m/s | time.end=4 us | medium[0].shear_speed: shear waves of 1 km/s
            medium[1]={name=glass, speed=3 km/s} | time.end=4 us | no positive bulk modulus
            medium[0].shear_attenuation=1 dB/cm/MHz | time.end=4 us | no meaning in a fluid
            medium[0].shear_speed=40 m/s | medium[0].shear_exponent=1 | no meaning without shear_attenuation
            medium[0].shear_speed=40 m/s | medium[0].shear_attenuation=20000 dB/cm/MHz | shear_attenuation of coating is too strong
            medium[1]={name=glass, attenuation=0.1 dB/cm/MHz} | medium[1].shear_attenuation=5 dB/cm/MHz | too weak beside
            medium[1].shear_speed=40 m/s | plane_wave={amplitude=1 Pa, frequency=2 MHz, duration=1 us} | water is a solid
            medium[0].shear_speed=40 m/s | point_source=[{at=[0 m, 0 m, -500 um], amplitude=1 mm^3/s, frequency=2 MHz, duration=1 us}] | in or on coating
            """)
    void whatNoSolidCanBeIsRefused(String first, String second, String message) {
        assertThatThrownBy(() -> Examples.read("coated-array", first, second))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aMeshFileHasNoSolids(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("own.msh"), "");
        assertThatThrownBy(() -> Examples.read(
                        "single-water", "mesh.file='" + file + "'", "mesh.unit=um", "medium=[{name=steel}]"))
                .hasMessageContaining("the volumes of mesh.file must be fluids");
    }

    @Test
    void aFocusLooksThroughAThinPlateAndIsRefractedByAThickOne() {
        assertThat(delays("{name=glass, thickness=300 um}, {name=water}", 4300))
                .containsExactly(delays("{name=water}", 4000), within(1e-15));
        assertThat(delays("{name=glass, thickness=1.5 mm}, {name=water}", 4300))
                .containsExactly(
                        delays("{name=fast, density=1 kg/m^3, speed=5640 m/s, thickness=1.5 mm}, {name=water}", 4300),
                        within(1e-15));
    }

    private static double[] delays(String media, int micrometres) {
        return Examples.read(
                        "coated-array",
                        "domain.size[2]=5 mm",
                        "medium=[" + media + "]",
                        "drive.focus=[2 mm, 0 mm, -" + micrometres + " um]")
                .drive()
                .orElseThrow()
                .delays()
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }
}
