package tymbal.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import tymbal.report.page.Item.Axis;
import tymbal.report.page.Item.Style;

/** Curves over common positions, thinned to what a page can carry. */
final class Curves {
    private static final int MAX_LINES = 64;
    private static final int MAX_SAMPLES = 100_000;

    private final double[] positions;
    private final int count;
    private final IntFunction<String> name;

    /** For {@code count} probes or channels, of which as many as fit are drawn, evenly chosen from first to last. */
    Curves(double[] positions, int count, IntFunction<String> name) {
        this.positions = positions;
        this.count = count;
        this.name = name;
    }

    /** A chart, or nothing where there is no curve. One whose values are empty is passed over. */
    List<Item> chart(String title, Axis x, Axis y, Style style, IntFunction<double[]> values) {
        int shown = Math.min(count, MAX_LINES);
        Map<Integer, double[]> lines = new LinkedHashMap<>();
        for (int i = 0; i < shown; i++) {
            int index = shown == count ? i : (int) ((long) i * (count - 1) / (shown - 1));
            lines.put(index, values.apply(index));
        }
        lines.values().removeIf(line -> line.length == 0);
        if (lines.isEmpty()) {
            return List.of();
        }
        long samples = (long) positions.length * (lines.size() + 1);
        int bucket = samples <= MAX_SAMPLES ? 1 : (int) Math.ceilDiv(2 * samples, MAX_SAMPLES);
        List<Item.Line> drawn = new ArrayList<>();
        lines.forEach((index, line) -> drawn.add(new Item.Line(name.apply(index), extremes(line, bucket))));
        String note = (count > shown ? (count - shown) + " more curves are not drawn. " : "")
                + (bucket > 1 ? "Of every " + bucket + " samples the highest and the lowest are drawn." : "");
        return List.of(new Item.Chart(title, x, y, style, extremes(positions, bucket), List.of(), drawn, note.strip()));
    }

    /** The lowest and highest value of each bucket in their order, which keeps a signal's envelope. */
    private static float[] extremes(double[] values, int bucket) {
        int perBucket = Math.min(2, bucket);
        float[] kept = new float[perBucket * Math.ceilDiv(values.length, bucket)];
        for (int start = 0; start < values.length; start += bucket) {
            int low = start;
            int high = start;
            for (int i = start; i < Math.min(start + bucket, values.length); i++) {
                low = values[i] < values[low] ? i : low;
                high = values[i] > values[high] ? i : high;
            }
            kept[start / bucket * perBucket] = (float) values[Math.min(low, high)];
            kept[(start / bucket + 1) * perBucket - 1] = (float) values[Math.max(low, high)];
        }
        return kept;
    }
}
