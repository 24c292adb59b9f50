package tymbal.model.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tymbal.model.CaseReader;
import tymbal.model.LayeredMembrane;
import tymbal.model.input.BadInputException;
import tymbal.model.input.Document;

class LayeredMembraneReaderTest {
    private static final String STACK = """
            [membrane]
            radius = "200 um"
            electrode_radius = "140 um"
            layers = [
              { material = "support", thickness = "1.5 um" },
              { material = "film", thickness = "0.5 um", radius = "150 um" },
            ]
            [material.support]
            density = "2330 kg/m^3"
            young = "169 GPa"
            poisson = 0.22
            [material.film]
            density = "3260 kg/m^3"
            c11 = "345 GPa"
            c12 = "125 GPa"
            c13 = "120 GPa"
            c33 = "395 GPa"
            c44 = "118 GPa"
            e31 = "-0.58 C/m^2"
            e33 = "1.55 C/m^2"
            e15 = "-0.48 C/m^2"
            eps11 = 8
            eps33 = 9.5
            """;

    @Test
    void readsAStackOfOwnMaterials() {
        LayeredMembrane stack = read(STACK);
        assertThat(stack.film()).isEqualTo(1);
        assertThat(stack.electrode()).isEqualTo(new Patch(140e-6, 140e-6, 0, 0));
        assertThat(stack.layers().getFirst().material().stiffness()).isEqualTo(Stiffness.isotropic(169e9, 0.22));
        assertThat(stack.layers().getLast().material())
                .isEqualTo(BuiltInMaterials.byName().get("aln"));
    }

    @Test
    void anOverrideKeepsTheOtherConstants() {
        List<Layer> layers = read("""
                [membrane]
                size = ["100 um", "80 um"]
                layers = [{ material = "sio2", thickness = "2 um" }, { material = "PZT", thickness = "1 um" }]
                [material.SiO2]
                young = "60 GPa"
                [material.pzt]
                eps33 = 1200
                """).layers();
        assertThat(layers.getFirst().material().stiffness().young()).isCloseTo(60e9, withinPercentage(1e-10));
        assertThat(layers.getFirst().material().stiffness().poisson()).isCloseTo(16.0 / 94, withinPercentage(1e-10));
        Material pzt = BuiltInMaterials.byName().get("PZT");
        assertThat(layers.getLast().material().stiffness()).isEqualTo(pzt.stiffness());
        assertThat(layers.getLast().material().piezoelectricity().orElseThrow())
                .extracting(Piezoelectricity::eps33, Piezoelectricity::e31)
                .containsExactly(1200.0, pzt.piezoelectricity().orElseThrow().e31());
    }

    @Test
    void siliconHasItsKnownModulusAlongTheFlat() {
        Stiffness c = BuiltInMaterials.byName().get("Si").stiffness();
        double along = c.c11() - c.c13() * c.c13() / c.c33();
        double across = c.c12() - c.c13() * c.c13() / c.c33();
        assertThat(along - across * across / along).isCloseTo(169e9, withinPercentage(0.2));
        assertThat(across / along).isCloseTo(0.063, withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "140 um"         | "160 um"          | :3: membrane.electrode_radius: the electrode is wider than its film
            "140 um"         | "140 nm"          | :3: membrane.electrode_radius: the electrode covers next to nothing
            electrode_radius | electrode_size    | :3: membrane.electrode_size: this key has no meaning on a round
            electrode_radius | capacitance       | :3: membrane.capacitance: this key has no meaning beside layers
            "150 um"         | "250 um"          | :6: membrane.layers[1].radius: the layer is wider than the membrane
            "150 um"         | "9 um", inner_radius = "9 um" | :6: membrane.layers[1].inner_radius: the layer covers next to
            "1.5 um"         | "1 um", radius = "9 um"       | :4: membrane.layers: no layer covers the whole
            "1.5 um"         | "1.5 mm"          | :4: membrane.layers: the stack is 1.5
            "1.5 um"         | "1 um", active = true         | :5: membrane.layers[0].active: this layer is not piezo
            "film"           | "Pt"              | :4: membrane.layers: no piezoelectric layer
            "support"        | "AlN"             | write active = true
            "support"        | "silcon"          | did you mean "silicon"?
            0.22             | 0.5               | :11: material.support.poisson: the elastic constants are not positive
            "125 GPa"        | "350 GPa"         | :12: material.film: the elastic constants are not positive definite
            "120 GPa"        | "310 GPa"         | (c11 + c12) c33 must exceed 2 c13^2
            "118 GPa"        | "-118 GPa"        | :18: material.film.c44: must be above zero
            9.5              | 8.4e-11           | :23: material.film.eps33: a relative permittivity is at least 1
            eps11 = 8        | young = "1 GPa"   | :22: material.film.young: this key has no meaning beside
            eps11 = 8        | ``                | material.film.eps11: missing
            """)
    void namesTheMistakeAndItsPlace(String right, String wrong, String message) {
        assertThatThrownBy(() -> read(STACK.replace(right, wrong)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("stack.toml", message, "fix:");
    }

    private static LayeredMembrane read(String text) {
        return (LayeredMembrane) CaseReader.readMembrane(new Document(Path.of("stack.toml"), text, List.of()));
    }
}
