package tymbal.results.hdf5;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tymbal.bindings.LibraryUnavailableException;
import tymbal.bindings.NativeCallException;
import tymbal.bindings.hdf5.Dataset;
import tymbal.bindings.hdf5.Group;
import tymbal.bindings.hdf5.Hdf5File;
import tymbal.bindings.hdf5.Hyperslab;
import tymbal.bindings.hdf5.Seal;
import tymbal.bindings.hdf5.Values;
import tymbal.bindings.mpi.Communicator;
import tymbal.results.FileNames;
import tymbal.results.ResonantMotion;
import tymbal.results.setup.Setup;
import tymbal.results.text.StoredFile;

/** What only {@code results.h5} holds: the maps and the membranes' motion. Without the file or HDF5 it is empty. */
public final class FieldReader implements AutoCloseable {

    private final Path path;
    private @Nullable Hdf5File file;
    private String absence = "the folder has no " + FileNames.RESULTS;

    public FieldReader(Path folder) {
        path = folder.resolve(FileNames.RESULTS);
        if (Files.exists(path)) {
            try {
                if (Seal.isPresent(path) && !Seal.isIntact(path, Communicator.single())) {
                    throw StoredFile.damaged(path, "its checksum does not match");
                }
                file = Hdf5File.openToRead(path, Communicator.single());
                absence = FileNames.RESULTS + " does not hold it";
            } catch (LibraryUnavailableException e) {
                absence = FileNames.RESULTS + " cannot be read without HDF5; see tymbal doctor";
            } catch (NativeCallException | IOException e) {
                throw StoredFile.unreadable(path, e);
            }
        }
    }

    /** Why something that was asked for is not here. */
    public String absence() {
        return absence;
    }

    /** For each membrane, in metres. */
    public Optional<double[]> peakDeflections(int membranes) {
        return read(open -> {
            if (!open.contains(ResultsFile.PEAK_DEFLECTION)) {
                return Optional.empty();
            }
            double[] peaks = new double[membranes];
            open.dataset(ResultsFile.PEAK_DEFLECTION).read(Hyperslab.whole(membranes), Values.of(peaks));
            return Optional.of(peaks);
        });
    }

    /** Of a steady state, the strongest first. */
    public List<ResonantMotion> resonances() {
        Optional<List<ResonantMotion>> found = read(open -> {
            if (!open.contains(ResultsFile.RESONANCE_AMPLITUDES)) {
                return Optional.empty();
            }
            Dataset amplitudes = open.dataset(ResultsFile.RESONANCE_AMPLITUDES);
            long[] count = amplitudes.shape();
            double[] frequencies = new double[(int) count[0]];
            open.dataset(ResultsFile.RESONANCE_FREQUENCY)
                    .read(Hyperslab.whole(frequencies.length), Values.of(frequencies));
            count[0] = 1;
            List<ResonantMotion> motions = new ArrayList<>();
            for (double frequency : frequencies) {
                Hyperslab slab = Hyperslab.of(new long[] {motions.size(), 0, 0, 0}, count);
                double[] values = new double[(int) slab.size()];
                amplitudes.read(slab, Values.of(values));
                motions.add(new ResonantMotion(frequency, values));
            }
            return Optional.of(motions);
        });
        return found.orElse(List.of());
    }

    public Optional<StoredMap> find(Setup.FieldMap map) {
        String groupPath = map.projected() ? ResultsFile.BEAM_MAPS : ResultsFile.SNAPSHOTS;
        return read(open -> {
            if (open.contains(groupPath)) {
                Group group = open.group(groupPath);
                for (String member : group.members()) {
                    Dataset dataset = group.dataset(member);
                    String name =
                            dataset.hasAttribute(ResultsFile.NAME) ? dataset.textAttribute(ResultsFile.NAME) : member;
                    if (map.name().equals(name)) {
                        return Optional.of(new StoredMap(map, dataset));
                    }
                    dataset.close();
                }
            }
            return Optional.empty();
        });
    }

    private <T> Optional<T> read(Function<Hdf5File, Optional<T>> reading) {
        try {
            return file == null ? Optional.empty() : reading.apply(file);
        } catch (NativeCallException e) {
            throw StoredFile.unreadable(path, e);
        }
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
        }
    }

    /** A map that is read in parts, since the whole may not fit the memory. */
    public final class StoredMap {
        private final Setup.FieldMap map;
        private final Dataset dataset;

        private StoredMap(Setup.FieldMap map, Dataset dataset) {
            this.map = map;
            this.dataset = dataset;
        }

        public Setup.FieldMap map() {
            return map;
        }

        /** The points start + i · stride at one time, x fastest; each argument is (x, y, z). NaN is outside the fluid. */
        public float[] read(int time, int[] start, int[] count, int[] stride) {
            float[] values = new float[Math.multiplyExact(count[0], Math.multiplyExact(count[1], count[2]))];
            Hyperslab slab = Hyperslab.of(stored(time, start), stored(1, count)).withStride(stored(1, stride));
            try {
                dataset.read(slab, Values.of(values));
            } catch (NativeCallException e) {
                throw StoredFile.unreadable(path, e);
            }
            return values;
        }

        private long[] stored(long time, int[] xyz) {
            long[] all = {time, xyz[2], xyz[1], xyz[0]};
            return map.times().length > 0 ? all : Arrays.copyOfRange(all, 1, 4);
        }
    }
}
