package tymbal.model;

import java.util.OptionalDouble;

/** The simulated span, and the step where the user chose it. */
public record Time(double end, OptionalDouble step) {
    /** Of the steady state. */
    static final Time ENDLESS = new Time(Double.POSITIVE_INFINITY, OptionalDouble.empty());
}
