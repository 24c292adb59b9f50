package tymbal.runtime.record;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import tymbal.bindings.mpi.Reduction;
import tymbal.pmut.array.Membranes;
import tymbal.results.write.ResultsWriter;
import tymbal.runtime.step.CoupledSystem;
import tymbal.simd.Field;
import tymbal.simd.Precision;
import tymbal.simd.state.State;

/** Where the work done on the membranes has gone by the end, in joules. It interpolates between the two levels there. */
public final class EnergyBalance implements Recorder {
    private static final String STATE = "membranes/energies";
    private static final List<String> PARTS = List.of("radiated", "dissipated", "stored");

    private final CoupledSystem simulation;
    private final Membranes membranes;
    private final double endLevel;
    private final long firstLevel;

    /** The parts of each membrane, weighted by the share of the interpolation that has been taken. */
    private final Field energies;

    public EnergyBalance(CoupledSystem simulation) {
        this.simulation = simulation;
        membranes = simulation.membranes();
        // A level holds the energies of half a step before it.
        endLevel = simulation.plan().scheme().endLevel() + 0.5;
        firstLevel = (long) endLevel;
        energies = simulation.arena().allocate((long) PARTS.size() * membranes.count(), Precision.DOUBLE);
    }

    @Override
    public void observe() {
        double weight = 1 - Math.abs((double) simulation.level() - endLevel);
        if (weight > 0) {
            take(weight);
        }
    }

    private void take(double weight) {
        for (int membrane = 0; membrane < membranes.count(); membrane++) {
            long at = (long) PARTS.size() * membrane;
            energies.add(at, weight * membranes.losses().get((long) Membranes.LOSSES * membrane));
            energies.add(at + 1, weight * membranes.losses().get((long) Membranes.LOSSES * membrane + 1));
            energies.add(at + 2, weight * membranes.storedEnergy(membrane));
        }
    }

    @Override
    public void expose(State state) {
        if (state.level() >= firstLevel) {
            state.rows(STATE, simulation.seatNumbers(), PARTS.size(), energies);
            // Release 0.1.0 stored none: the restored level then stands in for those that have passed.
            state.mayLack(STATE, () -> take(state.level() > firstLevel ? 1 : (double) firstLevel + 1 - endLevel));
        }
    }

    /** It adds in the order of the membranes, so that the ranks change no bit. */
    @Override
    public void finish(ResultsWriter findings) {
        long all = simulation.plan().seats().size();
        Field gathered = simulation.arena().allocate(PARTS.size() * all, Precision.DOUBLE);
        for (int membrane = 0; membrane < membranes.count(); membrane++) {
            for (int part = 0; part < PARTS.size() && simulation.owns(membrane); part++) {
                gathered.set(
                        part * all + simulation.seats().get(membrane).number(),
                        energies.get((long) PARTS.size() * membrane + part));
            }
        }
        simulation.ranks().allReduce(gathered.segment(), Reduction.SUM);
        Map<String, Double> joules = new LinkedHashMap<>();
        for (int part = 0; part < PARTS.size(); part++) {
            joules.put(
                    PARTS.get(part),
                    LongStream.range(part * all, (part + 1) * all)
                            .mapToDouble(gathered::get)
                            .sum());
        }
        findings.summarise("energy_J", joules);
    }
}
