package tymbal.report.page;

import static tymbal.report.page.FigureTables.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import tymbal.model.Method;
import tymbal.results.SummaryKeys;
import tymbal.results.read.Summary;

/** What the run says of itself: its mesh, its size, its time and its errors. */
final class RunFacts {
    private static final int MAX_ROWS = 256;

    private final Summary summary;

    RunFacts(Summary summary) {
        this.summary = summary;
    }

    List<Item> warnings() {
        return summary.warnings().isEmpty() ? List.of() : List.of(new Item.Notes(summary.warnings(), true));
    }

    List<Item> mesh() {
        List<List<Item.Cell>> rows =
                summary.blocks().stream().limit(MAX_ROWS).map(RunFacts::row).toList();
        return rows.isEmpty()
                ? List.of()
                : List.of(new Item.Table("Blocks", List.of("", "Kind", "Elements", "Degree", "Element edges"), rows));
    }

    List<Item> cost() {
        List<Item.Tile> tiles = new ArrayList<>();
        tile(tiles, SummaryKeys.NODES, "Nodes", "");
        tile(tiles, SummaryKeys.STEPS, "Steps", "");
        tile(tiles, SummaryKeys.TIME_STEP, "Time step", "s");
        tile(tiles, SummaryKeys.FREQUENCIES, "Frequencies", "");
        tile(tiles, SummaryKeys.BAND, "Band", "Hz");
        tile(tiles, SummaryKeys.RANKS, "Ranks", "");
        tile(tiles, SummaryKeys.THREADS, "Threads", "");
        tile(tiles, SummaryKeys.SOLVE_TIME, "Solving", "s");
        tile(tiles, SummaryKeys.SETUP_TIME, "Set-up", "s");
        tile(tiles, SummaryKeys.LOOP_TIME, "Time loop", "s");
        tile(tiles, SummaryKeys.UPDATE_RATE, "Node updates", "/s");
        tile(tiles, SummaryKeys.PEAK_MEMORY, "Peak memory", "B");
        return Item.joined(List.of(new Item.Tiles(tiles)), bars("Time by phase", "s", summary.secondsByPhase()));
    }

    List<Item> energy() {
        return bars("Where the membranes' energy went", "J", summary.energy());
    }

    List<Item> errors(double tolerance) {
        List<List<Item.Cell>> rows = summary.estimatedErrors().entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MAX_ROWS)
                .map(error -> cells(
                        error.getKey(),
                        Units.format(100 * error.getValue(), "%"),
                        error.getValue() > tolerance ? "above the tolerance" : ""))
                .toList();
        String title = "Difference from a "
                + (summary.text(SummaryKeys.VERIFIED_AGAINST).orElse("").equals(Method.MESH_FREE.label())
                        ? "closer run of the mesh-free solver"
                        : "finer run")
                + "; the tolerance is " + Units.format(100 * tolerance, "%");
        return rows.isEmpty()
                ? List.of()
                : List.of(new Item.Table(title, List.of("Signal", "Estimated error", ""), rows));
    }

    private static List<Item> bars(String title, String unit, Map<String, Double> values) {
        List<Item.Bar> bars = values.entrySet().stream()
                .map(part -> new Item.Bar(part.getKey(), part.getValue()))
                .toList();
        return bars.isEmpty() ? List.of() : List.of(new Item.Bars(title, unit, bars));
    }

    private void tile(List<Item.Tile> tiles, String key, String label, String unit) {
        summary.number(key)
                .ifPresent(value -> tiles.add(new Item.Tile(
                        label,
                        unit.isEmpty() ? String.format(Locale.ROOT, "%,.0f", value) : Units.format(value, unit),
                        "")));
    }

    private static List<Item.Cell> row(Summary.Block block) {
        List<double[]> edges = List.copyOf(Objects.requireNonNullElse(block.edgesM(), Map.<String, double[]>of())
                .values());
        var sizes = edges.stream()
                .flatMapToDouble(axis ->
                        IntStream.range(1, axis.length).mapToDouble(i -> Math.abs(axis[i] - axis[i - 1])))
                .summaryStatistics();
        var degrees = IntStream.concat(
                        Objects.requireNonNullElse(block.degrees(), Map.<String, int[]>of()).values().stream()
                                .flatMapToInt(Arrays::stream),
                        Objects.requireNonNullElse(block.elementDegrees(), List.<Integer>of()).stream()
                                .mapToInt(Integer::intValue))
                .summaryStatistics();
        List<String> counts =
                edges.stream().map(axis -> String.valueOf(axis.length - 1)).toList();
        return cells(
                block.name(),
                block.kind(),
                edges.isEmpty() ? Objects.toString(block.elements(), "") : String.join(" × ", counts),
                degrees.getCount() == 0 ? "" : span(String.valueOf(degrees.getMin()), String.valueOf(degrees.getMax())),
                edges.isEmpty() ? "" : span(Units.format(sizes.getMin(), "m"), Units.format(sizes.getMax(), "m")));
    }

    private static String span(String least, String most) {
        return least.equals(most) ? least : least + " to " + most;
    }
}
