package tymbal.model.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the block of data in a table's text, and parts it into columns, headings and settings. */
final class TableParser {
    /** Instruments put their settings beside no more than the first rows. */
    private static final int ROWS_WITH_SETTINGS = 100;

    /**
     * @param lines the line of each row
     * @param skipped lines that are no part of the data, though they might have been meant to be
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Block(List<Column> columns, int[] lines, TableSettings settings, List<Integer> skipped) {}

    private final Path file;
    private final TableLines text;
    private final TableLayout layout;
    private final TableSettings settings = new TableSettings();
    private final List<Integer> skipped = new ArrayList<>();

    private TableParser(Path file, TableLines text, TableLayout layout) {
        this.file = file;
        this.text = text;
        this.layout = layout;
    }

    static Block parse(Path file, String text) {
        TableLines lines = new TableLines(file, text);
        TableLayout layout = layoutOf(lines)
                .orElseThrow(() -> new BadInputException(
                        file.toString(),
                        "the file has no row of numbers",
                        "give columns of plain numbers, separated by commas, semicolons, tabs or spaces"));
        return new TableParser(file, lines, layout).block();
    }

    static Optional<TableLayout> layoutOf(TableLines lines) {
        return TableLayout.of(IntStream.iterate(lines.count() - 1, line -> line >= 0, line -> line - 1)
                .mapToObj(lines::data)
                .filter(data -> !data.isEmpty())
                .limit(TableLayout.SAMPLE)
                .toList());
    }

    private Block block() {
        int first = firstRow();
        int last = lastRow();
        List<String> lastCells = cells(last);
        if (lastCells.size() > Limits.TABLE_COLUMNS) {
            throw error(
                    last,
                    "the table has more than " + Limits.TABLE_COLUMNS + " columns",
                    "put each sample on a line of its own");
        }
        List<Integer> filled = IntStream.range(
                        0, Math.max(lastCells.size(), layout.numeric().length()))
                .filter(i -> layout.numeric().get(i)
                        || (i < lastCells.size() && !lastCells.get(i).isEmpty()))
                .boxed()
                .toList();
        List<Heading> headings = readAbove(first, filled);
        int width = Math.max(headings.size(), filled.getLast() + 1);
        List<Column> columns = IntStream.range(0, width)
                .mapToObj(i -> new Column(
                        i < headings.size() ? headings.get(i) : Heading.NONE,
                        layout.numeric().get(i)))
                .toList();
        int[] lines = readRows(first, last, columns);
        IntStream.range(last + 1, text.count()).mapToObj(text::words).forEach(settings::add);
        if (!layout.numeric().get(0)) {
            // A name such as "#1" or "*spare" makes its row a comment.
            IntStream.range(0, text.count())
                    .filter(line -> text.data(line).isEmpty()
                            && layout.fits(layout.separator().split(text.plain(line))))
                    .forEach(line -> skipped.add(line + 1));
        }
        List<Column> kept = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            String heading = columns.get(i).heading().text();
            boolean setting = columns.get(i).isEmpty() && TableSettings.isKey(heading);
            if (filled.contains(i) || (!heading.isEmpty() && !setting)) {
                kept.add(columns.get(i));
                kept.getLast().complete(kept.size(), !headings.isEmpty());
            }
        }
        return new Block(kept, lines, settings, skipped.stream().sorted().toList());
    }

    private int firstRow() {
        int first = nextFitting(0);
        int next = text.nextData(first + 1);
        // One row of numbers above the headings belongs to a table of settings.
        if (next < text.count() && isHeadings(next) && nextFitting(next) < text.count()) {
            first = nextFitting(next);
        }
        // A first row with a slip in it would otherwise pass for a title, and be dropped.
        for (int line = text.previousData(first - 1);
                line >= 0 && isBrokenRow(line);
                line = text.previousData(line - 1)) {
            first = line;
        }
        return first;
    }

    private int nextFitting(int from) {
        int line = text.nextData(from);
        while (line < text.count() && !layout.fits(cells(line))) {
            line = text.nextData(line + 1);
        }
        return line;
    }

    private boolean isHeadings(int line) {
        List<String> cells = cells(line);
        return layout.numbers(cells) == 0
                && cells.stream()
                                .filter(cell -> Heading.parse(cell).isTelling())
                                .count()
                        >= Math.min(2, layout.numeric().cardinality());
    }

    private boolean isBrokenRow(int line) {
        List<String> cells = cells(line);
        int leading = layout.numeric().nextSetBit(0);
        if (leading >= cells.size() || TableSettings.isSetting(text.plain(line))) {
            return false;
        }
        String cell = cells.get(leading);
        int above = text.previousData(line - 1);
        boolean belowHeadings = above >= 0 && isHeadings(above);
        if (Numeral.isNumber(cell)) {
            boolean nameAndValue =
                    leading > 0 && cells.size() < layout.numeric().length();
            return belowHeadings || !(nameAndValue || text.plain(line).matches(".*\\p{L}{3}.*\\s.*\\p{L}{3}.*"));
        }
        if (layout.numbers(cells) == 0) {
            return TableLines.isSpreadsheetError(cell) || (belowHeadings && cell.matches("[-+(]?\\d.*"));
        }
        boolean numberedColumns = cell.isEmpty()
                && IntStream.range(1, cells.size()).allMatch(i -> cells.get(i).equals(String.valueOf(i - 1)));
        boolean words = Heading.parse(cell).isTelling()
                || (cell.matches("\\p{L}++")
                        && layout.numbers(cells) < layout.numeric().cardinality() - 1)
                || cell.matches("(?i)(?!null|none|err)\\p{L}{3}\\D*+")
                || (layout.separator() == Separator.SPACE
                        && cells.size() != layout.numeric().length());
        return belowHeadings || !(numberedColumns || words);
    }

    /** Text below the data is passed over, but not in silence. */
    private int lastRow() {
        int last = text.previousData(text.count() - 1);
        while (layout.numbers(cells(last)) == 0 && cells(last).stream().noneMatch(TableParser::isFailedNumber)) {
            skipped.add(last + 1);
            last = text.previousData(last - 1);
        }
        return last;
    }

    private static boolean isFailedNumber(String cell) {
        return TableLines.isSpreadsheetError(cell) || cell.matches("[-+]?\\d.*");
    }

    private List<Heading> readAbove(int first, List<Integer> filled) {
        List<String> above = new ArrayList<>();
        for (int line = 0; line < first; line++) {
            String words = text.words(line);
            if (!words.isEmpty()) {
                above.add(words);
            }
            List<String> cells =
                    cells(line).stream().filter(cell -> !cell.isEmpty()).toList();
            if (!cells.isEmpty()
                    && !cells(line).getFirst().isEmpty()
                    && cells.stream().allMatch(Numeral::isNumber)) {
                skipped.add(line + 1);
            }
        }
        HeadingRows rows = new HeadingRows(above, layout, filled);
        List<Heading> headings = rows.headings((problem, fix) -> new BadInputException(file.toString(), problem, fix));
        for (int line = 0; line < above.size(); line++) {
            List<String> names = layout.separator().split(above.get(line));
            List<String> values = layout.separator().split(line + 1 < above.size() ? above.get(line + 1) : "");
            for (int i = 0; i < names.size(); i++) {
                if (TableSettings.isKey(names.get(i)) && names.get(i).contains("=")) {
                    settings.add(names.get(i));
                } else if (TableSettings.isKey(names.get(i))
                        && i < values.size()
                        && TableLayout.numbersIn(names).isEmpty()) {
                    settings.add(names.get(i) + "=" + values.get(i));
                }
            }
            if (!rows.uses(line)) {
                settings.add(above.get(line));
            } else if (names.contains("")) {
                settings.addAmong(names.subList(names.indexOf(""), names.size()));
            }
        }
        return headings;
    }

    private int[] readRows(int first, int last, List<Column> columns) {
        // A listing repeats its headings on each page.
        Set<String> repeated = new HashSet<>();
        IntStream.range(0, first)
                .mapToObj(text::data)
                .filter(line -> !layout.fits(layout.separator().split(line)))
                .forEach(repeated::add);
        List<String> lastCells = cells(last);
        DecimalMarks marks = new DecimalMarks(file);
        IntStream.Builder lines = IntStream.builder();
        for (int line = first; line <= last; line++) {
            String data = text.data(line);
            if (data.isEmpty() || repeated.contains(data)) {
                continue;
            }
            List<String> cells = layout.separator().split(data);
            requireWidth(line, cells, columns.size());
            for (int i = 0; i < columns.size(); i++) {
                String cell = i < cells.size() ? cells.get(i) : "";
                columns.get(i).add(cell);
                if (columns.get(i).isNumeric()) {
                    marks.note(cell, line + 1);
                } else if (i > 0
                        && columns.get(i - 1).isNumeric()
                        && i < lastCells.size()
                        && !cell.isEmpty()
                        && isUnit(lastCells.get(i), columns.get(i))) {
                    settings.add("Unit: " + cell);
                }
            }
            if (line < first + ROWS_WITH_SETTINGS) {
                settings.addAmong(IntStream.range(0, cells.size())
                        .filter(i -> !layout.numeric().get(i) && !cells.get(i).isEmpty())
                        .mapToObj(cells::get)
                        .toList());
            }
            lines.add(line + 1);
        }
        marks.requireOneReading(layout.separator() == Separator.SEMICOLON && columns.size() > 1);
        return lines.build().toArray();
    }

    private void requireWidth(int line, List<String> cells, int width) {
        boolean tooFew = cells.size() < layout.numeric().length();
        boolean tooMany = cells.size() > width
                && (Numeral.isNumber(cells.get(width))
                        || (width > layout.numeric().length()
                                && !cells.get(width).isEmpty()
                                && layout.separator() != Separator.SPACE));
        if (tooFew || tooMany) {
            throw error(
                    line,
                    "this row has " + cells.size() + (cells.size() == 1 ? " cell" : " cells") + ", and the table has "
                            + width + (width == 1 ? " column" : " columns"),
                    "fill every cell, use one separator throughout, and start remarks with #");
        }
    }

    /** Loggers write the unit in a column of its own, after the number. */
    private static boolean isUnit(String cell, Column column) {
        String heading = column.heading().text();
        return heading.isEmpty()
                ? cell.length() > 1 && UnitWords.looksLikeUnit(cell)
                : heading.matches("(?i).*(units?|einheit)");
    }

    private List<String> cells(int line) {
        return layout.separator().split(text.data(line));
    }

    private BadInputException error(int line, String problem, String fix) {
        return new BadInputException(file + ":" + (line + 1), problem, fix);
    }
}
