package tymbal.pmut.stack;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tymbal.model.LayeredMembrane;
import tymbal.model.stack.Layer;

/**
 * The layers over a planar mesh. Each is one element thick, and the nodes of a column are numbered in levels
 * from the cavity.
 *
 * <p>The underside of the lowest whole layer is flat: the base. The other layers pile up on either side of it. One that
 * ends with nothing on top of it ends in a sharp step. Under another layer it tapers off across one element, and that
 * layer follows it down.
 */
final class Laminate {
    private final PlanarMesh planar;
    private final List<Layer> layers;
    private final int base;
    private final int[] bottomLevel;

    Laminate(LayeredMembrane stack, PlanarMesh planar, StackResolution resolution) {
        this.planar = planar;
        layers = stack.layers();
        base = IntStream.range(0, layers.size())
                .filter(layer ->
                        layers.get(layer).patch().covers(stack.outline().whole()))
                .findFirst()
                .orElseThrow();
        bottomLevel = new int[layers.size() + 1];
        for (int layer = 0; layer < layers.size(); layer++) {
            int degree = resolution.degreeThrough(layers.get(layer).thickness() / stack.thickness());
            bottomLevel[layer + 1] = bottomLevel[layer] + degree;
        }
    }

    int levels() {
        return bottomLevel[layers.size()] + 1;
    }

    int baseLevel() {
        return bottomLevel[base];
    }

    int bottomLevel(int layer) {
        return bottomLevel[layer];
    }

    int degree(int layer) {
        return bottomLevel[layer + 1] - bottomLevel[layer];
    }

    /** Whether the layer has its full thickness over all these columns. */
    boolean isFull(int layer, int[] columns) {
        return Arrays.stream(columns).allMatch(column -> cover(layer, column) == 1);
    }

    /** Whether the layer has a cell over these columns. */
    boolean isPresent(int layer, int[] columns) {
        IntStream thisAndFarther =
                layer < base ? IntStream.rangeClosed(0, layer) : IntStream.range(layer, layers.size());
        return Arrays.stream(columns).anyMatch(column -> cover(layer, column) > 0)
                && thisAndFarther.anyMatch(other -> isFull(other, columns));
    }

    /** The height of a layer's underside above the base. */
    double bottom(int layer, int column) {
        double between = IntStream.range(Math.min(layer, base), Math.max(layer, base))
                .mapToDouble(other -> thickness(other, column))
                .sum();
        return layer < base ? -between : between;
    }

    double thickness(int layer, int column) {
        return layers.get(layer).thickness() * cover(layer, column);
    }

    /** The level that stands for this one: where a layer has no thickness, its nodes fall on its face towards the base. */
    int merged(int level, int column) {
        int merged = level;
        for (int layer = layers.size() - 1; layer > base; layer--) {
            if (merged > bottomLevel[layer] && merged <= bottomLevel[layer + 1] && cover(layer, column) == 0) {
                merged = bottomLevel[layer];
            }
        }
        for (int layer = 0; layer < base; layer++) {
            if (merged >= bottomLevel[layer] && merged < bottomLevel[layer + 1] && cover(layer, column) == 0) {
                merged = bottomLevel[layer + 1];
            }
        }
        return merged;
    }

    private double cover(int layer, int column) {
        return planar.cover(layers.get(layer).patch(), column);
    }
}
