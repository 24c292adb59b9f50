package tymbal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.model.input.BadInputException;

/** Each mistake must be named with its key and a fix. */
class BadCaseTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            radius = "65 um"       | raduis = "65 um"        | :4: membrane.raduis: unknown key                 | did you mean "radius"?
            radius = "65 um"       | radius = 65             | :4: membrane.radius: 65 has no unit              | "65 um"
            radius = "65 um"       | radius = 65 um          | :4: not valid TOML                               | in quotes
            radius = "65 um"       | radius = “65 um”        | :4: not valid TOML                               | curly quotes
            radius = "65 um"       | radius = "65 us"        | :4: membrane.radius: "us" is not a unit of a len | "65 um"
            radius = "65 um"       | radius = "-65 um"       | :4: membrane.radius: must be above zero          | positive
            radius = "65 um"       | # no radius             | :3: membrane.radius: missing                     | add
            15.94 MHz              | 15.94 mHz               | :8: membrane.modes[1].frequency                  | did you mean "MHz"?
            clamped(0,3)           | clamped(1,1)            | :9: membrane.modes[2].shape: unknown shape       | clamped(0,n)
            clamped(0,3)           | absent.csv              | :9: membrane.modes[2].shape: no such file        | folder
            [array]                | [aray]                  | :12: aray: unknown key                           | did you mean "array"?
            hexagonal              | hexagon                 | :13: array.layout: unknown option                | did you mean "hexagonal"?
            150 um                 | 129 um                  | :14: array.pitch: membranes overlap              | raise the pitch
            channels = 3           | channels = 2.5          | :15: array.channels: 2.5 is not allowed          | whole number
            channels = 3           | channels = 3000000      | :15: array.channels: the array has more than     | lower
            thickness = "500 um"   | thickness = "2 mm"      | :23: medium[0].thickness: the layers             | 1.6 mm
            thickness = "500 um"   | # no thickness          | :19: medium[0].thickness: missing, and another   | list this medium last
            "2400 um"              | "900 um"                | :31: domain.size: the array reaches outside      | 955 um by 519.7 um
            "80 ns", "0 ns"]       | "80 ns"]                | :38: drive.delays: the list has 2 entries        | give 3
            listen_only = [2]      | listen_only = [3]       | :40: drive.listen_only[0]: 3 is not allowed      | from 0 to 2
            10 ns                  | 0.1 fs                  | :46: output.interval: the output would have more | give more than
            "-1500 um"]            | "-1700 um"]             | :54: probe[1].at: the point lies outside         | projected = true
            "-1500 um"]            | "1500 um"]              | :54: probe[1].at: the point lies outside         | negative z
            name = "side"          | name = "axis"           | :57: probe[2].name: "axis" is used twice         | own name
            """)
    void aMistakeInTheFileIsNamedWithItsLine(String good, String bad, String problem, String fix) {
        String text = Examples.text("coated-array").replace(good, bad);
        assertThatThrownBy(() -> CaseReader.parse(Path.of("case.toml"), text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("case.toml" + problem)
                .hasMessageFindingMatch("\n  fix: .*" + Pattern.quote(fix));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            mesh.tolerence=1 %                      | did you mean "tolerance"?
            mesh.tolerance=1                        | like "1 %"
            mesh.inner.degree=9                     | from 1 to 8
            mesh.degree=4                           | mesh.inner.degree
            mesh.max_frequency=1 MHz                | below the signal's own 2.5 MHz
            mesh.unit=um                            | no meaning without a mesh file
            medium.speed=1 km/s                     | medium[0].speed
            medium[5].speed=1 km/s                  | index 2 adds
            medium[1].thickness=1 mm                | the last medium
            medium[1]={name = watr}                 | did you mean "water"?
            medium[1]={name = oil}                  | use one of water, air
            medium[1].attenuation=0.5 dB/cm         | names no frequency
            time..end=1 us                          | not KEY=VALUE
            drive.steer=95 deg                      | within 90 deg
            drive.steer=20                          | has no unit
            drive.bandwidth=50 %                    | unless waveform = "gaussian"
            array.dead=[0,1,2,3,4,5,6,7]            | channel 0 has no membrane left
            snapshot[0]={name=a, times=[6 us]}      | the run ends before
            snapshot[0]={name=a, spacing=1 nm}      | more than 1000000000 points
            obstacle[0]={shape=box, at=[0 m,0 m,0 m], size=[1 um,1 um,1 um]} | reaches the array's plane
            time.end=[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]] | nested more than 16
            """)
    void aMistakeInAnOverrideIsNamedWithIt(String override, String message) {
        assertThatThrownBy(() -> Examples.read("coated-array", override))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("--set " + override.substring(0, 9))
                .hasMessageContaining(message);
    }

    @Test
    void aProbeMayNotLieInAnObstacle() {
        assertThatThrownBy(() -> Examples.read(
                        "pulse-echo", "obstacle[0]={shape=disc, at=[0 m,0 m,-1 mm], radius=300 um, thickness=25 um}"))
                .hasMessageContaining("probe[0].at: the point lies inside obstacle[0]");
    }

    @Test
    void aProjectedProbeMayLieBeyondTheDomain() {
        assertThat(Examples.read("pulse-echo", "probe[0].at[2]=-30 mm", "probe[0].projected=true")
                        .probes())
                .containsExactly(new Probe("axis", new Point(0, 0, -0.03), true));
    }
}
