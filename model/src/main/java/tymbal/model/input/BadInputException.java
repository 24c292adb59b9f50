package tymbal.model.input;

/** A mistake that the user can mend. Its message is complete, so it is shown without a stack trace. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String problem;

    /**
     * @param place where the mistake is: {@code case.toml:12: time.step}, or a file and a line
     * @param problem what is wrong, as a clause without a full stop
     * @param fix what to do about it, as an imperative
     */
    public BadInputException(String place, String problem, String fix) {
        super(place + ": " + problem + "\n  fix: " + fix);
        this.problem = problem;
    }

    public String problem() {
        return problem;
    }
}
