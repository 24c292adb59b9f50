package tymbal.model;

import java.util.List;
import java.util.Optional;
import tymbal.model.input.Dimension;
import tymbal.model.input.Quantity;
import tymbal.model.input.Table;
import tymbal.model.input.Value;
import tymbal.model.stack.Patch;

/**
 * Reads what a layer or the electrode covers: {@code radius} and {@code inner_radius} on a round membrane,
 * {@code size} and {@code inner_size} on a rectangular one.
 *
 * @param prefix stands before each of these keys
 */
record PatchReader(Table table, String prefix, Outline outline) {
    /** The narrowest patch or hole, as a share of the membrane's half width. */
    private static final double NARROWEST = 1e-3;

    /**
     * @param support the patch must lie on this one, and reaches as far unless the table says otherwise
     * @param subject names the patch in messages
     * @param supportName names the support in messages
     */
    Patch read(Patch support, String subject, String supportName) {
        String unused = isRound() ? "size" : "radius";
        table.refuse(
                isRound() ? "on a round membrane" : "on a rectangular membrane",
                prefix + unused,
                prefix + "inner_" + unused);
        String outerKey = prefix + (isRound() ? "radius" : "size");
        String innerKey = prefix + (isRound() ? "inner_radius" : "inner_size");
        double[] outer = halfWidths(outerKey).orElse(new double[] {support.halfX(), support.halfY()});
        double[] hole = halfWidths(innerKey).orElse(new double[] {support.holeX(), support.holeY()});
        Patch patch = new Patch(outer[0], outer[1], hole[0], hole[1]);
        if (!support.reachesAsFarAs(patch)) {
            throw table.error(
                    outerKey,
                    subject + " is wider than " + supportName,
                    "give at most " + describe(support.halfX(), support.halfY()));
        }
        if (!support.covers(patch)) {
            throw table.error(
                    innerKey,
                    subject + " reaches over the hole in " + supportName,
                    "give at least " + describe(support.holeX(), support.holeY()));
        }
        if (outer[0] - hole[0] < NARROWEST * outline.halfX() || outer[1] - hole[1] < NARROWEST * outline.halfY()) {
            throw table.error(
                    table.has(innerKey) ? innerKey : outerKey,
                    subject + " covers next to nothing",
                    hole[0] > 0 ? "keep its inner edge inside its outer edge" : "check the unit");
        }
        return patch;
    }

    private Optional<double[]> halfWidths(String key) {
        return table.find(key).map(value -> {
            if (isRound()) {
                double radius = value.positive(Dimension.LENGTH);
                return new double[] {radius, radius};
            }
            List<Value> sides = value.list(2, "the sides along x and y");
            return sides.stream()
                    .mapToDouble(side -> side.positive(Dimension.LENGTH) / 2)
                    .toArray();
        });
    }

    private String describe(double halfX, double halfY) {
        return isRound()
                ? Quantity.format(halfX, "m")
                : Quantity.format(2 * halfX, "m") + " by " + Quantity.format(2 * halfY, "m");
    }

    private boolean isRound() {
        return outline instanceof Outline.Circle;
    }
}
