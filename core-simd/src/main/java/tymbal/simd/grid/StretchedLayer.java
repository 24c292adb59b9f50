package tymbal.simd.grid;

import java.util.ArrayList;
import java.util.List;
import tymbal.simd.Field;
import tymbal.simd.FieldArena;
import tymbal.simd.GridKernel;
import tymbal.simd.GridKernel.Shares;
import tymbal.simd.LayerFilter;
import tymbal.simd.Precision;
import tymbal.simd.RowKernels;
import tymbal.simd.RowKernels.Filters;
import tymbal.simd.TimeStep;
import tymbal.simd.Window;
import tymbal.simd.generated.GridKernels;

/**
 * One element of the PML along one axis, across a whole grid. It adds that axis's term of the stretched equation
 * s² p / κ = Σ_i S_i⁻¹ ∂_i (S_i⁻¹ ∂_i p / ρ), S_i = 1 + ζ_i / (s + α). Each S⁻¹ is a one-pole filter, stepped by the
 * trapezoidal rule, which leaves the stable step as it is. Edges and corners need nothing more. Grote and Sim,
 * Efficient PML for the wave equation, arXiv 1001.0319, stretch the coordinates likewise, without the shift α, but
 * multiply the equation out.
 *
 * <p>The lines come in sheets: the planes of the grid, or for the z axis its rows. Lines along x are copied side by
 * side first, so that the same kernel serves.
 */
public final class StretchedLayer {
    private final Grid grid;
    private final int direction;
    private final int element;
    private final int degree;
    private final int lines;
    private final double tauSquared;
    private final GridKernel kernel;
    private final RowKernels rows;
    private final Filters onGradient;
    private final Filters onDivergence;
    private final Field memory;
    private final Field work;
    private final Window inWork;
    private final Window inGrid;
    private final Window transposedInWork;
    private final Window transposedInGrid;

    private StretchedLayer(Grid grid, int direction, int element, TimeStep step, FieldArena arena) {
        Precision precision = arena.precision();
        Interval interval = grid.axis(direction).element(element);
        this.grid = grid;
        this.direction = direction;
        this.element = element;
        degree = interval.degree();
        lines = precision.padded(grid.nodes(lineDirection()));
        tauSquared = step.squared();
        kernel = GridKernels.of(precision, degree);
        rows = RowKernels.of(precision);
        memory = arena.allocate((long) grid.nodes(sheetDirection()) * lines * memoriesPerLine());
        inWork = Window.packed(lines, degree + 1);
        work = arena.allocate(inWork.size());
        inGrid = new Window(lines, degree + 1, 1, grid.stride(direction));
        transposedInGrid = new Window(grid.nodes(1), degree + 1, grid.pitch(), 1);
        transposedInWork = new Window(grid.nodes(1), degree + 1, 1, lines);
        Shares shares = grid.axis(direction).shares(element);
        onGradient = new Filters(new double[degree + 1], new double[degree + 1], new double[degree + 1]);
        onDivergence = new Filters(onGradient.decay(), onGradient.gain(), new double[degree + 1]);
        for (int a = 0; a <= degree; a++) {
            LayerFilter filter = LayerFilter.of(interval.absorption().get(a), step);
            onGradient.decay()[a] = filter.decay();
            onGradient.gain()[a] = filter.gain();
            onGradient.factor()[a] = 1;
            onDivergence.factor()[a] = a == 0 ? shares.first() : a == degree ? shares.last() : shares.inner();
        }
    }

    /** All the layers of a grid. */
    public static List<StretchedLayer> of(Grid grid, TimeStep step, FieldArena arena) {
        List<StretchedLayer> layers = new ArrayList<>();
        for (int direction = 0; direction < 3; direction++) {
            for (int e = 0; e < grid.axis(direction).size(); e++) {
                if (grid.axis(direction).element(e).stretched()) {
                    layers.add(new StretchedLayer(grid, direction, e, step, arena));
                }
            }
        }
        return layers;
    }

    /** Adds the part that goes with one layer of elements along z, which {@link GridStep} has just left in the cache. */
    public void apply(int layer, Field u, Field v) {
        if (direction != 2) {
            Axis z = grid.axis(2);
            applySheets(layer == 0 ? 0 : z.firstNode(layer) + 1, z.firstNode(layer + 1) + 1, u, v);
        } else if (layer == element) {
            applySheets(0, grid.nodes(1), u, v);
        }
    }

    private void applySheets(int from, int to, Field u, Field v) {
        long stride = grid.stride(direction);
        long first = Grid.GUARD + grid.axis(direction).firstNode(element) * stride;
        for (int sheet = from; sheet < to; sheet++) {
            long at = first + sheet * grid.stride(sheetDirection());
            long memoryAt = (long) sheet * lines * memoriesPerLine();
            double scale = direction == 2 ? -tauSquared : -tauSquared * grid.speedSquared(sheet);
            if (direction == 0) {
                rows.combine(1, u, at, transposedInGrid, 0, work, 0, transposedInWork);
                kernel.gradient(work, 0, lines, lines, work);
            } else {
                kernel.gradient(u, at, stride, lines, work);
            }
            rows.filter(onGradient, 1, work, memory, memoryAt, 0, work, 0, inWork);
            kernel.divergence(work, lines);
            if (direction == 0) {
                rows.filter(onDivergence, scale, work, memory, memoryAt + inWork.size(), 0, work, 0, inWork);
                rows.combine(1, work, 0, transposedInWork, 1, v, at, transposedInGrid);
            } else {
                rows.filter(onDivergence, scale, work, memory, memoryAt + inWork.size(), 1, v, at, inGrid);
            }
        }
    }

    public int direction() {
        return direction;
    }

    public int element() {
        return element;
    }

    /** The direction in which one sheet follows another. */
    public int sheetDirection() {
        return direction == 2 ? 1 : 2;
    }

    /** The direction in which the lines of a sheet follow one another. */
    public int lineDirection() {
        return direction == 0 ? 1 : 0;
    }

    /** The gradient's memory at each node of the element, then the divergence's. */
    public int memoriesPerLine() {
        return 2 * (degree + 1);
    }

    public Field memory() {
        return memory;
    }

    public long memoryIndex(int sheet, int line, int which) {
        return ((long) sheet * memoriesPerLine() + which) * lines + line;
    }
}
