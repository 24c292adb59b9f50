package tymbal.cli.launch;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The program that {@link Mpirun} starts on each rank. Its argument is a saved job, and its output is notices. */
public final class Rank {
    private Rank() {}

    public static void main(String[] arguments) throws IOException {
        Path job = Path.of(arguments[0]);
        if ("0".equals(System.getenv("OMPI_COMM_WORLD_RANK"))) {
            Thread.ofPlatform().daemon().start(() -> haltWithParent(job));
        }
        Events events = new Events(
                fraction -> send(Notice.Kind.PROGRESS, String.valueOf(fraction)),
                text -> send(Notice.Kind.WARNING, text));

        try {
            Launch.join(Job.load(job), events, () -> send(Notice.Kind.PUBLISHED, ""), Rank::tell);
        } catch (RuntimeException e) {
            tell(Failure.of(e));
            System.exit(1);
        }
    }

    static void tell(Failure failure) {
        send(failure.isBadInput() ? Notice.Kind.BAD_INPUT : Notice.Kind.FAILED, failure.text());
    }

    private static void send(Notice.Kind kind, String text) {
        System.out.println(new Notice(kind, text).line());
    }

    /** mpirun passes the parent's pipe to rank 0. It closes however the parent dies, and mpirun then ends the rest. */
    private static void haltWithParent(Path job) {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
            Files.deleteIfExists(job);
        } catch (IOException e) {
            // A broken pipe says the same as a closed one.
        }
        Runtime.getRuntime().halt(1);
    }
}
