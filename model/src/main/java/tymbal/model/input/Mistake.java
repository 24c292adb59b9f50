package tymbal.model.input;

/** Makes the error for a problem at a place that the caller knows. */
@FunctionalInterface
public interface Mistake {
    BadInputException error(String problem, String fix);
}
