package tymbal.meshfree.transients;

import tymbal.meshfree.layers.Layers;
import tymbal.model.Case;
import tymbal.pmut.shape.ReducedMembrane;

/** What every frequency of a run is solved for. */
record Problem(Case theCase, ReducedMembrane membrane, Layers layers, Wiring wiring, Accuracy accuracy) {
    static Problem of(Case theCase, ReducedMembrane membrane) {
        return new Problem(
                theCase,
                membrane,
                Layers.of(theCase),
                new Wiring(theCase.array(), membrane),
                Accuracy.of(theCase, membrane));
    }

    int lanes() {
        return accuracy.precision().lanes();
    }

    /** The real and imaginary parts of all amplitudes at one frequency. */
    long valuesPerLine() {
        return 2L * theCase.array().sites().size() * membrane.modes().size();
    }
}
