package tymbal.meshfree.hankel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tymbal.meshfree.layers.Layers;
import tymbal.simd.FieldArena;

/**
 * All that (1/4π²) ∫ F(k) G(k, s, depth) exp(i k·r) d²k needs that depends on neither s nor the depth. Threads share it;
 * each fills a {@link HankelTable} of its own.
 */
public final class HankelPlan {
    /** Each zone's gap to the sources over that of the one before. */
    private static final double GROWTH = 5;

    /**
     * What the tables must be good for.
     *
     * @param topOmega the highest imaginary part of s
     * @param shallowest the least depth
     * @param error relative
     */
    public record Demand(double topOmega, double shallowest, double error) {}

    private final Layers layers;
    private final Harmonics sources;
    private final Demand demand;
    private final List<Zone> zones = new ArrayList<>();

    /** Its tables have the arena's precision. */
    public HankelPlan(Layers layers, Harmonics sources, Distances distances, Demand demand, FieldArena arena) {
        this.layers = layers;
        this.sources = sources;
        this.demand = demand;
        double gap = 0;
        double next = GROWTH
                * Math.max(Taper.from(0, 1, demand.error()).to() / sources.end().to(), demand.shallowest());
        for (double from = 0; from <= distances.farthest(); from = sources.reach() + gap) {
            Optional<Distances> own = distances.within(from, sources.reach() + next);
            if (own.isPresent()) {
                zones.add(new Zone(
                        sources,
                        layers,
                        own.get(),
                        Math.max(0, own.get().sorted()[0] - sources.reach()),
                        demand,
                        arena));
            }
            gap = next;
            next *= GROWTH;
        }
    }

    /** The arena has the plan's precision. */
    public HankelTable newTable(FieldArena arena) {
        return new HankelTable(layers, zones, sources, demand.error(), arena);
    }
}
