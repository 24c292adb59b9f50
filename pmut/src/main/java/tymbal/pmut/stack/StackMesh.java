package tymbal.pmut.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tymbal.model.LayeredMembrane;

/**
 * The cells of a stack and their unknowns, numbered in the order of elimination.
 *
 * <p>The unknowns at the base carry the whole column along, and those of the other levels are displacements relative to
 * the base. A thin plate's bending is then no small difference of large stiffnesses through the thickness, which would
 * cost a factor (width/thickness)² in rounding. The driven electrode is one unknown, the last: the terminal.
 */
final class StackMesh {
    /** The fields are the displacements along x, y and z (or r, θ and z), then the potential. */
    static final int NORMAL = 2;

    static final int POTENTIAL = 3;
    static final int FIELDS = 4;
    /** In place of an unknown: the function is absent, or its value is zero. */
    static final int NONE = -1;

    private final LayeredMembrane stack;
    private final PlanarMesh planar;
    private final Laminate laminate;
    /** The unknown of each slot; a slot is a field at a level of a column. */
    private final int[] unknownOfSlot;

    private final int[] slotOfUnknown;
    private final List<Cell> cells = new ArrayList<>();

    StackMesh(LayeredMembrane stack, PlanarMesh.Form form, StackResolution resolution) {
        this.stack = stack;
        planar = new PlanarMesh(stack, form, resolution);
        laminate = new Laminate(stack, planar, resolution);
        int terminalSlot = planar.columns() * laminate.levels() * FIELDS;
        boolean[] used = new boolean[terminalSlot + 1];
        List<int[][]> slotsOfCells = new ArrayList<>();
        for (int[] columns : planar.elements()) {
            for (int layer = 0; layer < stack.layers().size(); layer++) {
                if (laminate.isPresent(layer, columns)) {
                    int[][] slots = slots(layer, columns, terminalSlot);
                    Arrays.stream(slots)
                            .flatMapToInt(Arrays::stream)
                            .filter(slot -> slot != NONE)
                            .forEach(slot -> used[slot] = true);
                    slotsOfCells.add(slots);
                    cells.add(new Cell(planar, laminate, stack.layers().get(layer), layer, columns, slots));
                }
            }
        }
        slotOfUnknown = IntStream.concat(slotsInOrder().filter(slot -> used[slot]), IntStream.of(terminalSlot))
                .toArray();
        unknownOfSlot = new int[terminalSlot + 1];
        Arrays.fill(unknownOfSlot, NONE);
        for (int unknown = 0; unknown < slotOfUnknown.length; unknown++) {
            unknownOfSlot[slotOfUnknown[unknown]] = unknown;
        }
        for (int[][] slots : slotsOfCells) {
            for (int[] field : slots) {
                Arrays.setAll(field, a -> field[a] == NONE ? NONE : unknownOfSlot[field[a]]);
            }
        }
    }

    /** For each field, the slot of each of a cell's basis functions, in the order that {@link Cell} gives them. */
    private int[][] slots(int layer, int[] columns, int terminalSlot) {
        int degree = laminate.degree(layer);
        boolean live = layer == stack.film() && laminate.isFull(layer, columns);
        int[][] slots = new int[live ? FIELDS : POTENTIAL][(degree + 2) * columns.length];
        for (int k = 0; k <= degree + 1; k++) {
            boolean carrier = k > degree;
            for (int m = 0; m < columns.length; m++) {
                int a = k * columns.length + m;
                int level =
                        carrier ? laminate.baseLevel() : laminate.merged(laminate.bottomLevel(layer) + k, columns[m]);
                for (int field = 0; field < POTENTIAL; field++) {
                    slots[field][a] = carrier || level != laminate.baseLevel() ? slot(columns[m], level, field) : NONE;
                }
                if (live) {
                    boolean driven = k == degree && planar.within(stack.electrode(), columns[m]);
                    slots[POTENTIAL][a] =
                            driven ? terminalSlot : carrier || k == 0 ? NONE : slot(columns[m], level, POTENTIAL);
                }
            }
        }
        return slots;
    }

    /** Within a group of columns, level after level; the base touches all others and comes last. */
    private IntStream slotsInOrder() {
        int[] levels = IntStream.concat(
                        IntStream.range(0, laminate.levels())
                                .map(k -> laminate.levels() - 1 - k)
                                .filter(level -> level != laminate.baseLevel()),
                        IntStream.of(laminate.baseLevel()))
                .toArray();
        IntStream.Builder slots = IntStream.builder();
        for (int[] group : planar.dissection()) {
            for (int level : levels) {
                for (int column : group) {
                    IntStream.range(0, FIELDS).forEach(field -> slots.add(slot(column, level, field)));
                }
            }
        }
        return slots.build();
    }

    private int slot(int column, int level, int field) {
        return (column * laminate.levels() + level) * FIELDS + field;
    }

    LayeredMembrane stack() {
        return stack;
    }

    PlanarMesh planar() {
        return planar;
    }

    List<Cell> cells() {
        return cells;
    }

    int unknowns() {
        return slotOfUnknown.length;
    }

    int terminal() {
        return unknowns() - 1;
    }

    int field(int unknown) {
        return unknown == terminal() ? POTENTIAL : slotOfUnknown[unknown] % FIELDS;
    }

    /** Of any unknown but the terminal. */
    int column(int unknown) {
        return slotOfUnknown[unknown] / FIELDS / laminate.levels();
    }

    /** The deflection at the top of each column. */
    double[] wettedFace(double[] solution) {
        double[] face = new double[planar.columns()];
        for (int column = 0; column < face.length; column++) {
            int carrier = unknownOfSlot[slot(column, laminate.baseLevel(), NORMAL)];
            for (int level = laminate.baseLevel() + 1; level < laminate.levels(); level++) {
                int relative = unknownOfSlot[slot(column, level, NORMAL)];
                if (relative != NONE) {
                    face[column] = solution[carrier] + solution[relative];
                }
            }
        }
        return face;
    }
}
