package tymbal.elements.hex;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import tymbal.mesh.grid.InteriorPenalty;
import tymbal.simd.hex.Geometry;
import tymbal.simd.hex.Stretching;

/**
 * A face on an interface, with what SIPG needs to know of it. With the slope g = ∂p/∂n out of either side, the
 * interface adds μ ∫ σ [p]² − [p] (g − g′) to the energy, where μ is the harmonic mean of the two 1/ρ.
 *
 * <p>If ∫ g² ≤ C ∫ |∇p|² over the face and its element, then μρC is its constant in {@link InteriorPenalty}.
 */
@SuppressWarnings("serial") // It passes only between the ranks of one run.
final class InterfaceFace implements Serializable {

    private final int side;
    private final double density;
    private final double cover;
    private final List<Integer> stretched;
    private double steepness;
    private double slant;
    private double leastPenalty = Double.POSITIVE_INFINITY;
    private double mostPenalty;
    private double mostMobility;

    /**
     * Measures a face.
     *
     * @param joinedSides those of its element, which share the energy of the nodes that they have in common
     * @param cover the factor by which the interface's quadrature may exceed {@link Facet#generousAreas}
     */
    InterfaceFace(Element element, int side, List<Integer> joinedSides, double cover, Stretching layer) {
        this.side = side;
        this.cover = cover;
        density = 1 / element.mobility();
        Geometry geometry = element.geometry();
        Facet facet = new Facet(geometry, side);
        double[] areas = facet.generousAreas();
        List<Integer> axes = new ArrayList<>();
        for (int place = 0; place < areas.length; place++) {
            int node = facet.node(place);
            axes.add(stretchedAxes(layer, geometry, node));
            steepness = Math.max(
                    steepness, shares(geometry, node, joinedSides) * cover * areas[place] / geometry.weight(node));
            slant = Math.max(slant, slantAt(geometry, node, axes.getLast()));
        }
        stretched = slant > 1e-9 ? axes : List.of();
    }

    /** How many joined sides draw on a node's gradient, each counted by the cosine between its normal and this one's. */
    private double shares(Geometry geometry, int node, List<Integer> joinedSides) {
        int a = side / 2;
        double shares = 0;
        for (int other : joinedSides) {
            int b = other / 2;
            if (node / geometry.stride(b) % geometry.nodes(b) == other % 2 * (geometry.nodes(b) - 1)) {
                shares += Math.abs(geometry.metric(node, a, b))
                        / Math.sqrt(geometry.metric(node, a, a) * geometry.metric(node, b, b));
            }
        }
        return shares;
    }

    private static int stretchedAxes(Stretching layer, Geometry geometry, int node) {
        int bits = 0;
        for (int axis = 0; axis < 3; axis++) {
            bits |= layer.absorption(axis, geometry.position(node, axis)) > 0 ? 1 << axis : 0;
        }
        return bits;
    }

    private double slantAt(Geometry geometry, int node, int stretchedAxes) {
        double most = 0;
        for (int axis = 0; axis < 3; axis++) {
            if ((stretchedAxes >> axis & 1) != 0) {
                most = Math.max(most, Math.abs(geometry.gradient(node, side / 2, axis)));
            }
        }
        return most / Math.sqrt(geometry.metric(node, side / 2, side / 2));
    }

    Facet facet(Geometry geometry) {
        return new Facet(geometry, side, stretched);
    }

    /** The largest part of its normal that lies along an axis that the PML stretches there. */
    double slant() {
        return slant;
    }

    /** C. */
    double steepness() {
        return steepness;
    }

    /** μ. */
    double mobility(InterfaceFace other) {
        return 2 / (density + other.density);
    }

    /** σ. */
    double penalty(InterfaceFace other) {
        return InteriorPenalty.of(mobility(other), density * steepness, other.density * other.steepness);
    }

    /** Notes a face that it lies against. */
    void meet(InterfaceFace other) {
        leastPenalty = Math.min(leastPenalty, penalty(other));
        mostPenalty = Math.max(mostPenalty, penalty(other));
        mostMobility = Math.max(mostMobility, mobility(other));
    }

    /** The interface's energy is at most 2 μσ ∫ (p − g / 2σ)², summed over its two sides. This is one side's share. */
    ElementBound.Surface bound() {
        double factor = 2 * mostMobility * cover;
        return new ElementBound.Surface(
                side, stretched, factor * mostPenalty, -factor / 2, factor / (4 * leastPenalty), 0);
    }
}
