package tymbal.tests.store;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tymbal.bindings.ChildProcess;

class ResultsFileTest {
    @TempDir
    Path folder;

    @Test
    void h5pyAndVtkFindEachNumberWhereTheManualSays() throws Exception {
        Lopsided.here().with("output.interval", "2 ns").run(folder.resolve("out"));
        Path script = Lopsided.DATA.resolve("check_results.py");
        ChildProcess.in(folder, Map.of(), "/usr/bin/python3", script, "out").succeed();
    }

    @Test
    @Tag("slow")
    void bothOfVtksReadersShowEveryMapAtEveryTime() throws Exception {
        Path python = CondaForge.install("vtk", "vtk-base", "h5py").resolve("bin/python");
        Lopsided.launch(folder.resolve("out"), 2).succeed();
        ChildProcess.in(folder, Map.of(), python, Lopsided.DATA.resolve("check_viewers.py"), "out")
                .succeed();
    }
}
