package tymbal.meshfree.hankel;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import tymbal.meshfree.layers.Layers;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.RowKernels;
import tymbal.simd.RowKernels.Product;
import tymbal.simd.lanes.FieldKernels;

/**
 * A {@link HankelPlan}'s integrals at one depth and a batch of frequencies, one in each lane of a vector. An entry has
 * for each column a vector of real parts and one of imaginary parts. The table belongs to one thread.
 */
public final class HankelTable {
    /** The sources whose readings are handed to the kernel at once. */
    private static final int AT_ONCE = 64;

    private final Layers layers;
    private final Zone[] zones;
    private final double reach;
    private final double error;
    private final int width;
    private final RowKernels kernels;
    private final Field[] values;
    private final Product[] readings;
    private final Field scratch;
    private final Field stencil;
    private final double[] taps = new double[ZoneGrid.TAPS];
    private final double[][] weights;
    private final int columns;
    private final FieldKernels sums;

    // By zone: the sources that wait to be added, and their readings.
    private final FieldKernels.Readings[] waiting;
    private final int[][] waitingSources;
    private final int[] waitingCount;

    HankelTable(Layers layers, List<Zone> zones, Harmonics sources, double error, FieldArena arena) {
        this.layers = layers;
        this.zones = zones.toArray(Zone[]::new);
        this.error = error;
        reach = sources.reach();
        int lanes = arena.precision().lanes();
        width = 2 * lanes * sources.columns();
        kernels = RowKernels.of(arena.precision());
        values = zones.stream().map(zone -> arena.allocate(zone.rows() * width)).toArray(Field[]::new);
        readings = zones.stream()
                .map(zone -> new Product(1, width, zone.stencilSize(), 0, width, 0))
                .toArray(Product[]::new);
        int nodes = zones.stream()
                .mapToInt(zone -> zone.grid().rule().nodes())
                .max()
                .orElseThrow();
        scratch = arena.allocate((long) nodes * width);
        stencil =
                arena.allocate(zones.stream().mapToInt(Zone::stencilSize).max().orElseThrow());
        weights = new double[lanes][2 * nodes];
        columns = sources.columns();
        sums = FieldKernels.of(arena.precision());
        waiting = zones.stream()
                .map(zone -> new FieldKernels.Readings(zone.stencilSize(), AT_ONCE))
                .toArray(FieldKernels.Readings[]::new);
        waitingSources = new int[zones.size()][AT_ONCE];
        waitingCount = new int[zones.size()];
    }

    /** The values in an entry. */
    public int width() {
        return width;
    }

    /**
     * Lanes beyond the given ones become 0. No lane depends on another.
     *
     * @param variables each s, with a positive real part, however small
     * @param advance the values are multiplied by exp(s · advance), which keeps those of a far depth in range
     */
    public void fill(List<Complex> variables, double depth, double advance) {
        fill(variables, depth, advance, 0, Double.POSITIVE_INFINITY);
    }

    /** The same for the distances from one to another alone. */
    public void fill(List<Complex> variables, double depth, double advance, double from, double to) {
        List<NodeWeights> lines = variables.stream()
                .map(s -> new NodeWeights(layers, s, advance, error))
                .toList();
        for (int n = zoneOf(from - Distances.SAME); n <= zoneOf(to + Distances.SAME); n++) {
            int nodes = WavenumberRule.POINTS;
            for (int lane = 0; lane < weights.length; lane++) {
                Arrays.fill(weights[lane], 0);
                if (lane < variables.size()) {
                    nodes = Math.max(
                            nodes,
                            weigh(
                                    zones[n].grid(),
                                    lines.get(lane),
                                    variables.get(lane).getImaginary(),
                                    depth,
                                    weights[lane]));
                }
            }
            zones[n].sum(weights, nodes, from, to, scratch, values[n]);
        }
    }

    /** Returns how many nodes have a weight. */
    private int weigh(ZoneGrid zone, NodeWeights line, double omega, double depth, double[] out) {
        int nodes = zone.rule().nodesUpTo(zone.highest(omega, depth));
        line.set(zone.rule(), nodes, depth, zone.farthest() + reach, zone.taper(omega)::at, out);
        return nodes;
    }

    /** Writes the entry at an offset from the source, whose length must be among the plan's distances. */
    public void read(double dx, double dy, Field out, long at) {
        int n = zoneOf(Math.sqrt(dx * dx + dy * dy));
        double[] factors = waiting[n].weights();
        long first = zones[n].stencil(dx, dy, taps, factors, 0);
        for (int tap = 0; tap < waiting[n].taps(); tap++) {
            stencil.set(tap, factors[tap]);
        }
        kernels.multiply(readings[n], stencil, 0, values[n], first * width, out, at, false);
    }

    /** Adds to a vector of real and one of imaginary parts what the chosen sources make at a place, over all columns. */
    public void addSum(Sources.Choice chosen, Field amplitudes, Field out, long at) {
        for (int index = 0; index < chosen.count(); index++) {
            double dx = chosen.dx(index);
            double dy = chosen.dy(index);
            int n = zoneOf(Math.sqrt(dx * dx + dy * dy));
            int place = waitingCount[n]++;
            waitingSources[n][place] = chosen.source(index);
            waiting[n].rows()[place] = zones[n].stencil(dx, dy, taps, waiting[n].weights(), place * waiting[n].taps());
            if (place == AT_ONCE - 1) {
                addWaiting(n, amplitudes, out, at);
            }
        }
        for (int n = 0; n < zones.length; n++) {
            addWaiting(n, amplitudes, out, at);
        }
    }

    private void addWaiting(int n, Field amplitudes, Field out, long at) {
        if (waitingCount[n] > 0) {
            sums.sum(waiting[n], waitingCount[n], values[n], columns, waitingSources[n], amplitudes, out, at);
            waitingCount[n] = 0;
        }
    }

    private int zoneOf(double distance) {
        int n = 0;
        while (n < zones.length - 1
                && distance - 2 * Distances.SAME > zones[n].grid().farthest()) {
            n++;
        }
        return n;
    }
}
