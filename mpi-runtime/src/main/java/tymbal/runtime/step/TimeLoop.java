package tymbal.runtime.step;

import java.util.List;
import tymbal.elements.brick.Phases.Phase;
import tymbal.model.input.Quantity;
import tymbal.solver.RunFailedException;

/** Steps a system, and shows each level to its observers. */
public final class TimeLoop {
    private final CoupledSystem system;
    private final Observer[] observers;

    public TimeLoop(CoupledSystem system, List<Observer> observers) {
        this.system = system;
        this.observers = observers.toArray(Observer[]::new);
    }

    /** The level that it starts from has been observed, or is at rest. */
    public void runTo(long level) {
        system.phases().restart();
        while (system.level() < level) {
            system.advance();
            if (!system.fluid().isFinite()) {
                throw notFinite(system);
            }
            for (Observer observer : observers) {
                observer.observe(system.level());
            }
            system.phases().charge(Phase.OUTPUT);
        }
    }

    public static RunFailedException notFinite(CoupledSystem system) {
        return new RunFailedException("the field is no longer finite at " + Quantity.format(system.time(), "s")
                + "; check the drive's amplitude and the membrane's constants, or try a shorter time.step");
    }
}
