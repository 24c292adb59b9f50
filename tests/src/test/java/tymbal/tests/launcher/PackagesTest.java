package tymbal.tests.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tymbal.api.Results;
import tymbal.bindings.ChildProcess;

/** The tarball and the .deb, unpacked away from the checkout and used with no JDK in reach. */
@Tag("slow")
class PackagesTest {
    private static final Path CHECKOUT = Path.of(System.getProperty("tymbal.checkout"));

    /** All that the launcher and Open MPI need of the PATH. */
    private static final List<String> TOOLS =
            List.of("bash", "dirname", "readlink", "locale", "grep", "mpirun", "orted", "setsid", "ssh");

    @TempDir
    static Path folder;

    private static Path deb;
    private static Path fromDeb;
    private static Path fromTarball;
    private static Path tinyCase;
    private static Map<String, String> withoutJdk;

    @BeforeAll
    static void buildAndUnpack() throws Exception {
        Path packages = folder.resolve("packages");
        succeed(withThisJdk(), CHECKOUT.resolve("packaging/build"), "--from-maven", packages);
        deb = only(packages, ".deb");
        fromDeb = folder.resolve("root");
        succeed(Map.of(), "dpkg-deb", "-x", deb, fromDeb);
        fromTarball = Files.createDirectory(folder.resolve("my programs"));
        succeed(Map.of(), "tar", "-xf", only(packages, ".tar.gz"), "-C", fromTarball, "--strip-components=1");

        tinyCase = Files.copy(CHECKOUT.resolve("scripts/training.toml"), folder.resolve("tiny.toml"));
        Path tools = Files.createDirectory(folder.resolve("tools"));
        for (String tool : TOOLS) {
            Files.createSymbolicLink(tools.resolve(tool), Path.of("/usr/bin", tool));
        }
        withoutJdk = Map.of("PATH", tools.toString(), "JAVA_HOME", "/absent");
    }

    /** JUnit would warn of each link that leads out of its folder. */
    @AfterAll
    static void removeLinks() throws IOException {
        for (String tool : TOOLS) {
            Files.deleteIfExists(folder.resolve("tools").resolve(tool));
        }
    }

    @Test
    void theDebRunsOnTwoRanksAndPythonReadsItsResults() throws Exception {
        Path out = runOnTwoRanks(fromDeb.resolve("usr/bin/tymbal"), "deb-out");
        Path script = fromDeb.resolve("usr/share/doc/tymbal/examples/python/peaks.py");
        String printed = succeed(Map.of(), "/usr/bin/python3", script, out.resolve("results.h5"));
        assertThat(pascalsAfter("centre", printed)).isCloseTo(peak(out), withinPercentage(1e-3));
        assertThat(printed).contains("ch0_V: ", "largest deflection");
    }

    @Test
    void theDebDependsOnTheNativeLibrariesAndCarriesCompletionAndNotices() throws Exception {
        assertThat(succeed(Map.of(), "dpkg-deb", "--field", deb, "Depends"))
                .contains("openmpi-bin", "libmetis5", "libhdf5-openmpi")
                .doesNotContain("jre", "jdk", "-dev");
        assertThat(fromDeb.resolve("usr/share/bash-completion/completions/tymbal"))
                .content()
                .contains("--resume");
        assertThat(fromDeb.resolve("usr/share/doc/tymbal/copyright")).content().contains("ojalgo");
        assertThat(fromDeb.resolve("usr/lib/tymbal/licenses/uplot/LICENSE")).isNotEmptyFile();
        assertThat(fromDeb.resolve("usr/lib/tymbal/runtime/legal/java.base/LICENSE"))
                .isNotEmptyFile();
    }

    @Test
    void theTarballRunsOnTwoRanks() throws Exception {
        runOnTwoRanks(fromTarball.resolve("tymbal"), "tarball-out");
    }

    @Test
    void theRuntimeCanDrawTheModesOfAnExample() throws Exception {
        Path example = fromTarball.resolve("examples/single-water.toml");
        succeed(withoutJdk, fromTarball.resolve("tymbal"), "modes", example, "--out", "modes");
        assertThat(folder.resolve("modes/modes.svg")).content().contains("image/png");
    }

    @Test
    void aStaleClassArchiveIsPassedOverInSilence() throws Exception {
        Path jar = fromTarball.resolve("lib/tymbal-cli.jar");
        FileTime built = Files.getLastModifiedTime(jar);
        Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
        try {
            assertThat(succeed(withoutJdk, fromTarball.resolve("tymbal"), "--version"))
                    .matches("tymbal [\\d.]+\n");
        } finally {
            Files.setLastModifiedTime(jar, built);
        }
    }

    @Test
    void aProjectOfItsOwnUsesTheInstalledApi() throws Exception {
        Path project = fromTarball.resolve("examples/api");
        succeed(withThisJdk(), "mvn", "-B", "--offline", "-f", project, "-Dtymbal.home=" + fromTarball, "compile");
        Path java = fromTarball.resolve("runtime/bin/java");
        String options = "@" + fromTarball.resolve("lib/jvm.options");
        String classPath = project.resolve("target/classes") + ":" + fromTarball.resolve("lib/*");
        String main = "example.FrequencyStudy";

        String printed = succeed(withoutJdk, java, options, "-cp", classPath, main, tinyCase, "centre", "3 MHz");
        assertThat(pascalsAfter("3 MHz", printed)).isCloseTo(peak(folder.resolve("study-1")), withinPercentage(1e-3));

        try (ChildProcess bare =
                ChildProcess.in(folder, withoutJdk, java, "-cp", classPath, main, tinyCase, "centre", "3 MHz")) {
            assertThat(bare.status()).isEqualTo(1);
            assertThat(bare.output())
                    .contains("--add-modules jdk.incubator.vector")
                    .hasLineCount(1);
        }
    }

    /** -Xshare:on makes each JVM fail if the class archive has not survived the packing. */
    private static Path runOnTwoRanks(Path launcher, String name) throws Exception {
        Map<String, String> environment = new HashMap<>(withoutJdk);
        environment.put("TYMBAL_JAVA_OPTS", "-Xshare:on");
        assertThat(succeed(environment, launcher, "run", tinyCase, "--ranks", 2, "--quiet", "--out", name))
                .doesNotContain("WARNING", "error", "cds");
        Path out = folder.resolve(name);
        assertThat(out.resolve("summary.json")).content().containsPattern("\"ranks\": ?2\\b");
        assertThat(out.resolve("report.html")).isNotEmptyFile();
        assertThat(out.resolve("results.h5")).isNotEmptyFile();
        assertThat(peak(out)).isPositive();
        return out;
    }

    private static double peak(Path out) {
        return DoubleStream.of(Results.in(out).pressure("centre"))
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    private static double pascalsAfter(String label, String printed) {
        Matcher line = Pattern.compile(label + ": (\\S+) Pa").matcher(printed);
        assertThat(line.find()).as(printed).isTrue();
        return Double.parseDouble(line.group(1));
    }

    private static String succeed(Map<String, String> environment, Object... command) throws Exception {
        return ChildProcess.in(folder, environment, command).succeed();
    }

    private static Map<String, String> withThisJdk() {
        return Map.of("JAVA_HOME", System.getProperty("java.home"));
    }

    private static Path only(Path packages, String ending) throws IOException {
        try (Stream<Path> files = Files.list(packages)) {
            List<Path> found =
                    files.filter(file -> file.toString().endsWith(ending)).toList();
            assertThat(found).hasSize(1);
            return found.getFirst();
        }
    }
}
