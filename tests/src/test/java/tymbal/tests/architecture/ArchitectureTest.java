package tymbal.tests.architecture;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.constantpool.PoolEntry;
import java.lang.classfile.constantpool.Utf8Entry;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Exports;
import java.lang.module.ModuleDescriptor.Requires;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import tymbal.results.FileNames;

/** Which module may know of what, read from the compiled classes. */
class ArchitectureTest {
    private static final Path CHECKOUT = Path.of(System.getProperty("tymbal.checkout"));
    private static final String VECTOR_API = "jdk/incubator/vector/";
    private static final String MPI = "tymbal/bindings/mpi/";
    private static final String TIME_STEP = "tymbal/simd/TimeStep";

    /** A module may use only those before it. */
    private static final List<Layer> LAYERS = List.of(
            new Layer("native-bindings", "tymbal/simd/", "tymbal/model/"),
            new Layer("core-simd", "java/nio/file/", "java/io/File", "tymbal/bindings/"),
            new Layer("model", "tymbal/simd/", "tymbal/bindings/"),
            new Layer("pmut", "tymbal/simd/grid/", "tymbal/simd/hex/", "tymbal/bindings/"),
            new Layer("mesh", MPI, TIME_STEP),
            new Layer("partition", MPI, TIME_STEP),
            new Layer("results", "tymbal/pmut/", "tymbal/mesh/"),
            new Layer("solver", "tymbal/mesh/"),
            new Layer("mesh-free", "tymbal/mesh/", "tymbal/partition/"),
            new Layer(
                    "elements",
                    "java/nio/file/",
                    "java/io/File",
                    "tymbal/results/",
                    "tymbal/solver/",
                    "tymbal/meshfree/"),
            new Layer("mpi-runtime", "picocli/"),
            new Layer(
                    "report",
                    "tymbal/simd/",
                    "tymbal/pmut/",
                    "tymbal/mesh/",
                    "tymbal/meshfree/",
                    "tymbal/solver/",
                    "tymbal/runtime/"),
            new Layer("cli"));

    @Test
    void everyModuleHasALayer() throws IOException {
        try (Stream<Path> folders = Files.list(CHECKOUT)) {
            assertThat(folders.filter(folder -> Files.exists(folder.resolve("src/main/java/module-info.java")))
                            .map(folder -> folder.getFileName().toString()))
                    .containsExactlyInAnyOrderElementsOf(
                            LAYERS.stream().map(Layer::folder).toList());
        }
    }

    @Test
    void aModuleRequiresOnlyThoseBeforeIt() throws IOException {
        List<String> earlier = new ArrayList<>();
        for (Layer layer : LAYERS) {
            ModuleDescriptor module = layer.descriptor();
            assertThat(module.requires().stream().map(Requires::name).filter(name -> name.startsWith("tymbal.")))
                    .as(module.name())
                    .isSubsetOf(earlier);
            earlier.add(module.name());
        }
    }

    @Test
    void theApiIsTheOnlyPublicPackage() throws IOException {
        List<String> unqualified = new ArrayList<>();
        for (Layer layer : LAYERS) {
            ModuleDescriptor module = layer.descriptor();
            assertThat(module.isOpen()).as(module.name()).isFalse();
            assertThat(module.opens()).allMatch(ModuleDescriptor.Opens::isQualified);
            module.exports().stream()
                    .filter(exports -> !exports.isQualified())
                    .map(Exports::source)
                    .forEach(unqualified::add);
        }
        assertThat(unqualified).containsExactly("tymbal.api");
    }

    @ParameterizedTest
    @FieldSource("LAYERS")
    void aModuleKnowsNothingOfWhatIsNotItsJob(Layer layer) throws IOException {
        assertThat(layer.classesThatName(layer.unknown())).isEmpty();
    }

    @ParameterizedTest
    @FieldSource("LAYERS")
    void onlyTheKernelsUseTheVectorApi(Layer layer) throws IOException {
        Set<String> users = layer.classesThatName(List.of(VECTOR_API));
        assertThat(!users.isEmpty()).as("%s", users).isEqualTo(layer.folder().equals("core-simd"));
    }

    @Test
    void noPackagesDependOnEachOtherInACircle() {
        JavaClasses classes = new ClassFileImporter()
                .importPaths(LAYERS.stream().map(Layer::classes).toList());
        slices().matching("tymbal.(**)").should().beFreeOfCycles().check(classes);
    }

    @ParameterizedTest
    @FieldSource("LAYERS")
    void eachPackageSaysItsJob(Layer layer) throws IOException {
        try (Stream<Path> files = Files.walk(CHECKOUT.resolve(layer.folder()).resolve("src/main/java/tymbal"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(Path::getParent)
                            .distinct()
                            .filter(folder -> !folder.endsWith("generated")))
                    .allSatisfy(folder -> assertThat(folder.resolve("package-info.java"))
                            .content()
                            .startsWith("/**"));
        }
    }

    @ParameterizedTest
    @FieldSource("LAYERS")
    void onlyTheCommandLineKnowsItsFlags(Layer layer) throws IOException {
        Set<String> users = layer.classesThatName(List.of("--resume", "--out", "--ranks", "--full", "--verify"));
        assertThat(!users.isEmpty()).as("%s", users).isEqualTo(layer.folder().equals("cli"));
    }

    /** Read from the sources, as the compiler copies a constant into each class that uses it. */
    @ParameterizedTest
    @FieldSource("LAYERS")
    void onlyTheResultsSpellTheNamesOfTheirFiles(Layer layer) throws IOException, IllegalAccessException {
        List<String> names = new ArrayList<>();
        for (Field name : FileNames.class.getFields()) {
            names.add((String) name.get(null));
        }
        Set<String> spellers = new TreeSet<>();
        try (Stream<Path> files = Files.walk(CHECKOUT.resolve(layer.folder()).resolve("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String code = Files.readString(file).replaceAll("(?ms)^ */\\*.*?\\*/|^ *//.*?$", "");
                if (names.stream()
                        .anyMatch(name -> Pattern.compile("\\b" + Pattern.quote(name) + "\\b(?!\\()")
                                .matcher(code)
                                .find())) {
                    spellers.add(String.valueOf(file.getFileName()));
                }
            }
        }
        assertThat(spellers).isEqualTo(layer.folder().equals("results") ? Set.of("FileNames.java") : Set.of());
    }

    /** @param unknown prefixes of the classes that the module must not name */
    record Layer(String folder, List<String> unknown) {
        Layer(String folder, String... unknown) {
            this(folder, List.of(unknown));
        }

        ModuleDescriptor descriptor() throws IOException {
            return ModuleDescriptor.read(
                    ByteBuffer.wrap(Files.readAllBytes(classes().resolve("module-info.class"))));
        }

        /** A class's constant pool spells out every type that it calls, holds or passes on. */
        Set<String> classesThatName(List<String> prefixes) throws IOException {
            Set<String> found = new TreeSet<>();
            try (Stream<Path> files = Files.walk(classes().resolve("tymbal"))) {
                for (Path file :
                        files.filter(f -> f.toString().endsWith(".class")).toList()) {
                    for (PoolEntry entry : ClassFile.of().parse(file).constantPool()) {
                        if (entry instanceof Utf8Entry text
                                && prefixes.stream().anyMatch(text.stringValue()::contains)) {
                            found.add(classes().relativize(file).toString());
                        }
                    }
                }
            }
            return found;
        }

        private Path classes() {
            return CHECKOUT.resolve(folder).resolve("target/classes");
        }
    }
}
