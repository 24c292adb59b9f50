package tymbal.meshfree.array;

import java.util.List;
import tymbal.meshfree.hankel.HankelPlan;
import tymbal.meshfree.layers.Layers;
import tymbal.model.ArrayLayout;
import tymbal.model.Case;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.FieldArena;
import tymbal.simd.Precision;
import tymbal.simd.lanes.Strip;

/** All of an array's equations that does not depend on the frequency. Threads share it. */
public final class ArraySystem {
    /** The error of the mutual loads that {@link #cost} expects, over the case's tolerance. */
    private static final double USUAL_ERROR = 1e-3;

    /**
     * An estimate for one core, and one solve on each line.
     *
     * @param product how the mutual loads are multiplied, in words
     */
    public record Cost(double secondsPerLine, long sharedBytes, long bytesPerThread, String product) {}

    private final ArrayLayout array;
    private final Coupling coupling;
    private final Method method;
    private final HankelPlan plan;

    ArraySystem(ArrayLayout array, Coupling coupling, Method method, FieldArena arena) {
        this.array = array;
        this.coupling = coupling;
        this.method = method;
        plan = coupling.plan(coupling.pairs(), method.distances(), arena);
    }

    /**
     * Plans the equations of a case's array.
     *
     * @param topOmega the highest imaginary part of s
     * @param error of the mutual loads, relative
     */
    public static ArraySystem of(
            Case theCase, ReducedMembrane membrane, Layers layers, double topOmega, double error, FieldArena arena) {
        Coupling coupling = new Coupling(membrane, layers, topOmega, error);
        return new ArraySystem(
                theCase.array(), coupling, cheapest(theCase, coupling).build().apply(arena), arena);
    }

    public static Cost cost(Case theCase, ReducedMembrane membrane, double topOmega, Precision precision) {
        double error = USUAL_ERROR * theCase.mesh().tolerance();
        Candidates.Candidate chosen = cheapest(theCase, new Coupling(membrane, Layers.of(theCase), topOmega, error));
        return new Cost(
                1e-9 * chosen.work().once() / precision.lanes(),
                (long) (chosen.work().weights() * precision.bytes()),
                (long) (chosen.work().values() * Strip.width(precision) * precision.bytes()),
                chosen.name());
    }

    private static Candidates.Candidate cheapest(Case theCase, Coupling coupling) {
        List<Offset> positions =
                theCase.array().sites().stream().map(Offset::of).toList();
        return Candidates.cheapest(positions, coupling, theCase.mesh().tolerance());
    }

    /** The arena has the system's precision. */
    public ArrayEquations newEquations(FieldArena arena) {
        return new ArrayEquations(array, coupling, plan, method, arena);
    }
}
