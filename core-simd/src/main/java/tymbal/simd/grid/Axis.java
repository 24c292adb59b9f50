package tymbal.simd.grid;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import tymbal.simd.GridKernel.Shares;

/** A row of continuous spectral elements in ascending order: one factor of a tensor-product grid. */
@SuppressWarnings("serial") // It passes only between the ranks of one run.
public final class Axis implements Serializable {
    private final List<Interval> elements;
    private final int[] firstNodes;
    private final double[] edges;
    private final double[] positions;
    private final double[] mass;
    private final double[] mobility;
    private final double[] admittance;

    public Axis(List<Interval> elements) {
        this.elements = List.copyOf(elements);
        firstNodes = new int[elements.size() + 1];
        edges = new double[elements.size() + 1];
        edges[0] = elements.getFirst().from();
        for (int e = 0; e < elements.size(); e++) {
            firstNodes[e + 1] = firstNodes[e] + elements.get(e).degree();
            edges[e + 1] = elements.get(e).to();
        }
        int nodes = firstNodes[elements.size()] + 1;
        positions = new double[nodes];
        mass = new double[nodes];
        mobility = new double[nodes];
        admittance = new double[nodes];
        for (int e = 0; e < elements.size(); e++) {
            Interval element = elements.get(e);
            for (int a = 0; a <= element.degree(); a++) {
                int node = firstNodes[e] + a;
                positions[node] = element.position(a);
                mass[node] += element.weight(a) * element.compliance();
                mobility[node] += element.weight(a) * element.mobility();
                admittance[node] += element.weight(a) * Math.sqrt(element.compliance() * element.mobility());
            }
        }
    }

    public List<Interval> elements() {
        return elements;
    }

    public int size() {
        return elements.size();
    }

    public Interval element(int e) {
        return elements.get(e);
    }

    /** The elements from one to before another, with no mass from those outside. */
    public Axis slice(int from, int to) {
        return new Axis(elements.subList(from, to));
    }

    public int nodes() {
        return positions.length;
    }

    /** The first node of element e; for e = size(), the last node. */
    public int firstNode(int e) {
        return firstNodes[e];
    }

    /** The start of element e; for e = size(), the end of the axis. */
    public double edge(int e) {
        return edges[e];
    }

    public double[] edges() {
        return edges.clone();
    }

    public double from() {
        return edges[0];
    }

    public double to() {
        return edges[size()];
    }

    public double position(int node) {
        return positions[node];
    }

    /** ∫ ℓ / κ. */
    public double mass(int node) {
        return mass[node];
    }

    /** ∫ ℓ / ρ. */
    public double mobility(int node) {
        return mobility[node];
    }

    /** ∫ ℓ / (ρc). */
    public double admittance(int node) {
        return admittance[node];
    }

    Shares shares(int e) {
        Interval element = element(e);
        double inner = 4 * element.speedSquared() / (element.size() * element.size());
        double endMass = element.weight(0) * element.compliance();
        return new Shares(inner * endMass / mass(firstNode(e)), inner, inner * endMass / mass(firstNode(e + 1)));
    }

    /** The element that holds a position, or the nearest one. */
    public int elementAt(double position) {
        int found = Arrays.binarySearch(edges, position);
        return Math.clamp(found >= 0 ? found : -found - 2, 0, size() - 1);
    }

    /** The index of the edge nearest to a position. */
    public int edgeNearest(double position) {
        int e = elementAt(position);
        return position - edges[e] < edges[e + 1] - position ? e : e + 1;
    }

    public int highestDegree() {
        return elements.stream().mapToInt(Interval::degree).max().orElseThrow();
    }
}
