package tymbal.tests.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tymbal.bindings.ChildProcess;

/** Ranks that hold only their parts of a hexahedral mesh give the answer of one that holds it all. */
class MeshPartsTest {
    private static final int RANKS = 3;

    @TempDir
    Path folder;

    @Test
    @Tag("slow")
    void tilesSetIntoAGrid() throws Exception {
        mustAgree(
                "mesh={tiles = true, tolerance = 20 %, inner = {degree = 2}, outer = {degree = 2, size = 150 um}, pml = {thickness = 300 um, reflection = 1e-2}}");
    }

    @Test
    @Tag("slow")
    void aMeshFileWithAnInterface() throws Exception {
        Path mesh = folder.resolve("two-layers.msh");
        ChildProcess.in(folder, Map.of(), "gmsh", "-3", Lopsided.DATA.resolve("two-layers.geo"), "-o", mesh)
                .succeed();
        mustAgree("mesh={file = '" + mesh + "', unit = um, degree = 4}");
    }

    /** The ranks go on from the middle of the run on one. */
    private void mustAgree(String mesh) throws Exception {
        String[] keyAndValue = mesh.split("=", 2);
        Path alone = Lopsided.here()
                .with(keyAndValue[0], keyAndValue[1])
                .with("output.checkpoint_every", Lopsided.LATE)
                .run(folder.resolve("alone"))
                .folder();
        Path out = Lopsided.withCheckpointOf(alone, folder.resolve("out"));
        Lopsided.launch(out, RANKS, "--set", mesh, "--resume").succeed();
        assertThat(out.resolve("summary.json"))
                .content()
                .contains("resumed_at_step", "element_degrees", "\"ranks\": " + RANKS + ",");
        Numbers.in(out).mustMatch(Numbers.in(alone), 1e-10);
    }
}
