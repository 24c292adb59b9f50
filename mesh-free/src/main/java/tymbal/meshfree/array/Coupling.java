package tymbal.meshfree.array;

import tymbal.meshfree.hankel.Distances;
import tymbal.meshfree.hankel.HankelPlan;
import tymbal.meshfree.hankel.Harmonics;
import tymbal.meshfree.hankel.ShapeSpectrum;
import tymbal.meshfree.layers.Layers;
import tymbal.model.Outline;
import tymbal.pmut.shape.ReducedMembrane;
import tymbal.simd.FieldArena;

/**
 * What the mutual loads depend on. An amplitude has the unit 1/√(mω²), and a force the unit √(mω²), so that the matrix
 * stays symmetric, its entries lie near 1, and a residual weighs the modes by their energy.
 */
record Coupling(ReducedMembrane membrane, Layers layers, double topOmega, double error) {
    int modes() {
        return membrane.modes().size();
    }

    /** The amplitude's unit. */
    double unit(int mode) {
        return 1 / Math.sqrt(membrane.modes().get(mode).stiffness());
    }

    /** Of the circle that holds a membrane. */
    double radius() {
        Outline outline = membrane.outline();
        return outline instanceof Outline.Circle ? outline.halfX() : Math.hypot(outline.halfX(), outline.halfY());
    }

    /** Of the waves that travel. */
    double topWavenumber() {
        return layers.highestWavenumber(topOmega, 0);
    }

    /** Round shapes load each other alike in both directions, so half of each block will do. */
    Entries entries() {
        return new Entries(
                modes(),
                membrane.modes().stream().allMatch(mode -> ShapeSpectrum.isRound(mode.shape(), membrane.outline())));
    }

    /** With a column for each of the {@link #entries}. */
    Harmonics pairs() {
        Harmonics all = Harmonics.ofPairs(membrane, topWavenumber(), error);
        Entries entries = entries();
        int modes = modes();
        return new Harmonics(entries.count(), all.reach(), all.detail(), all.end(), k -> {
            double[] terms = all.terms().apply(k);
            double[] kept = new double[terms.length / all.columns() * entries.count()];
            for (int n = 0; n < terms.length; n++) {
                int row = n / modes % modes;
                kept[n / all.columns() * entries.count() + entries.of(row, n % modes)] =
                        terms[n] * unit(row) * unit(n % modes);
            }
            return kept;
        });
    }

    HankelPlan plan(Harmonics sources, Distances distances, FieldArena arena) {
        return new HankelPlan(layers, sources, distances, new HankelPlan.Demand(topOmega, 0, error), arena);
    }
}
