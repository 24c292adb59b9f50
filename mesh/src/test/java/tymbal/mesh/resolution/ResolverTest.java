package tymbal.mesh.resolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tymbal.model.Case;
import tymbal.model.CaseReader;
import tymbal.pmut.shape.ReducedMembrane;

class ResolverTest {
    private static final Path EXAMPLE = Path.of(System.getProperty("tymbal.checkout"), "examples", "pulse-echo.toml");

    @Test
    void aBurstThatIsCutOffRefinesTheOuterBlockOnlyForAProbeInTheInnerOne() {
        assertThat(transit("0.55 us", "-50 um", "pml")).isLessThan(0.7 * transit("0.55 us", "-400 um", "pml"));
        assertThat(transit("1 us", "-50 um", "pml")).isEqualTo(transit("1 us", "-400 um", "pml"));
    }

    @Test
    void aBurstThatIsCutOffRefinesTheOuterBlockWhereItsEchoesLast() {
        assertThat(transit("0.55 us", "-400 um", "rigid")).isLessThan(0.7 * transit("1 us", "-400 um", "rigid"));
    }

    @Test
    void aListeningChannelLetsMoreOfThatBurstLeaveTheInnerBlock() {
        String pair = "array={layout=\"rectangular\", pitch=\"150 um\", channels=2, columns=1, rows=1}";
        assertThat(transit("0.55 us", "-50 um", "pml", pair, "drive.listen_only=[1]"))
                .isLessThan(0.7 * transit("0.55 us", "-50 um", "pml", pair));
    }

    @Test
    void aProbeOnARimRefinesTheInnerBlockAsTheCubeRootOfTheTolerance() {
        assertThat(fineSize("65 um", "0.4 %")).isLessThan(0.8 * fineSize("0 um", "0.4 %"));
        assertThat(fineSize("65 um", "0.05 %") / fineSize("65 um", "0.4 %")).isCloseTo(0.5, within(0.01));
    }

    /** The second probe is a quarter wavelength above the floor, where the wave and its echo cancel. */
    @Test
    void aProbeInANodeOverARigidFloorRefinesTheOuterBlock() {
        assertThat(overAFloor("-3723.7 um")).isLessThan(0.7 * overAFloor("-3560 um"));
    }

    @Test
    void outputsThatAreNotReadAtAPointOfTheMeshLeaveItAsItIs() {
        String box = "from=[\"0 um\", \"0 um\", \"-100 um\"], to=[\"65 um\", \"0 um\", \"0 um\"], spacing=\"5 um\"";
        Resolution bare = resolution("probe=[]");
        assertThat(resolution(
                        "probe=[{name=\"rim\", at=[\"65 um\", \"0 um\", \"-50 um\"], projected=true}]",
                        "snapshot=[{name=\"peak\", field=\"peak\", " + box + "}]",
                        "directivity=[{name=\"x\"}]"))
                .isEqualTo(bare);
        Resolution distant = resolution("probe=[{name=\"far\", at=[\"0 um\", \"0 um\", \"-900 um\"]}]");
        assertThat(distant.inner()).isEqualTo(bare.inner());
        assertThat(distant.outer().transit()).isEqualTo(bare.outer().transit());
        assertThat(distant.step()).isEqualTo(bare.step());
    }

    private static Resolution resolution(String... overrides) {
        Case theCase = CaseReader.read(EXAMPLE.resolveSibling("single-water.toml"), List.of(overrides));
        return Resolver.resolve(theCase, ReducedMembrane.of(theCase.membrane()));
    }

    /** One membrane of the random case 9021, with its burst of two cycles and its run that ends amid an echo. */
    private static double overAFloor(String probeHeight) {
        return resolution(
                        "membrane.radius=92.44 um",
                        "membrane.modes=[{shape=\"clamped(0,1)\", frequency=\"2.8 MHz\", mass=\"1.11e-10 kg\", coupling=\"8e-5 N/V\"}]",
                        "domain={size=[\"2418 um\", \"2346 um\", \"3961 um\"], bottom=\"rigid\"}",
                        "drive={amplitude=\"1 V\", frequency=\"1384 kHz\", duration=\"1445 ns\", window=\"smooth\"}",
                        "time.end=8289 ns",
                        "mesh.tolerance=0.3 %",
                        "probe=[{name=\"axis\", at=[\"0 um\", \"0 um\", \"" + probeHeight + "\"]}]")
                .outer()
                .transit();
    }

    private static double fineSize(String probeX, String tolerance) {
        return resolution("mesh.tolerance=" + tolerance, "probe[0].at[0]=" + probeX)
                .inner()
                .size();
    }

    private static double transit(String cutOff, String probeHeight, String bottom, String... more) {
        Stream<String> overrides = Stream.of(
                "domain.size=[800 um, 800 um, 500 um]",
                "domain.bottom=" + bottom,
                "mesh.tolerance=0.5 %",
                "drive.receive_from=" + cutOff,
                "probe=[{name=\"axis\", at=[\"0 um\", \"0 um\", \"" + probeHeight + "\"]}]");
        Case theCase = CaseReader.read(
                EXAMPLE, Stream.concat(overrides, Stream.of(more)).toList());
        return Resolver.resolve(theCase, ReducedMembrane.of(theCase.membrane()))
                .outer()
                .transit();
    }
}
