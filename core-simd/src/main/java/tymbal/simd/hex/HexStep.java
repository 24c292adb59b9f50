package tymbal.simd.hex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.HexKernel;
import tymbal.simd.Precision;
import tymbal.simd.TimeStep;
import tymbal.simd.generated.HexKernels;
import tymbal.simd.hex.Geometry.Form;

/**
 * v ← 2u − v − τ² M⁻¹K u on hexahedra of one degree, with K = Σ_e Dᵀ G D by sum factorisation. The work field holds
 * three cubes for the gradient, three for a stretched term or room for the lines' frames, and then the sums K u.
 */
public final class HexStep {
    private final HexKernel derivative;
    private final NodeKernels kernels;
    private final TrilinearKernel trilinear;
    private final int lanes;
    private final int cube;
    private final int sums;
    private final Field factors;
    private final Batch[] batches;
    private final int firstStretched;
    /** Each element's batch times the lanes, plus its lane. */
    private final int[] places;

    /** Receives the PML's memories of one filter in one element: that of node n is at {@code first + n · stride}. */
    @FunctionalInterface
    public interface MemoryVisitor {
        void visit(int axis, int filter, Field field, long first, long stride);
    }

    /**
     * Lays out the batches.
     *
     * @param mass for each node; they are numbered from 0
     * @param unit of K, a typical length over ρ; the PML's memories are kept in it
     */
    public HexStep(
            List<Hexahedron> elements,
            double[] mass,
            double unit,
            Stretching stretching,
            TimeStep step,
            FieldArena arena) {
        Precision precision = arena.precision();
        Geometry first = elements.getFirst().geometry();
        int degree = first.basis(0).degree();
        derivative = HexKernels.of(precision, degree);
        kernels = NodeKernels.of(precision, degree);
        trilinear = TrilinearKernel.of(precision, degree);
        lanes = precision.lanes();
        cube = first.nodes() * lanes;
        sums = 3 * cube + Math.max(3 * cube, TrilinearKernel.FRAME * cube / (degree + 1));

        factors = arena.allocate(storage(mass.length, precision));
        for (int node = 0; node < mass.length; node++) {
            factors.set(node, -step.squared() * unit / mass[node]);
        }
        places = new int[elements.size()];
        batches = fill(elements, new Batch.Setting(stretching, unit, step, arena), places);
        firstStretched = (int)
                Arrays.stream(batches).filter(batch -> batch.terms.length == 0).count();
    }

    /** Puts the elements into batches, those of the PML last, and notes their places. */
    private static Batch[] fill(List<Hexahedron> elements, Batch.Setting setting, int[] places) {
        int[] stretched = elements.stream()
                .mapToInt(element -> setting.stretching().axes(element.geometry()))
                .toArray();
        List<Integer> order = order(elements, stretched);
        List<Batch> batches = new ArrayList<>();
        for (int next = 0; next < order.size(); ) {
            List<Hexahedron> members = new ArrayList<>();
            int axes = 0;
            do {
                int element = order.get(next++);
                places[element] = batches.size() * setting.lanes() + members.size();
                members.add(elements.get(element));
                axes |= stretched[element];
            } while (next < order.size()
                    && members.size() < setting.lanes()
                    && LaneRuns.fits(elements.get(order.get(next)), members.size()));
            batches.add(new Batch(members, axes, setting));
        }
        return batches.toArray(Batch[]::new);
    }

    /** Like with like; then by a node that no other element has, so that the elements of a row follow one another. */
    private static List<Integer> order(List<Hexahedron> elements, int[] stretched) {
        int n = elements.getFirst().geometry().basis(0).degree() + 1;
        return IntStream.range(0, elements.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(e -> stretched[e])
                        .thenComparing(e ->
                                stretched[e] == 0 ? elements.get(e).geometry().form() : Form.CURVED)
                        .thenComparingInt(e -> elements.get(e).nodes().applyAsInt(n * n + n + 1)))
                .toList();
    }

    /** The size of a field on this many nodes; a vector may start at the last of them. */
    public static int storage(int nodes, Precision precision) {
        return precision.padded(nodes) + precision.lanes();
    }

    /** The reals that an element keeps, beside at most an int per node. */
    public static int reals(Form form, int degree, int stretchedAxes) {
        int nodes = (degree + 1) * (degree + 1) * (degree + 1);
        return stretchedAxes == 0 ? Batch.metricSize(form, nodes) : (6 + 7 * stretchedAxes) * nodes;
    }

    /** Whether any element lies in the PML. */
    public boolean isStretched() {
        return firstStretched < batches.length;
    }

    public long storage() {
        return factors.size();
    }

    public long workSize() {
        return sums + storage();
    }

    /** Starts the sums K u with the elements outside the PML. */
    public void sumPlain(Field u, Field work) {
        kernels.begin(u, work, sums);
        for (int n = 0; n < firstStretched; n++) {
            sum(n, u, work);
        }
    }

    /** Adds the elements of the PML, and advances their memories. */
    public void sumStretched(Field u, Field work) {
        for (int n = firstStretched; n < batches.length; n++) {
            sum(n, u, work);
        }
    }

    /** Takes the step with the sums. */
    public void leap(Field u, Field v, Field work) {
        kernels.leap(u, v, factors, work, sums);
    }

    /** Where a node of an element lies in the fields. */
    public int index(int element, int node) {
        return batches[places[element] / lanes].runs.index(places[element] % lanes, node);
    }

    /** Visits those that the element's batch has; the ones that the element does not need stay zero. */
    public void forEachMemory(int element, MemoryVisitor visitor) {
        for (StretchedTerm term : batches[places[element] / lanes].terms) {
            for (int n = 0; n < 2; n++) {
                visitor.visit(term.axis, n, term.filters, (2L + n) * lanes + places[element] % lanes, 4L * lanes);
            }
        }
    }

    private void sum(int n, Field u, Field work) {
        Batch batch = batches[n];
        kernels.gather(batch.runs, u, work);
        derivative.gradient(work);
        for (StretchedTerm term : batch.terms) {
            int at = 3 * cube;
            kernels.project(term.direction, work, at);
            kernels.filter(term.filters, 0, work, at);
            kernels.spread(term.direction, work, at);
            derivative.divergence(work, at);
            kernels.filter(term.filters, 1, work, at);
            kernels.scatter(batch.runs, work, at, sums);
        }
        if (batch.form == Form.AFFINE) {
            kernels.affine(batch.metric, work);
        } else if (batch.form == Form.TRILINEAR) {
            Batch coming = n + 1 < firstStretched ? batches[n + 1] : batch;
            trilinear.frames(batch.metric, work);
            trilinear.fluxes(coming.metric, work);
        } else {
            kernels.curved(batch.metric, work);
        }
        derivative.divergence(work, 0);
        kernels.scatter(batch.runs, work, 0, sums);
    }
}
