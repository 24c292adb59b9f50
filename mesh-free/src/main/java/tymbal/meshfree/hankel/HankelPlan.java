package tymbal.meshfree.hankel;

import java.util.ArrayList;
import java.util.List;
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
    private final List<Zone> zones;

    /** Its tables have the arena's precision. */
    public HankelPlan(Layers layers, Harmonics sources, Distances distances, Demand demand, FieldArena arena) {
        this.layers = layers;
        this.sources = sources;
        this.demand = demand;
        zones = grids(layers, sources, distances, demand).stream()
                .map(grid -> new Zone(sources, grid, demand.error(), arena))
                .toList();
    }

    static List<ZoneGrid> grids(Layers layers, Harmonics sources, Distances distances, Demand demand) {
        List<ZoneGrid> grids = new ArrayList<>();
        double gap = 0;
        double next = GROWTH
                * Math.max(Taper.from(0, 1, demand.error()).to() / sources.end().to(), demand.shallowest());
        for (double from = 0; from <= distances.farthest(); from = sources.reach() + gap) {
            distances
                    .within(from, sources.reach() + next)
                    .ifPresent(own -> grids.add(new ZoneGrid(sources, layers, own, demand)));
            gap = next;
            next *= GROWTH;
        }
        return grids;
    }

    /** The arena has the plan's precision. */
    public HankelTable newTable(FieldArena arena) {
        return new HankelTable(layers, zones, sources, demand.error(), arena);
    }
}
