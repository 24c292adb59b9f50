package tymbal.pmut.array;

import java.util.List;
import tymbal.model.ArrayLayout.Site;
import tymbal.pmut.shape.Mode;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.TimeStep;

/**
 * The modal amplitudes of some membranes, stepped by m (q̈ + 2ζω q̇ + ω² q) = −B p + η V. Each field holds the modes of
 * one membrane after another, in doubles. The reduction to modes is that of Antonietti, Abdalla, Garroni, Mazzieri and
 * Parolini, arXiv 2603.06267; {@code docs/method.md} lists what differs.
 */
public final class Membranes {
    /** The values of each membrane in {@link #losses}. */
    public static final int LOSSES = 2;

    private final int modes;
    private final int count;
    private final double tauSquared;
    private final double[] coupling;
    private final double[] mass;
    private final double[] inverseMass;
    private final double[] omega;
    private final double[] damping;
    private final double[] frequencyFactor;
    private final Field load;
    private final Field losses;
    private final Field acceleration;
    private Field amplitude;
    private Field previous;

    public Membranes(ReducedMembrane membrane, List<Site> sites, TimeStep step, FieldArena arena) {
        List<Mode> all = membrane.modes();
        modes = all.size();
        count = sites.size();
        tauSquared = step.squared();
        coupling = all.stream().mapToDouble(Mode::coupling).toArray();
        mass = all.stream().mapToDouble(Mode::mass).toArray();
        inverseMass = all.stream().mapToDouble(mode -> 1 / mode.mass()).toArray();
        omega = all.stream().mapToDouble(Mode::angularFrequency).toArray();
        damping = all.stream()
                .mapToDouble(mode -> step.damping(2 * mode.dampingRatio() * mode.angularFrequency()))
                .toArray();
        frequencyFactor = sites.stream().mapToDouble(Site::frequencyFactor).toArray();
        load = arena.allocate((long) count * modes, Precision.DOUBLE);
        losses = arena.allocate((long) count * LOSSES, Precision.DOUBLE);
        acceleration = arena.allocate(load.size(), Precision.DOUBLE);
        amplitude = arena.allocate(load.size(), Precision.DOUBLE);
        previous = arena.allocate(load.size(), Precision.DOUBLE);
    }

    /** From level n to n + 1, with the loads and voltages of level n. */
    public void advance(Circuits circuits) {
        for (int membrane = 0; membrane < count; membrane++) {
            double voltage = circuits.advance(membrane);
            double radiated = 0;
            double dissipated = 0;
            double factor = frequencyFactor[membrane];
            for (int m = 0; m < modes; m++) {
                long at = index(membrane, m);
                double q = amplitude.get(at);
                double rise = q - previous.get(at);
                double force = (coupling[m] * voltage - load.get(at)) * inverseMass[m];
                double delta = factor * damping[m];
                double change = (tauSquared * (force - factor * factor * omega[m] * omega[m] * q) - 2 * delta * rise)
                        / (1 + delta);
                acceleration.set(at, change / tauSquared);
                previous.set(at, q + rise + change);
                double travel = rise + change / 2;
                radiated += load.get(at) * travel;
                dissipated += delta * mass[m] * travel * travel;
            }
            losses.add((long) membrane * LOSSES, radiated);
            losses.add((long) membrane * LOSSES + 1, 2 * dissipated / tauSquared);
        }
        Field advanced = previous;
        previous = amplitude;
        amplitude = advanced;
    }

    /** Σ η q. */
    public double motionalCharge(int membrane) {
        double charge = 0;
        for (int m = 0; m < modes; m++) {
            charge += coupling[m] * amplitude.get(index(membrane, m));
        }
        return charge;
    }

    /** Σ ½ m (q̇² + ω² q²) between the last two levels, in the form that the step conserves. */
    public double storedEnergy(int membrane) {
        double energy = 0;
        for (int m = 0; m < modes; m++) {
            double q = amplitude.get(index(membrane, m));
            double before = previous.get(index(membrane, m));
            double own = frequencyFactor[membrane] * omega[m];
            energy += mass[m] * ((q - before) * (q - before) / tauSquared + own * own * q * before) / 2;
        }
        return energy;
    }

    /** For each membrane, the energy that it has passed to the fluid so far, then what its damping has taken. */
    public Field losses() {
        return losses;
    }

    public int count() {
        return count;
    }

    public int modes() {
        return modes;
    }

    public long index(int membrane, int mode) {
        return (long) membrane * modes + mode;
    }

    /** q at the current level. */
    public Field amplitude() {
        return amplitude;
    }

    /** q one level earlier. */
    public Field previous() {
        return previous;
    }

    /** B p, which the fluid sets before each advance. */
    public Field load() {
        return load;
    }

    /** q̈ of the last advance, which drives the fluid. */
    public Field acceleration() {
        return acceleration;
    }
}
