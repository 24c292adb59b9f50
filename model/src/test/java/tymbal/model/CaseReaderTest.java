package tymbal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.model.input.CaseSource;

class CaseReaderTest {
    @Test
    void readsTheCoatedArrayInSiUnits() {
        Case read = Examples.read("coated-array");
        ModalMembrane membrane = (ModalMembrane) read.membrane();
        assertThat(membrane.outline()).isEqualTo(new Outline.Circle(65e-6));
        assertThat(membrane.capacitance()).isEqualTo(27e-12);
        assertThat(membrane.modes().get(1))
                .isEqualTo(new ModalMembrane.Mode(new ModalMembrane.Clamped(2), 15.94e6, 3.584e-11, -1.191e-4, 0));
        assertThat(read.media())
                .containsExactly(
                        new Medium("coating", 1140, 1130, 500e-6, Optional.empty()),
                        new Medium("water", 1000, 1481, Double.POSITIVE_INFINITY, Optional.empty()));
        Drive drive = read.drive().orElseThrow();
        assertThat(drive.delays()).containsExactly(0.0, 80e-9, 0.0);
        assertThat(drive.weights()).containsExactly(1.0, 0.6, 0.0);
        assertThat(drive.listenOnly()).containsExactly(2);
        assertThat(drive.voltage(1, 80e-9 + 0.9e-6)).isCloseTo(0.6 * 7, within(1e-9));
        assertThat(read.maxFrequency()).isEqualTo(5e6);
        assertThat(read.outputRows()).isEqualTo(501);
        assertThat(read.probes().getLast()).isEqualTo(new Probe("side", new Point(900e-6, 300e-6, -1e-3), false));
    }

    @ParameterizedTest
    @CsvSource({"single-water, 1, 1", "pulse-echo, 4, 1", "coated-array, 24, 3", "array-64, 11776, 64"})
    void placesTheMembranesOfEachExample(String name, int membranes, int channels) {
        ArrayLayout array = Examples.read(name).array();
        assertThat(array.sites()).hasSize(membranes);
        assertThat(array.channels()).isEqualTo(channels);
    }

    @Test
    void overridesReachNestedKeysAndListEntries() {
        Case read = Examples.read(
                "coated-array",
                "mesh.tolerance=0.3 %",
                "mesh.inner.degree=5",
                "medium[0].speed=\"1.2 km/s\"",
                "membrane.modes[2].damping_ratio=0.01",
                "domain.size=[3 mm, 2 mm, 2 mm]",
                "domain.sides=RIGID",
                "probe[3]={name = new one, at = [0 um, 0 um, -1 mm]}",
                "probe[0].name=<b>\"a\\&b");
        assertThat(read.mesh().tolerance()).isEqualTo(0.003);
        assertThat(read.mesh().inner().degree()).hasValue(5);
        assertThat(read.media().getFirst().speed()).isEqualTo(1200);
        assertThat(((ModalMembrane) read.membrane()).modes().get(2).dampingRatio())
                .isEqualTo(0.01);
        assertThat(read.domain())
                .isEqualTo(new Domain(
                        new Point(3e-3, 2e-3, 2e-3), Domain.Shape.BOX, Domain.Boundary.RIGID, Domain.Boundary.PML));
        assertThat(read.probes()).extracting(Probe::name).containsExactly("<b>\"a\\&b", "axis", "side", "new one");
        Case again = CaseReader.parse(read.source().file(), read.source().text());
        assertThat(again.source().values()).isEqualTo(read.source().values());
    }

    @Test
    void theFlatMapIgnoresSpellingAndNamesAChange() {
        Map<String, String> plain = Examples.read("pulse-echo").source().values();
        assertThat(Examples.read("pulse-echo", "membrane.radius=0.065mm", "domain.bottom=Rigid")
                        .source()
                        .values())
                .isEqualTo(plain);
        Map<String, String> changed = Examples.read("pulse-echo", "medium[0].speed=1500 m/s", "probe[0].name=p")
                .source()
                .values();
        assertThat(plain.keySet())
                .filteredOn(key -> !plain.get(key).equals(changed.get(key)))
                .containsExactly("medium[0].speed", "probe[0].name");
    }

    @Test
    void laterStagesCanPlaceAnErrorAtAKeyOrItsTable() {
        CaseSource source = Examples.read("single-water").source();
        assertThat(source.error("time.end", "too late", "end sooner"))
                .hasMessageEndingWith("single-water.toml:27: time.end: too late\n  fix: end sooner");
        assertThat(source.error("time.step", "unstable", "shorten it"))
                .hasMessageContaining("single-water.toml:26: time.step");
        assertThat(source.error("probe[1].at", "lost", "move it"))
                .hasMessageContaining("single-water.toml:38: probe[1].at");
        assertThat(source.error("membrane.modes[1]", "odd", "mend it"))
                .hasMessageContaining("single-water.toml:8: membrane.modes[1]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0.5 dB/cm/MHz        | 1
            0.5 dB/(cm MHz)      | 1
            0.5 dB/MHz^1.5/cm    | 1.5
            0.05 dB/mm/MHz²      | 2
            """)
    void readsAttenuationAsPeopleWriteIt(String text, double exponent) {
        Medium.Attenuation law = Examples.read("single-water", "medium[0].attenuation=" + text)
                .media()
                .getFirst()
                .attenuation()
                .orElseThrow();
        double decibelsOverOneCentimetre = -20 * Math.log10(Math.exp(-law.at(3e6) * 0.01));
        assertThat(decibelsOverOneCentimetre).isCloseTo(0.5 * Math.pow(3, exponent), within(1e-12));
    }

    @Test
    void aBuiltInMediumFillsWhatIsLeftOut() {
        Medium medium = Examples.read("single-water", "medium[0]={name = Soft_Tissue, speed = 1500 m/s}")
                .media()
                .getFirst();
        assertThat(medium.density()).isEqualTo(1050);
        assertThat(medium.speed()).isEqualTo(1500);
        assertThat(medium.attenuation()).isPresent();
    }

    @Test
    void aSnapshotSpellsOutItsGridAndTimes() {
        Snapshot slice = Examples.read(
                        "single-water",
                        "snapshot[0]={name = s, from = [800 um, 0 um, 0 um], to = [-800 um, 0 um, -1 mm], spacing = 100 um, every = 2 us}")
                .snapshots()
                .getFirst();
        assertThat(slice.grid())
                .isEqualTo(new SampleGrid(new Point(-800e-6, 0, -1e-3), new Point(800e-6, 0, 0), 17, 1, 11));
        assertThat(slice.times()).containsExactly(2e-6, 4e-6, 6e-6, 8e-6);
    }
}
