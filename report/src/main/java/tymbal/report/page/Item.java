package tymbal.report.page;

import java.util.ArrayList;
import java.util.List;

/** What a page is made of. The script draws each kind; its typedefs mirror these records. Numbers are in SI units. */
@SuppressWarnings("ArrayRecordComponent")
sealed interface Item {
    /** Whether it needs a row of its own. */
    default boolean wide() {
        return this instanceof Notes || this instanceof Tiles || this instanceof Section;
    }

    @SafeVarargs
    static List<Item> joined(List<Item>... parts) {
        List<Item> all = new ArrayList<>();
        for (List<Item> part : parts) {
            all.addAll(part);
        }
        return all;
    }

    /** An empty unit takes no prefix, and neither do dB and degrees. */
    record Axis(String label, String unit) {}

    /** Left, right, bottom, top. */
    record Extent(double x0, double x1, double y0, double y1) {}

    record Notes(List<String> lines, boolean warning) implements Item {}

    record Tile(String label, String value, String detail) {}

    record Tiles(List<Tile> tiles) implements Item {}

    /** The hint shows under the pointer. */
    record Cell(String text, String hint) {}

    record Table(String title, List<String> headings, List<List<Cell>> rows) implements Item {
        @Override
        public boolean wide() {
            return headings.size() > 4
                    || rows.stream()
                            .flatMap(List::stream)
                            .anyMatch(cell -> cell.text().length() > 40);
        }
    }

    record Listing(String title, String text) implements Item {}

    record Bar(String label, double value) {}

    record Bars(String title, String unit, List<Bar> bars) implements Item {}

    /** NaN leaves a gap. */
    record Line(String name, float[] values) {}

    enum Style {
        LINES,
        LOGARITHMIC,
        POINTS
    }

    /** With {@code categories}, the positions are their indices. */
    record Chart(
            String title,
            Axis x,
            Axis y,
            Style style,
            float[] positions,
            List<String> categories,
            List<Line> lines,
            String note)
            implements Item {}

    /**
     * Frames of width × height levels, from the bottom row up. Level 0 is outside the fluid. Signed: p = peak · s|s|
     * with s = (level − 128)/127. Otherwise levels 1 to 255 span {@code rangeDb} up to the peak.
     */
    record Picture(
            String title,
            Axis x,
            Axis y,
            Extent extent,
            int width,
            int height,
            byte[] levels,
            List<String> frames,
            boolean signed,
            double peak,
            double rangeDb,
            String note)
            implements Item {}

    /** Membranes coloured by a value, or by channel where the value has no unit. NaN marks a dead one. */
    record ArrayMap(
            String title,
            Extent extent,
            boolean round,
            double halfX,
            double halfY,
            float[] x,
            float[] y,
            float[] values,
            Axis value,
            String note)
            implements Item {}

    record Label(String text, double x, double y) {}

    record Region(String name, Extent extent) {}

    /** Segments are x1, z1, x2, z2 in turn. A block hides those drawn before it. */
    record Block(Extent extent, float[] segments) {}

    record Section(
            String title,
            Extent extent,
            Extent domain,
            List<Block> blocks,
            List<Region> layers,
            List<Extent> bodies,
            List<Label> probes,
            String note)
            implements Item {}
}
