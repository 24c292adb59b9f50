package tymbal.mesh.hex.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tymbal.mesh.hex.Bounds;
import tymbal.mesh.hex.FaceKind;
import tymbal.mesh.hex.Fixtures;
import tymbal.mesh.hex.brick.BrickChecks;
import tymbal.mesh.hex.brick.GeometricCut;
import tymbal.mesh.hex.brick.HexBricks;
import tymbal.mesh.resolution.Resolver;
import tymbal.model.Case;
import tymbal.model.Point;
import tymbal.pmut.shape.ReducedMembrane;

class HexMesherTest {
    private static final String TILE = "'" + Fixtures.MESHES.resolve("tile.msh") + "'";

    private static HexMesher.Meshed mesh(Case theCase) {
        return HexMesher.draft(
                        theCase, ReducedMembrane.of(theCase.membrane()), Optional.empty(), new GeometricCut(), 1000)
                .maker()
                .get();
    }

    private static TiledGrid tiled(String... overrides) {
        Case theCase = Fixtures.example("pulse-echo", overrides);
        ReducedMembrane membrane = ReducedMembrane.of(theCase.membrane());
        return TiledGrid.of(theCase, membrane, Resolver.resolve(theCase, membrane), 1000);
    }

    private static HexMesher.Meshed twoBlocks(String... overrides) {
        Stream<String> common = Stream.of(
                "probe=[]",
                "medium=[{name='coating', density='1140 kg/m^3', speed='1130 m/s'},"
                        + " {name='sea water', density='1025 kg/m^3', speed='1500 m/s'}]",
                "domain.size=['400 um', '300 um', '200 um']",
                "mesh.file='" + Fixtures.MESHES.resolve("two-blocks-41.msh") + "'",
                "mesh.unit='um'");
        return mesh(Fixtures.example(
                "single-water", Stream.concat(common, Stream.of(overrides)).toArray(String[]::new)));
    }

    /** The coating's sides are in no surface, which has its own warning. */
    private static List<String> besidesTheCoatingsSides(HexMesher.Meshed meshed) {
        assertThat(meshed.warnings().getLast()).contains("partly absorbing and partly rigid at the sides");
        return meshed.warnings().subList(0, meshed.warnings().size() - 1);
    }

    private static List<String> bricks(HexMesher.Meshed meshed) {
        Bounds domain = new Bounds(new Point(-200e-6, -150e-6, -200e-6), new Point(200e-6, 150e-6, 0));
        return IntStream.range(0, meshed.bricks().count())
                .mapToObj(meshed.bricks()::overview)
                .map(overview -> BrickChecks.kind(overview, domain))
                .distinct()
                .toList();
    }

    @Test
    void givesEachVolumeItsDegreeAndWarnsWhereThatIsTooLow() {
        HexMesher.Meshed meshed = twoBlocks("mesh.degree={coating=2, 'sea water'=7}");
        assertThat(bricks(meshed)).containsExactly("INTERFACE 2", "PML 7", "INTERFACE 7");
        assertThat(besidesTheCoatingsSides(meshed))
                .satisfiesExactly(
                        band -> assertThat(band)
                                .contains(
                                        "two-blocks-41.msh: the mesh is too coarse for mesh.max_frequency",
                                        "6 of 10",
                                        ", -50) um"),
                        near -> assertThat(near).contains("too coarse for the membranes", "150 um long"));
    }

    @Test
    void choosesADegreeThatNeedsNoWarning() {
        HexMesher.Meshed loose = twoBlocks("mesh.tolerance='10 %'", "membrane.radius='140 um'");
        HexMesher.Meshed tight = twoBlocks("mesh.tolerance='1 %'", "membrane.radius='140 um'");
        assertThat(besidesTheCoatingsSides(loose)).isEmpty();
        assertThat(besidesTheCoatingsSides(tight)).isEmpty();
        assertThat(loose.bricks().overview(0).degree())
                .isLessThan(tight.bricks().overview(0).degree());
    }

    @Test
    void warnsOfWallsThatWillNotAbsorb() {
        HexMesher.Meshed thin = twoBlocks("domain.size=['400 um', '300 um', '295 um']");
        assertThat(besidesTheCoatingsSides(thin))
                .singleElement()
                .asString()
                .contains("reaches 5 um beyond domain.size");
        assertThat(thin.resolution().pml().thickness()).isCloseTo(5e-6, within(1e-15));
        Case closed = Fixtures.example(
                "single-water",
                "probe=[]",
                "domain.size=['150 um', '150 um', '150 um']",
                "mesh={file=" + TILE + ", unit='um'}");
        assertThat(mesh(closed).warnings())
                .satisfiesExactly(
                        sides -> assertThat(sides).contains("rigid at the sides", "domain.sides"),
                        bottom -> assertThat(bottom).contains("rigid at the bottom", "domain.bottom"));
    }

    @Test
    void refusesKeysThatDoNotFitTheMesh() {
        assertThatThrownBy(() -> twoBlocks("mesh.degree={coting=2}"))
                .hasMessageContainingAll("mesh.degree", "did you mean \"coating\"");
        assertThatThrownBy(() -> twoBlocks("mesh.absorbing=['7']"))
                .hasMessageContaining("the mesh has no surface \"7\"");
        assertThatThrownBy(() -> twoBlocks("mesh.unit='m'")).hasMessageContaining("set unit = \"um\"");
        assertThatThrownBy(() -> mesh(Fixtures.example("cylinder", "mesh.tiles=true")))
                .hasMessageContaining("remove mesh.tiles");
        assertThatThrownBy(() -> mesh(Fixtures.example("cylinder", "mesh.inner.degree=3", "mesh.outer.degree=4")))
                .hasMessageContaining("one degree throughout");
        assertThatThrownBy(() -> tiled("mesh.tiles=[" + TILE + "]", "mesh.unit='um'"))
                .hasMessageContaining("two files are needed");
    }

    @Test
    void setsTilesFromFilesIntoTheGrid() {
        TiledGrid mesh = tiled("mesh.tiles=[" + TILE + "," + TILE + "]", "mesh.unit='um'", "mesh.inner.degree=4");
        assertThat(mesh.grid().inner().axis(2).from()).isCloseTo(-150e-6, within(1e-15));
        assertThat(mesh.tiles().bounds().high().x())
                .isEqualTo(mesh.grid().inner().axis(0).to());
        assertThat(BrickChecks.distinctNodes(mesh.tiles())).isEqualTo(33 * 33 * 9);
    }

    @Test
    void namesTheTileThatIsTooCoarse() {
        TiledGrid mesh = tiled("mesh.tiles=[" + TILE + "," + TILE + "]", "mesh.unit='um'", "mesh.inner.degree=1");
        assertThat(mesh.warnings()).singleElement().asString().contains("tile.msh: the mesh is too coarse");
    }

    @Test
    void tilesAbsorbWhereTheyReachAnAbsorbingWall() {
        HexBricks tiles = tiled("mesh.tiles=true", "domain.sides='absorbing'", "domain.size=['500 um', '2 mm', '2 mm']")
                .tiles();
        double area = IntStream.range(0, tiles.count())
                .mapToObj(tiles::elements)
                .mapToDouble(mesh -> Fixtures.area(mesh, face -> mesh.faceKind(face) == FaceKind.ABSORBING))
                .sum();
        assertThat(area)
                .isCloseTo(2 * tiles.bounds().size().y() * tiles.bounds().size().z(), withinPercentage(1e-9));
    }
}
