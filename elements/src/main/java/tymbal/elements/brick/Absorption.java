package tymbal.elements.brick;

import java.util.stream.IntStream;
import tymbal.simd.Field;
import tymbal.simd.RowKernels;
import tymbal.simd.Runs;
import tymbal.simd.TimeStep;

/** The centred term D ṗ of absorbing faces: (1 + δ) p⁺ = 2p − (1 − δ) p⁻ + …. */
public final class Absorption implements Loss {
    private final RowKernels kernels;
    private final Runs before;
    private final Runs after;

    /** The runs are weighted by D/M. */
    public Absorption(Runs rates, RankResources resources) {
        TimeStep step = resources.step();
        kernels = resources.kernels();
        before = rates.withWeights(IntStream.range(0, rates.count())
                .mapToDouble(run -> 1 - step.damping(rates.weight(run)))
                .toArray());
        after = rates.withWeights(IntStream.range(0, rates.count())
                .mapToDouble(run -> 1 / (1 + step.damping(rates.weight(run))))
                .toArray());
    }

    @Override
    public void before(Field now, Field next) {
        kernels.scale(next, before);
    }

    @Override
    public void after(Field next) {
        kernels.scale(next, after);
    }
}
