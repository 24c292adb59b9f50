package tymbal.bindings.hdf5;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tymbal.bindings.ChildProcess;
import tymbal.bindings.FreshJvm;
import tymbal.bindings.NativeCallException;
import tymbal.bindings.mpi.Communicator;

class Hdf5FileTest {
    private static final Communicator ALONE = Communicator.single();
    private static final String READ_BACK = """
            import sys, h5py, numpy
            with h5py.File(sys.argv[1]) as file:
                field = file["fields/p"]
                z, y, x = numpy.indices((2, 3, 5))
                assert field.dtype == "float32" and (field[...] == 100 * z + 10 * y + x).all()
                assert field.attrs["units"] == "\\u00b5Pa"
                assert file.attrs["version"] == 3 and file.attrs["step"] == 1e-9
                assert file["case"].asstr()[()] == "radius = '50 \\u00b5m'\\n"
                assert list(file["ids"]) == [0, 2**60, 0, -1] and file["empty"].shape == (0, 4)
            """;

    @TempDir
    Path folder;

    @Test
    void h5pyReadsWhatOneProcessWrote() throws Exception {
        Path path = folder.resolve("alone.h5");
        Sample.writeAndRead(path, ALONE);

        assertThat(readBack(path)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = 3)
    @Tag("slow")
    void h5pyReadsWhatRanksWroteTogether(int ranks) throws Exception {
        Path path = Files.createDirectory(folder.resolve("a: b " + "long".repeat(60)))
                .resolve("shared.h5");

        assertThat(FreshJvm.onRanks(folder, ranks, Sample.class, path).succeed())
                .isEmpty();
        assertThat(readBack(path)).isEmpty();
        assertThat(path.getParent().toFile().list()).containsExactly("shared.h5");
    }

    @Test
    void h5pyReadsWhatTwoRanksWroteTogether() throws Exception {
        h5pyReadsWhatRanksWroteTogether(2);
    }

    @Test
    void aRankThatFailsAloneDoesNotWaitToCloseTheFile() throws Exception {
        assertThat(FreshJvm.onRanks(folder, 2, FailsAlone.class, "failed.h5").endWith(7))
                .contains("cannot write /series");
    }

    @Test
    void damagedAndMissingFilesAreExplained() throws IOException {
        Path path = folder.resolve("bad.h5");
        assertThatThrownBy(() -> Hdf5File.openToRead(path, ALONE))
                .isInstanceOf(NativeCallException.class)
                .hasMessage(path + ": cannot open the file: No such file or directory");
        Sample.writeAndRead(path, ALONE);
        byte[] whole = Files.readAllBytes(path);
        Files.write(path, Arrays.copyOf(whole, whole.length / 2));
        assertThatThrownBy(() -> Hdf5File.openToRead(path, ALONE)).hasMessageEndingWith("the file is truncated");
        Files.writeString(path, "time_s,p_Pa\n");
        assertThatThrownBy(() -> Hdf5File.openToRead(path, ALONE)).hasMessageEndingWith("it is not an HDF5 file");
    }

    @Test
    void misuseIsAnExceptionAndLeavesTheFileUsable() {
        Path path = folder.resolve("misused.h5");
        Dataset series;
        try (Hdf5File file = Hdf5File.create(path, ALONE)) {
            series = file.createDataset("series", NumberType.DOUBLE, 3);
            file.setAttribute("name", "text");
            assertThatThrownBy(() -> series.write(Hyperslab.range(2, 2), Values.of(new double[2])))
                    .hasMessageContaining("does not lie within [3]");
            assertThatThrownBy(() -> series.write(Values.of(new double[2]))).hasMessageContaining("do not match");
            assertThatThrownBy(() -> file.dataset("absent")).hasMessageContaining("cannot open /absent");
            assertThatThrownBy(() -> file.readText("series")).hasMessageEndingWith("not a text");
            assertThatThrownBy(() -> file.longAttribute("name")).hasMessageContaining("cannot read attribute 'name'");
            series.write(Hyperslab.range(1, 1), Values.of(new double[] {7}));
        }
        assertThatThrownBy(series::shape).hasMessageEndingWith("it is closed");
        double[] read = new double[3];
        try (Hdf5File file = Hdf5File.openToRead(path, ALONE)) {
            file.dataset("series").read(Hyperslab.whole(3), Values.of(read));
        }
        assertThat(read).containsExactly(0, 7, 0);
    }

    @Test
    void versionsWithAnotherInterfaceAreRefused() {
        assertThat(Hdf5.supportedVersion(1, 14, 5)).isEqualTo("1.14.5");
        assertThatThrownBy(() -> Hdf5.supportedVersion(1, 8, 12)).hasMessageContaining("need 1.10 to 2");
        assertThat(Hdf5.supportedVersion(2, 0, 0)).isEqualTo("2.0.0");
    }

    /** Debian's Python has h5py. */
    private String readBack(Path file) throws Exception {
        return ChildProcess.in(folder, Map.of(), "/usr/bin/python3", "-X", "utf8", "-c", READ_BACK, file)
                .succeed();
    }

    static final class FailsAlone {
        public static void main(String[] arguments) {
            Communicator world = Communicator.world();
            try (Hdf5File file = Hdf5File.create(Path.of(arguments[0]), world)) {
                file.createDataset("series", NumberType.DOUBLE, 1)
                        .write(Hyperslab.range(world.rank(), 1), Values.of(new double[1]));
                world.barrier();
            } catch (NativeCallException e) {
                System.out.println(e.getMessage());
                world.abort(7);
            }
        }
    }

    static final class Sample {
        private static final String CASE = "radius = '50 µm'\n";

        public static void main(String[] arguments) {
            Communicator world = Communicator.world();
            writeAndRead(Path.of(arguments[0]), world);
            world.close();
        }

        static void writeAndRead(Path path, Communicator ranks) {
            Hdf5File.create(path, ranks).closeAfter(file -> {
                file.setAttribute("version", 3);
                file.setAttribute("step", 1e-9);
                file.writeText("case", CASE);
                file.createGroup("notes").writeText("blank", "");
                file.createDataset("empty", NumberType.DOUBLE, 0, 4)
                        .writeCollectively(Hyperslab.none(), Values.of(new double[0]));
                assertThatThrownBy(() -> file.createDataset("huge", NumberType.DOUBLE, 1L << 58))
                        .hasMessageContaining("cannot create /huge: the disk is full");
                Dataset ids = file.createDataset("ids", NumberType.LONG, 4);
                if (ranks.rank() == ranks.size() - 1) {
                    ids.write(Hyperslab.range(1, 2).withStride(2), Values.of(new long[] {1L << 60, -1}));
                }
                writeField(file.createDataset("fields/p", NumberType.FLOAT, 2, 3, 5), ranks);
                file.flush();
            });
            try (Hdf5File file = Hdf5File.openToRead(path, ranks)) {
                assertThat(file.members()).containsExactly("case", "empty", "fields", "ids", "notes");
                assertThat(file.contains("fields/p") && !file.contains("absent/p"))
                        .isTrue();
                assertThat(file.longAttribute("version")).isEqualTo(3);
                assertThat(file.readText("case")).isEqualTo(CASE);
                assertThat(file.group("notes").readText("blank")).isEmpty();
                long[] ids = new long[4];
                file.dataset("ids").read(Hyperslab.whole(4), Values.of(ids));
                assertThat(ids).containsExactly(0, 1L << 60, 0, -1);
                readField(file.dataset("fields/p"));
            }
        }

        /** A third rank has no plane, and in each round some rank has nothing to write. */
        private static void writeField(Dataset field, Communicator ranks) {
            field.setAttribute("units", "µPa");
            for (int z = 0; z < 2; z++) {
                if (z % ranks.size() != ranks.rank()) {
                    field.writeCollectively(Hyperslab.none(), Values.of(new double[0]));
                    continue;
                }
                try (Arena arena = Arena.ofConfined()) {
                    MemorySegment offHeap = arena.allocateFrom(JAVA_DOUBLE, valuesOfPlane(z));
                    field.writeCollectively(plane(z), Values.of(offHeap, NumberType.DOUBLE));
                }
            }
        }

        private static void readField(Dataset field) {
            assertThat(field.shape()).containsExactly(2, 3, 5);
            assertThat(field.textAttribute("units")).isEqualTo("µPa");
            double[] read = new double[15];
            field.read(plane(1), Values.of(read));
            assertThat(read).containsExactly(valuesOfPlane(1));
        }

        private static Hyperslab plane(int z) {
            return Hyperslab.of(new long[] {z, 0, 0}, new long[] {1, 3, 5});
        }

        private static double[] valuesOfPlane(int z) {
            double[] values = new double[15];
            Arrays.setAll(values, n -> 100 * z + 10 * (n / 5) + n % 5);
            return values;
        }
    }
}
