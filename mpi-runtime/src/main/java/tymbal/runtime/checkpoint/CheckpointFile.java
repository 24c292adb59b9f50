package tymbal.runtime.checkpoint;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.file.Path;
import java.util.List;
import tymbal.bindings.hdf5.Group;
import tymbal.bindings.hdf5.Hdf5File;
import tymbal.bindings.hdf5.Seal;
import tymbal.bindings.mpi.Communicator;
import tymbal.model.BadInputException;
import tymbal.runtime.Scheme;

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

    public static void write(Path path, Communicator ranks, Scheme scheme, long level, List<? extends Stateful> parts)
            throws IOException {
        Header header = new Header();
        header.put("level", (double) level);
        header.put("terms", Terms.count(ranks.size()));
        StoredCase.put(scheme.theCase().source(), header);
        StoredScheme.put(scheme, header);
        State state = stateOf(parts, level);
        try (Arena arena = Arena.ofConfined()) {
            Terms.addToSave(state, ranks, arena);
            Hdf5File.create(path, ranks).closeAfter(file -> {
                file.setAttribute("format_version", FORMAT_VERSION);
                file.setAttribute("time_s", (double) level * scheme.step().seconds());
                header.write(file);
                StateWriter.write(state, file.createGroup("state"), ranks);
            });
        }
        Seal.append(path, ranks);
    }

    /** Reads the header. Throws {@link BadInputException} on all ranks if the file is unfit. */
    public static CheckpointFile open(Path path, Communicator ranks) {
        requireIntact(path, ranks);
        try (Hdf5File file = Hdf5File.openToRead(path, Communicator.single())) {
            long version = file.longAttribute("format_version");
            if (version != FORMAT_VERSION) {
                throw new BadInputException(
                        path.toString(),
                        "it has format " + version + ", and this release reads up to " + FORMAT_VERSION,
                        "resume with the release that wrote it");
            }
            return new CheckpointFile(path, ranks, Header.read(file));
        }
    }

    private static void requireIntact(Path path, Communicator ranks) {
        String fix = "put back a copy of it, or leave out --resume to start again";
        try {
            if (!Seal.isIntact(path, ranks)) {
                throw new BadInputException(
                        path.toString(),
                        "the checkpoint is damaged: it was cut short or altered, as its checksum does not match",
                        fix);
            }
        } catch (IOException e) {
            throw new BadInputException(path.toString(), "the checkpoint cannot be read (" + e.getMessage() + ")", fix);
        }
    }

    public long level() {
        return (long) header.number("level");
    }

    /** The scheme to go on with, given that of a fresh run. Refuses a case that has changed. */
    public Scheme scheme(Scheme fresh) {
        StoredCase.requireUnchanged(header, fresh.theCase().source(), path);
        Scheme scheme = StoredScheme.get(header, fresh);
        if (!StoredScheme.meshMatches(header, scheme)) {
            throw new BadInputException(
                    path.toString(),
                    "its hexahedral mesh is not the one that this release makes",
                    "resume with the release that wrote it, or leave out --resume to start again");
        }
        return scheme;
    }

    /** Each rank reads alone, and only what it needs. */
    public void restore(List<? extends Stateful> parts) {
        State state = stateOf(parts, level());
        Terms.addToRestore(state, (int) header.number("terms"), ranks);
        try (Hdf5File file = Hdf5File.openToRead(path, Communicator.single())) {
            Group arrays = file.group("state");
            List<Runnable> fallbacks = state.dropAbsent(arrays::contains);
            state.arrays().forEach((name, pieces) -> ArrayReader.restore(arrays, name, pieces));
            fallbacks.forEach(Runnable::run);
        }
    }

    private static State stateOf(List<? extends Stateful> parts, long level) {
        State state = new State(level);
        parts.forEach(part -> part.expose(state));
        return state;
    }
}
