package tymbal.runtime.record;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import tymbal.bindings.mpi.Reduction;
import tymbal.pmut.array.Membranes;
import tymbal.results.SummaryKeys;
import tymbal.results.write.ResultsWriter;
import tymbal.runtime.plan.Scheme;
import tymbal.runtime.step.RankMembranes;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.state.State;

/** Where the work done on the membranes has gone by the end, in joules. It interpolates between the two levels there. */
public final class EnergyBalance implements Recorder {
    private static final String STATE = "membranes/energies";
    private static final List<String> PARTS = List.of(SummaryKeys.RADIATED, SummaryKeys.DISSIPATED, SummaryKeys.STORED);

    private final RankMembranes own;
    private final FieldArena arena;
    private final Membranes membranes;
    private final double endLevel;
    private final long firstLevel;

    /** The parts of each membrane, weighted by the share of the interpolation that has been taken. */
    private final Field energies;

    public EnergyBalance(Scheme scheme, RankMembranes own, FieldArena arena) {
        this.own = own;
        this.arena = arena;
        membranes = own.state();
        // A level holds the energies of half a step before it.
        endLevel = scheme.endLevel() + 0.5;
        firstLevel = (long) endLevel;
        energies = arena.allocate((long) PARTS.size() * membranes.count(), Precision.DOUBLE);
    }

    @Override
    public void observe(long level) {
        double weight = 1 - Math.abs((double) level - endLevel);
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
            state.rows(STATE, own.numbers(), PARTS.size(), energies);
            // Release 0.1.0 stored none: the restored level then stands in for those that have passed.
            state.mayLack(STATE, () -> take(state.level() > firstLevel ? 1 : (double) firstLevel + 1 - endLevel));
        }
    }

    /** It adds in the order of the membranes, so that the ranks change no bit. */
    @Override
    public void finish(ResultsWriter results) {
        long all = own.owners().length;
        Field gathered = arena.allocate(PARTS.size() * all, Precision.DOUBLE);
        for (int membrane = 0; membrane < membranes.count(); membrane++) {
            for (int part = 0; part < PARTS.size() && own.owns(membrane); part++) {
                gathered.set(part * all + own.numbers()[membrane], energies.get((long) PARTS.size() * membrane + part));
            }
        }
        own.ranks().allReduce(gathered.segment(), Reduction.SUM);
        Map<String, Double> joules = new LinkedHashMap<>();
        for (int part = 0; part < PARTS.size(); part++) {
            joules.put(
                    PARTS.get(part),
                    LongStream.range(part * all, (part + 1) * all)
                            .mapToDouble(gathered::get)
                            .sum());
        }
        results.summarise(SummaryKeys.ENERGY, joules);
    }
}
