package tymbal.cli.launch;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import tymbal.bindings.LibraryUnavailableException;
import tymbal.bindings.NativeCallException;
import tymbal.model.input.BadInputException;
import tymbal.results.checkpoint.BadCheckpointException;
import tymbal.results.folder.BadFolderException;
import tymbal.solver.RunFailedException;

/** Whatever ended a run, as the one message that the user gets. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean badInput;

    public Failure(String text, boolean badInput) {
        super(text);

        this.badInput = badInput;
    }

    public static Failure of(Throwable cause) {
        String message = String.valueOf(cause.getMessage());
        return switch (cause) {
            case Failure failure -> failure;
            case BadFolderException _ -> new Failure(message + ", or choose another folder with --out", true);
            case BadCheckpointException _ -> new Failure(message + ", or leave out --resume to start again", true);
            case BadInputException _ -> new Failure(message, true);
            case RunFailedException _, LibraryUnavailableException _, NativeCallException _, UncheckedIOException _ ->
                new Failure(message, false);
            case OutOfMemoryError _ ->
                new Failure(
                        "out of memory (" + message + "); use a larger mesh.tolerance, a smaller domain or more hosts",
                        false);
            default ->
                new Failure(
                        "this is a bug in Tymbal; please report it with your case file and this trace\n" + trace(cause),
                        false);
        };
    }

    public String text() {
        return String.valueOf(getMessage());
    }

    public boolean isBadInput() {
        return badInput;
    }

    public int exitStatus() {
        return badInput ? 2 : 1;
    }

    private static String trace(Throwable cause) {
        StringWriter trace = new StringWriter();
        cause.printStackTrace(new PrintWriter(trace));
        return trace.toString().strip();
    }
}
