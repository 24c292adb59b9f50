package tymbal.runtime.step;

import java.util.List;
import tymbal.elements.brick.Phases.Phase;
import tymbal.model.input.Quantity;
import tymbal.solver.RunFailedException;

/** Steps a simulation, and shows each level to its observers. */
public final class TimeLoop {
    private final CoupledSystem simulation;
    private final Observer[] observers;

    public TimeLoop(CoupledSystem simulation, List<Observer> observers) {
        this.simulation = simulation;
        this.observers = observers.toArray(Observer[]::new);
    }

    /** The level that it starts from has been observed, or is at rest. */
    public void runTo(long level) {
        simulation.phases().restart();
        while (simulation.level() < level) {
            simulation.advance();
            if (!simulation.fluid().isFinite()) {
                throw notFinite(simulation);
            }
            for (Observer observer : observers) {
                observer.observe();
            }
            simulation.phases().charge(Phase.OUTPUT);
        }
    }

    public static RunFailedException notFinite(CoupledSystem simulation) {
        return new RunFailedException("the field is no longer finite at " + Quantity.format(simulation.time(), "s")
                + "; check the drive's amplitude and the membrane's constants, or try a shorter time.step");
    }
}
