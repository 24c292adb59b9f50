package tymbal.results.checkpoint;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.file.Path;
import java.util.List;
import tymbal.bindings.hdf5.Group;
import tymbal.bindings.hdf5.Hdf5File;
import tymbal.bindings.hdf5.Seal;
import tymbal.bindings.mpi.Communicator;
import tymbal.model.input.CaseSource;
import tymbal.simd.state.State;
import tymbal.simd.state.Stateful;

/** A run at one time level, in a file that any number of ranks can go on from. Every method is collective. */
public final class CheckpointFile {
    private static final long FORMAT_VERSION = 1;

    private final Path path;
    private final Communicator ranks;
    private final Header header;

    private CheckpointFile(Path path, Communicator ranks, Header header) {
        this.header = header;
        this.path = path;
        this.ranks = ranks;
    }

    /** The header comes with the solver's own entries. The level counts its steps, and stands for the given time. */
    public static void write(
            Path path,
            Communicator ranks,
            CaseSource source,
            Header header,
            long level,
            double seconds,
            List<? extends Stateful> parts)
            throws IOException {
        header.put("level", (double) level);
        header.put("terms", Terms.count(ranks.size()));
        StoredCase.put(source, header);
        State state = stateOf(parts, level);
        try (Arena arena = Arena.ofConfined()) {
            Terms.addToSave(state, ranks, arena);
            Hdf5File.create(path, ranks).closeAfter(file -> {
                file.setAttribute("format_version", FORMAT_VERSION);
                file.setAttribute("time_s", seconds);
                header.write(file);
                StateWriter.write(state, file.createGroup("state"), ranks);
            });
        }
        Seal.append(path, ranks);
    }

    /** Reads the header. Throws {@link BadCheckpointException} on all ranks if the file is unfit. */
    public static CheckpointFile open(Path path, Communicator ranks) {
        requireIntact(path, ranks);
        try (Hdf5File file = Hdf5File.openToRead(path, Communicator.single())) {
            long version = file.longAttribute("format_version");
            if (version != FORMAT_VERSION) {
                throw new BadCheckpointException(
                        path.toString(),
                        "it has format " + version + ", and this release reads up to " + FORMAT_VERSION,
                        "resume with the release that wrote it");
            }
            return new CheckpointFile(path, ranks, Header.read(file));
        }
    }

    private static void requireIntact(Path path, Communicator ranks) {
        String fix = "put back a copy of it";
        try {
            if (!Seal.isIntact(path, ranks)) {
                throw new BadCheckpointException(
                        path.toString(),
                        "the checkpoint is damaged: it was cut short or altered, as its checksum does not match",
                        fix);
            }
        } catch (IOException e) {
            throw new BadCheckpointException(
                    path.toString(), "the checkpoint cannot be read (" + e.getMessage() + ")", fix);
        }
    }

    public long level() {
        return (long) header.number("level");
    }

    public Header header() {
        return header;
    }

    public void requireUnchanged(CaseSource source) {
        StoredCase.requireUnchanged(header, source, path);
    }

    /** For a checkpoint that another release has written in a way that this one cannot follow. */
    public BadCheckpointException refusal(String problem) {
        return new BadCheckpointException(path.toString(), problem, "resume with the release that wrote it");
    }

    /** Each rank reads alone, and only what it needs. */
    public void restore(List<? extends Stateful> parts) {
        State state = stateOf(parts, level());
        Terms.addToRestore(state, (int) header.number("terms"), ranks);
        try (Hdf5File file = Hdf5File.openToRead(path, Communicator.single())) {
            Group arrays = file.group("state");
            List<Runnable> fallbacks = state.dropAbsent(arrays::contains);
            state.arrays().forEach((name, pieces) -> StateReader.restore(arrays, name, pieces));
            fallbacks.forEach(Runnable::run);
        }
    }

    private static State stateOf(List<? extends Stateful> parts, long level) {
        State state = new State(level);
        parts.forEach(part -> part.expose(state));
        return state;
    }
}
