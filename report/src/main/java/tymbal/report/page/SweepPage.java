package tymbal.report.page;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tymbal.report.figures.Figure;
import tymbal.report.figures.SweepFigures;
import tymbal.report.figures.SweepFigures.Column;
import tymbal.report.figures.SweepFigures.Row;
import tymbal.results.FileNames;

/** {@code sweep.html}: each figure over the first key, with a line for each combination of the other keys. */
public final class SweepPage {
    private static final int MAX_CHARTS = 60;
    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("([+-]?\\d+\\.?\\d*(?:[eE][+-]?\\d{1,2})?)\\s*([^\\s,]*)");

    private final SweepFigures sweep;
    private final List<String> values;
    private final boolean numeric;

    private SweepPage(SweepFigures sweep) {
        this.sweep = sweep;
        List<String> given = sweep.rows().stream()
                .map(row -> row.values().getFirst())
                .distinct()
                .toList();
        numeric = given.stream().allMatch(NUMBER_AND_UNIT.asMatchPredicate())
                && given.stream().map(value -> part(value, 2)).distinct().count() == 1;
        values = numeric
                ? given.stream()
                        .sorted(Comparator.comparingDouble(SweepPage::number))
                        .toList()
                : given;
    }

    public static void write(Path file, String caseName, SweepFigures sweep) {
        SweepPage over = new SweepPage(sweep);
        // A wide array's channels would crowd out all else.
        List<Column> columns = sweep.columns().stream()
                .sorted(Comparator.comparing(column -> column.subject().group() == Figure.Group.CHANNELS))
                .limit(MAX_CHARTS)
                .toList();
        Page page = new Page(
                "Sweep of " + caseName,
                RunPage.counted(sweep.rows().size(), "run") + " over " + String.join(", ", sweep.keys()));
        page.add("Table", List.of(over.table(columns)));
        page.add("Plots", columns.stream().map(over::chart).toList());
        page.write(file);
    }

    private Item table(List<Column> columns) {
        List<String> headings = new ArrayList<>(sweep.keys());
        columns.forEach(column -> headings.add(title(column)));
        headings.add("Folder");
        List<List<Item.Cell>> rows = new ArrayList<>();
        for (Row row : sweep.rows()) {
            List<Item.Cell> cells =
                    new ArrayList<>(FigureTables.cells(row.values().toArray(String[]::new)));
            columns.forEach(column ->
                    cells.add(row.figure(column).map(FigureTables::cell).orElse(new Item.Cell("", ""))));
            cells.add(new Item.Cell(row.folder(), ""));
            rows.add(cells);
        }
        int all = sweep.columns().size();
        return new Item.Table(
                all > columns.size()
                        ? columns.size() + " of " + all + " figures; " + FileNames.SWEEP_TABLE + " has all"
                        : "",
                headings,
                rows);
    }

    private Item chart(Column column) {
        Map<String, float[]> lines = new LinkedHashMap<>();
        for (Row row : sweep.rows()) {
            List<String> others = IntStream.range(1, sweep.keys().size())
                    .mapToObj(
                            key -> sweep.keys().get(key) + " = " + row.values().get(key))
                    .toList();
            float[] line = lines.computeIfAbsent(
                    others.isEmpty() ? column.measure().label() : String.join(", ", others), _ -> gaps());
            line[values.indexOf(row.values().getFirst())] =
                    (float) row.value(column).orElse(Double.NaN);
        }
        float[] positions = new float[values.size()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = numeric ? (float) number(values.get(i)) : i;
        }
        String unit = numeric ? part(values.getFirst(), 2) : "";
        return new Item.Chart(
                title(column),
                new Item.Axis(sweep.keys().getFirst() + (unit.isEmpty() ? "" : " (" + unit + ")"), ""),
                new Item.Axis(
                        column.measure().label(), Units.symbol(column.measure().unit())),
                Item.Style.POINTS,
                positions,
                numeric ? List.of() : values,
                lines.entrySet().stream()
                        .map(line -> new Item.Line(line.getKey(), line.getValue()))
                        .toList(),
                "");
    }

    private float[] gaps() {
        float[] line = new float[values.size()];
        Arrays.fill(line, Float.NaN);
        return line;
    }

    private static String title(Column column) {
        return column.measure().label() + ", " + FigureTables.name(column.subject());
    }

    private static double number(String value) {
        return Double.parseDouble(part(value, 1));
    }

    private static String part(String value, int group) {
        Matcher matcher = NUMBER_AND_UNIT.matcher(value);
        return matcher.matches() ? matcher.group(group) : "";
    }
}
