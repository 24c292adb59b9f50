package tymbal.results.checkpoint;

import tymbal.model.input.BadInputException;

/** A checkpoint that a run cannot go on from. Starting again is always a way out; the caller knows how to ask for that. */
public final class BadCheckpointException extends BadInputException {
    private static final long serialVersionUID = 1;

    public BadCheckpointException(String place, String problem, String fix) {
        super(place, problem, fix);
    }
}
